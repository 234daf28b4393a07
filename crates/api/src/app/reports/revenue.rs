//! Money by month, by customer and by age. Revenue and collections come from the ledger.

use tariffa_domain::calendar::{add_months, first_of_month};
use tariffa_dto::reports::{Dashboard, MonthRevenue, RevenueQuery, RevenueReport};

use crate::platform::prelude::*;

/// Payments less refunds and reversals.
pub const COLLECTED: &str = "case when debit in ('gateway', 'bank') then amount when credit in ('gateway', 'bank') then -amount else 0 end";

/// The tax rate of the package `r.package_id` on the day `as_of`; `$4` is today's default rate.
const RATE_THEN: &str = "select coalesce(
    case when as_of < (select package_rates_since from installation) then r.agreed_rate else (
        select previous_rate from (
            select changed_on, id, previous_rate from tax_rate_changes where package_id = r.package_id and changed_on > as_of
            union all select 'infinity', id, tax_rate from packages where id = r.package_id
        ) later order by changed_on, id limit 1) end,
    (select previous_rate from tax_rate_changes where package_id is null and changed_on > as_of
        order by changed_on, id limit 1),
    $4) as rate";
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
                sum(case when credit = 'tax' then amount when debit = 'tax' then -amount else 0 end) as tax,
                sum(case when debit = 'bad_debts' then amount when credit = 'bad_debts' then -amount else 0 end) as written_off,
                sum(")
    .push(COLLECTED)
    .push(") as collected from ledger_entries where booked_on between $1 and $2 group by booked_on
        ), running as materialized (
            select s.starts_on, s.ends_on, s.package_id, (a.terms ->> 'tax_rate')::numeric as agreed_rate,
                (a.terms -> 'prices_include_tax')::boolean as includes_tax,
                s.count * ((a.terms ->> 'monthly_fee')::numeric + (
                    select coalesce(sum((o ->> 'monthly_fee')::numeric), 0) from jsonb_array_elements(a.terms -> 'options') o
                )) as fees
            from (
                select agreement_id, package_id, starts_on,
                    case when renews and status <> 'ended' then 'infinity' else ends_on end as ends_on, count(*)
                from subscriptions group by 1, 2, 3, 4
            ) s join agreements a on a.id = s.agreement_id
        )
        select month, booked.*,
            (select round(coalesce(sum(fees / case when includes_tax then 1 + rate / 100 else 1 end), 0), $5)
                from (select package_id, agreed_rate, includes_tax, sum(fees) as fees from running
                    where starts_on <= as_of and as_of < ends_on group by 1, 2, 3) r, lateral (")
    .push(RATE_THEN)
    .push(") taxed) as recurring,
            (select coalesce(sum(amount), 0) from overage_bills
                where status = 'waived' and period_start >= month and period_start < next) as waived_overage
        from months,
            lateral (select case when $3 between month and next - 1 then $3 else next - 1 end as as_of) day,
            lateral (select coalesce(sum(net), 0) as net, coalesce(sum(tax), 0) as tax, coalesce(sum(collected), 0) as collected,
                    coalesce(sum(written_off), 0) as written_off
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
