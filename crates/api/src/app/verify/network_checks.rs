//! The checks of network sessions and calls.

use super::check::{Checked, check};
use crate::platform::prelude::*;

pub async fn run(app: &App) -> Result<Vec<Checked>> {
    Ok(vec![
        check!(
            app,
            "network sessions' bytes match their usage events",
            "select format('session %s', s.id) from network_sessions s, replace(s.id::text, '-', '') name
            where s.started_at > (select coalesce(usage_kept_from + 1, '-infinity') from installation)
              and s.counted <> (
                select coalesce(sum(quantity), 0) * 1000000000 from usage_events e
                where e.subscription_id = s.subscription_id and e.id between name || '/' and name || '0')"
        ),
        check!(
            app,
            "calls cost what their rates say",
            "select format('call %s of subscription %s', id, subscription_id) from calls
            where billed_seconds < seconds or included_seconds not between 0 and billed_seconds
              or (cost - connect_fee) * 60 - price_per_minute * (billed_seconds - included_seconds)
                not between 0 and 0.000000000001"
        ),
        check!(
            app,
            "calls that waited are rated once, or not at all",
            r#"select format('call %s', call_id) from waiting_calls w
            where status = 'rated' and not exists (
              select from calls c where c.subscription_id = w.subscription_id
                  and c.id = w.call_id collate "C")"#
        ),
        check!(
            app,
            "rate decks have all their rates",
            "select format('version %s', id) from rate_versions v
            where rate_count <> (select count(*) from rates where version_id = v.id)"
        ),
    ])
}
