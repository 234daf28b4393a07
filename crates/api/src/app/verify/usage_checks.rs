//! The checks of usage and overage.

use super::check::{Checked, check};
use crate::platform::prelude::*;

pub async fn run(app: &App) -> Result<Vec<Checked>> {
    Ok(vec![
        check!(
            app,
            "daily usage matches the events and calls",
            r#"select format('subscription %s, %s on %s is off by %s', subscription_id, meter, day,
                sum(used)) from (
              select subscription_id, meter, day, used from usage_by_day
              union all select subscription_id, meter collate "C", day, -quantity from usage_events
                  where counted
              union all select subscription_id, 'calls:charges', day, -cost from calls
              union all select subscription_id, 'minutes', day, -minutes from calls where minutes > 0
            ) parts where day >= (select coalesce(usage_kept_from, '-infinity') from installation)
            group by subscription_id, meter, day having sum(used) <> 0"#
        ),
        check!(
            app,
            "usage counters match the daily usage",
            "select format('subscription %s, %s from %s', c.subscription_id, c.meter, c.period_start)
                from (
              select *, lead(period_start, 1, 'infinity') over (partition by subscription_id,
                  meter order by period_start) as next_start
              from usage_counters
            ) c where c.used <> (
              select coalesce(sum(used), 0) from usage_by_day d
              where d.subscription_id = c.subscription_id and d.meter = c.meter
                  and d.day >= c.period_start and d.day < c.next_start
            )"
        ),
        check!(
            app,
            "use beyond a yearly limit is part of what was used",
            "select format('subscription %s, %s from %s', subscription_id, meter, period_start)
                from usage_counters
            where coalesce(over_limit, 0) not between coalesce(rated_over_limit, 0) and used"
        ),
        check!(
            app,
            "domain views match the events",
            "select format('domain %s is off by %s', domain_id, sum(views)) from (
              select domain_id, views - coalesce(pruned, 0) as views from domain_views
              union all select domain_id, -quantity from usage_events where counted and meter = 'views'
                  and domain_id is not null
            ) parts group by domain_id having sum(views) <> 0"
        ),
        check!(
            app,
            "overage bills add up to their lines and match their invoices",
            "select format('overage bill %s', b.id) from overage_bills b left join invoices i
                on i.id = b.invoice_id
            where b.amount <> (select sum((line ->> 'amount')::numeric)
                from jsonb_array_elements(b.lines) line)
              or (i.tax_exempt_reason is null and case when i.kind = 'combined' then not exists (
                    select from invoice_parts, generate_series(first_line, first_line + line_count - 1) line
                    where invoice_id = i.id and subscription_id = b.subscription_id and kind = 'overage'
                    group by first_line having sum((i.lines -> line ->> 'amount')::numeric) = b.amount)
                else b.amount <> case when i.prices_include_tax then i.total else i.net end end)"
        ),
    ])
}
