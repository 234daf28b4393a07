//! Money by month, by customer and by age. Revenue and collections come from the ledger.

use tariffa_domain::calendar::{add_months, first_of_month};
use tariffa_dto::reports::{AgeBand, Dashboard, MonthRevenue, RevenueQuery, RevenueReport, TopCustomer};

use crate::platform::{db, prelude::*};

const MAX_MONTHS: i32 = 120;

pub async fn report(app: &App, query: &RevenueQuery) -> Result<RevenueReport> {
    let moment = app.moment().await?;
    let to = query.to.unwrap_or(moment.today);
    let from = query.from.unwrap_or_else(|| add_months(first_of_month(to), -11));
    if from > to || add_months(from, MAX_MONTHS) < to {
        return Err(Error::invalid("/from", "must be before the last day, by at most ten years"));
    }
    Ok(RevenueReport {
        months: months(app, &moment, from, to).await?,
        top_customers: top_customers(app, from, to).await?,
        unpaid_by_age: unpaid_by_age(app, moment.today).await?,
    })
}

async fn top_customers(app: &App, from: Date, to: Date) -> Result<Vec<TopCustomer>> {
    Ok(query_as!(
        TopCustomer,
        r#"select customer_id as "customer_id!", sum(collected) as "paid!: Money",
            (select name from customers c where c.id = customer_id) as "name!"
        from ledger_movements where booked_on between $1 and $2
        group by customer_id having sum(collected) > 0 order by 2 desc, 1 limit 20"#,
        from,
        to
    )
    .fetch_all(app)
    .await?)
}

async fn unpaid_by_age(app: &App, today: Date) -> Result<Vec<AgeBand>> {
    Ok(query_as!(
        AgeBand,
        r#"select from_days as "from_days!", to_days, count(i.id) as "invoices!",
            coalesce(sum(i.balance), 0) as "balance!: Money"
        from (values (0, 30), (31, 60), (61, 90), (91, 180), (181, null)) bands (from_days, to_days)
        left join invoices i on i.status in ('open', 'overdue')
            and greatest($1 - i.issued_on, 0) between from_days and coalesce(to_days, $1 - i.issued_on)
        group by 1, 2 order by 1"#,
        today
    )
    .fetch_all(app)
    .await?)
}

async fn months(app: &App, moment: &Moment, from: Date, to: Date) -> Result<Vec<MonthRevenue>> {
    let (installation, mut snapshot) = (&moment.installation, db::snapshot(&app.pool).await?);
    let months = sqlx::query_file_as!(
        MonthRevenue,
        "src/app/reports/months.sql",
        from,
        to,
        moment.today,
        installation.tax.default_rate.to_sql(),
        installation.currency.decimals().cast_signed()
    )
    .fetch_all(&mut *snapshot)
    .await?;
    snapshot.commit().await?;
    Ok(months)
}

pub async fn dashboard(app: &App) -> Result<Dashboard> {
    let moment = app.moment().await?;
    let row = query!(
        r#"select coalesce(sum(balance), 0) as "unpaid!: Money",
            coalesce(sum(balance) filter (where status = 'overdue'), 0) as "overdue!: Money",
            (select count(*) from subscriptions where status in ('active', 'suspended'))
                as "running_subscriptions!",
            (select count(*) from alerts where status = 'open') as "open_alerts!",
            (select count(*) from packages where not retired) as "packages_on_sale!"
        from invoices where status in ('open', 'overdue')"#
    )
    .fetch_one(app)
    .await?;
    let months = months(app, &moment, add_months(first_of_month(moment.today), -5), moment.today).await?;
    Ok(Dashboard {
        months,
        unpaid: row.unpaid,
        overdue: row.overdue,
        running_subscriptions: row.running_subscriptions,
        open_alerts: row.open_alerts,
        packages_on_sale: row.packages_on_sale,
    })
}
