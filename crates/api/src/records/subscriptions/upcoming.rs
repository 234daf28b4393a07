//! The subscriptions that the next billing run will invoice.

use sqlx::types::Json;
use tariffa_domain::{billing::BillingPosition, vat::TaxStatus};

use crate::platform::{prelude::*, tax::TaxFacts};

pub async fn next_invoice_date(app: &App) -> Result<Option<Date>> {
    Ok(query_scalar!(
        "select min(billed_until) from subscriptions
        where status <> 'ended' and (billed_until < ends_on or renews and not suspended_for_debt)"
    )
    .fetch_one(app)
    .await?)
}

/// All that decides what a subscription's next invoice comes to.
pub struct Upcoming {
    pub agreement_id: AgreementId,
    /// Of a change of plan that is made first.
    pub scheduled: Option<AgreementId>,
    pub position: BillingPosition,
    pub tax_status: TaxStatus,
}

pub struct UpcomingGroup {
    pub upcoming: Upcoming,
    pub count: u32,
}

pub struct UpcomingItem {
    pub upcoming: Upcoming,
    pub id: SubscriptionId,
    pub customer_id: CustomerId,
    pub username: String,
}

/// Runs a query over those that are due by `$date`, and gives each row with its [`Upcoming`].
macro_rules! due_by {
    ($app:expr, $date:expr, $columns:literal, $ending:literal) => {
        query!(
            "select "
                + $columns
                + r#", coalesce(s.trial_ends_on, s.starts_on) as "paid_from!", s.billed_until,
                case when s.agreement_changed then (select term_start from agreement_changes
                    where subscription_id = s.id order by starts_on desc limit 1) end as term_start,
                (select agreement_id from plan_changes
                    where subscription_id = s.id and status = 'scheduled' and effective_on <= s.billed_until
                    order by is_price_move limit 1) as "scheduled: AgreementId",
                case when s.agreement_changed then agreement_on(s.id, s.billed_until)
                    else s.agreement_id end as "agreement_id!",
                s.renews and not s.suspended_for_debt as "renews!",
                coalesce(s.closing_billed, false) as "closing_billed!",
                tax_facts(c.profile, c.tax_exempt_reason, c.verified_tax_id) as "tax_facts!: Json<TaxFacts>"
            from subscriptions s join customers c on c.id = s.customer_id
            where s.billed_until <= $1 and s.status <> 'ended'
                and (s.billed_until < s.ends_on or s.renews and not s.suspended_for_debt) "#
                + $ending,
            $date
        )
        .fetch_all($app)
        .await?
        .into_iter()
        .map(|row| {
            let position = BillingPosition {
                paid_from: row.paid_from,
                term_start: row.term_start.unwrap_or(row.paid_from),
                billed_until: row.billed_until,
                renews: row.renews,
                closing_billed: row.closing_billed,
            };
            let (agreement_id, scheduled) = (row.agreement_id.into(), row.scheduled);
            (Upcoming { agreement_id, scheduled, position, tax_status: row.tax_facts.status() }, row)
        })
    };
}

pub async fn upcoming_groups(app: &App, date: Date) -> Result<Vec<UpcomingGroup>> {
    let rows = due_by!(app, date, r#"count(*) as "count!""#, "group by 2, 3, 4, 5, 6, 7, 8, 9");
    Ok(rows.map(|(upcoming, row)| UpcomingGroup { upcoming, count: row.count as u32 }).collect())
}

pub async fn first_upcoming(app: &App, date: Date) -> Result<Vec<UpcomingItem>> {
    let rows = due_by!(app, date, "s.id, s.customer_id, c.username", "order by s.id limit 50");
    Ok(rows
        .map(|(upcoming, row)| UpcomingItem {
            upcoming,
            id: row.id,
            customer_id: row.customer_id,
            username: row.username,
        })
        .collect())
}
