//! Storing events in one statement, if what they were judged by has not changed.

use super::{balances::MeteredBalance, counter::Counter, events::StoredEvent, metered::MeteredSubscription};
use crate::platform::prelude::*;

/// What a subscription's events were judged by, and what they made of it.
pub struct Judged<'a> {
    pub subscription: &'a MeteredSubscription,
    pub period_start: Date,
    /// All of the period's.
    pub before: &'a [Counter],
    pub after: &'a [Counter],
    pub balance: Option<&'a MeteredBalance>,
}

impl Judged<'_> {
    /// Whether it adds use and draws on a balance, and does nothing else.
    fn only_adds(&self) -> bool {
        let rest = |it: &Counter| (it.due_on, it.last_day, it.over_limit, it.used.beyond(it.last_day_used));
        // A balance of zero may have no row.
        let has_row = self.balance.is_none_or(|it| it.now == it.before || !it.before.is_zero());
        has_row && self.before.iter().map(rest).eq(self.after.iter().map(rest))
    }
}

/// False if nothing was stored: something has changed, or the events do more than the statement can.
pub async fn count_if_unchanged(
    app: &'static App,
    events: &[StoredEvent<'_>],
    mut judged: Vec<Judged<'_>>,
) -> Result<bool> {
    if !judged.iter().all(Judged::only_adds) {
        return Ok(false);
    }
    judged.sort_unstable_by_key(|it| it.subscription.id);
    let mut counters = column(judged.iter().flat_map(|it| it.before.iter().zip(it.after)), |pair| pair);
    counters.sort_unstable_by_key(|(old, _)| (old.subscription_id, &old.meter));
    let balances: Vec<_> = judged.iter().filter_map(|it| Some((it.subscription.id, it.balance?))).collect();
    let mut connection = app.connections.lend().await?;
    let counted = query_scalar!(
        r#"select count_if_unchanged($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16,
            $17, $18, $19, $20, $21) as "counted!""#,
        &column(&judged, |it| it.subscription.id.0),
        column(&judged, |it| it.subscription.version.as_str()) as _,
        &column(&judged, |it| it.period_start),
        &column(&counters, |(old, _)| old.subscription_id.0),
        column(&counters, |(old, _)| old.meter.as_str()) as _,
        &column(&counters, |(old, _)| old.used.to_sql()),
        &column(&counters, |(old, _)| old.over_limit.to_sql()),
        column(&counters, |(old, _)| old.due_on) as _,
        &column(&counters, |(old, _)| old.last_day),
        &column(&counters, |(old, new)| new.used.beyond(old.used).to_sql()),
        &column(&balances, |(id, _)| id.0),
        &column(&balances, |(_, it)| it.before.to_sql()),
        &column(&balances, |(_, it)| it.now.to_sql()),
        &column(events, |it| it.subscription.0),
        &column(events, |it| it.customer.0),
        &column(events, |it| it.at.to_sql()),
        &column(events, |it| it.day),
        column(events, |it| it.id) as _,
        column(events, |it| it.meter) as _,
        &column(events, |it| it.quantity.to_sql()),
        column(events, |it| it.denial) as _,
    )
    .fetch_one(&mut *connection)
    .await?;
    app.connections.take_back(connection);
    Ok(counted)
}
