//! Money by month, by customer and by age. Revenue and collections come from the ledger.

use tariffa_domain::calendar::{add_months, first_of_month};
use tariffa_dto::reports::{Dashboard, MonthRevenue, RevenueQuery, RevenueReport};

use crate::platform::prelude::*;

/// Payments less refunds.
pub(super) const COLLECTED: &str = "case when debit in ('gateway', 'bank') then amount when credit in ('gateway', 'bank') then -amount else 0 end";

const MAX_MONTHS: i32 = 120;

pub async fn report(app: &App, query: &RevenueQuery) -> Result<RevenueReport> {
    let moment = app.moment().await?;
    let to = query.to.unwrap_or(moment.today);
    let from = query.from.unwrap_or_else(|| add_months(first_of_month(to), -11));
    if from > to || add_months(from, MAX_MONTHS) < to {
        return Err(Error::invalid("/from", "must be before the last day, by at most ten years"));
    }
    let top_customers = sql(
        "select customer_id, (select name from customers c where c.id = customer_id), sum(",
    )
    .push(COLLECTED)
    .push(") as paid from ledger_entries where booked_on between $1 and $2 group by customer_id having sum(")
    .push(COLLECTED)
    .push(") > 0 order by paid desc, customer_id limit 20");
    let unpaid_by_age =
        sql("select from_days, to_days, count(i.id) as invoices, coalesce(sum(i.balance), 0) as balance
        from (values (0, 30), (31, 60), (61, 90), (91, 180), (181, null)) bands (from_days, to_days)
        left join invoices i on i.status in ('open', 'overdue')
            and greatest($1 - i.issued_on, 0) between from_days and coalesce(to_days, $1 - i.issued_on)
        group by 1, 2 order by 1");
    Ok(RevenueReport {
        months: months(app, &moment, from, to).await?,
        top_customers: top_customers.bind(from).bind(to).all(app).await?,
        unpaid_by_age: unpaid_by_age.bind(moment.today).all(app).await?,
    })
}

async fn months(app: &App, moment: &Moment, from: Date, to: Date) -> Result<Vec<MonthRevenue>> {
    sql("with months as (
            select first::date as month, (first + interval '1 month')::date as next
            from generate_series(date_trunc('month', $1::date::timestamp), $2::date::timestamp, '1 month') first
        ), days as (
            select booked_on,
                sum(case when credit = 'revenue' then amount when debit = 'revenue' then -amount else 0 end) as net,
                sum(case when credit = 'tax' then amount when debit = 'tax' then -amount else 0 end) as tax, sum(")
    .push(COLLECTED)
    .push(") as collected from ledger_entries where booked_on between $1 and $2 group by booked_on
        ), running as materialized (
            select s.starts_on, s.ends_on, s.count * (
                (a.terms ->> 'monthly_fee')::numeric
                + (select coalesce(sum((o ->> 'monthly_fee')::numeric), 0) from jsonb_array_elements(a.terms -> 'options') o)
            ) / case when (a.terms -> 'prices_include_tax')::boolean
                then 1 + coalesce((a.terms ->> 'tax_rate')::numeric, $4) / 100 else 1 end as monthly
            from (
                select agreement_id, starts_on, case when renews and status <> 'ended' then 'infinity' else ends_on end as ends_on,
                    count(*) from subscriptions group by 1, 2, 3
            ) s join agreements a on a.id = s.agreement_id
        )
        select month, booked.*,
            (select round(coalesce(sum(monthly), 0), $5) from running
                where starts_on <= as_of and as_of < ends_on) as recurring,
            (select coalesce(sum(amount), 0) from overage_bills
                where status = 'waived' and period_start >= month and period_start < next) as waived_overage
        from months,
            lateral (select case when $3 between month and next - 1 then $3 else next - 1 end as as_of) day,
            lateral (select coalesce(sum(net), 0) as net, coalesce(sum(tax), 0) as tax, coalesce(sum(collected), 0) as collected
                from days where booked_on >= month and booked_on < next) booked
        order by month")
    .bind(from)
    .bind(to)
    .bind(moment.today)
    .bind(moment.installation.tax.default_rate)
    .bind(moment.installation.currency.decimals() as i32)
    .all(app)
    .await
}

pub async fn dashboard(app: &App) -> Result<Dashboard> {
    let moment = app.moment().await?;
    let figures: Dashboard = sql("select '[]'::json as months, coalesce(sum(balance), 0) as unpaid,
            coalesce(sum(balance) filter (where status = 'overdue'), 0) as overdue,
            (select count(*) from subscriptions where status in ('active', 'suspended')) as running_subscriptions,
            (select count(*) from alerts where status = 'open') as open_alerts,
            (select count(*) from packages where not retired) as packages_on_sale
        from invoices where status in ('open', 'overdue')")
    .one(app)
    .await?;
    let months = months(app, &moment, add_months(first_of_month(moment.today), -5), moment.today).await?;
    Ok(Dashboard { months, ..figures })
}
