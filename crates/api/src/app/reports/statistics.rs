//! The most-viewed domains and the most active customers.

use tariffa_dto::reports::{Activity, CustomerActivity, DomainViews, Statistics};

use super::revenue::COLLECTED;
use crate::{platform::prelude::*, records::hosting};

/// Selects each customer's `customer_id` and `figure`.
fn figure(activity: Activity) -> &'static str {
    match activity {
        Activity::Domains => {
            "select customer_id, count(*) as figure from domains
            where released_at is null and subscription_id is not null group by 1"
        }
        Activity::Spaces => {
            "select customer_id, count(*) as figure from spaces where status = 'assigned' group by 1"
        }
        Activity::Views => "select customer_id, sum(views) as figure from domain_views group by 1",
        Activity::PaidInvoices => {
            "select customer_id, count(*) as figure from invoices where status = 'paid' group by 1"
        }
    }
}

/// With an `owner`, only that customer's figures.
pub async fn statistics(
    app: &App,
    owner: Option<CustomerId>,
    rank_by: Option<Activity>,
) -> Result<Statistics> {
    let mut domains: Vec<DomainViews> = sql("select d.name, d.customer_id, sum(v.views) as views
        from domain_views v join domains d on d.id = v.domain_id where v.views > 0")
    .and("d.customer_id = $?", owner)
    .push("group by 1, 2 order by views desc, d.name limit 20")
    .all(app)
    .await?;
    domains.iter_mut().for_each(|domain| domain.name = hosting::display(&domain.name));
    let ranked = match owner {
        Some(owner) => vec![owner],
        None => {
            let figures = sql("select customer_id from (").push(figure(rank_by.unwrap_or(Activity::Views)));
            figures.push(") f order by figure desc, customer_id limit 20").values(app).await?
        }
    };
    Ok(Statistics { domains, customers: activity(app, &ranked).await? })
}

async fn activity(app: &App, ranked: &[CustomerId]) -> Result<Vec<CustomerActivity>> {
    let mut select = sql("select c.id as customer_id, c.name,");
    for activity in Activity::ALL {
        select = select.push("coalesce((select figure from (").push(figure(*activity));
        select = select.push(") f where f.customer_id = c.id), 0) as").push(activity.as_str()).push(",");
    }
    select
        .push("(select coalesce(sum(")
        .push(COLLECTED)
        .push("), 0) from ledger_entries where customer_id = c.id) as paid
            from unnest($1) with ordinality ranked (id, position) join customers c using (id) order by position")
        .bind(ranked)
        .all(app)
        .await
}
