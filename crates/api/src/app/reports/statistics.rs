//! The most-viewed domains and the most active customers.

use tariffa_dto::reports::{Activity, CustomerActivity, DomainViews, Statistics};

use crate::{platform::prelude::*, records::hosting};

/// With an `owner`, only that customer's figures.
pub async fn statistics(
    app: &App,
    owner: Option<CustomerId>,
    rank_by: Option<Activity>,
) -> Result<Statistics> {
    let ranked = match owner {
        Some(owner) => vec![owner.0],
        None => most_active(app, rank_by.unwrap_or(Activity::Views)).await?,
    };
    Ok(Statistics { domains: most_viewed(app, owner).await?, customers: activity(app, &ranked).await? })
}

async fn most_viewed(app: &App, owner: Option<CustomerId>) -> Result<Vec<DomainViews>> {
    macro_rules! top_domains {
        ($filter:literal $(, $value:expr)?) => {
            query_as!(
                DomainViews,
                r#"select d.name, d.customer_id, sum(v.views) as "views!: Quantity"
                from domain_views v join domains d on d.id = v.domain_id
                where v.views > 0 "# + $filter + " group by 1, 2 order by 3 desc, d.name limit 20"
                $(, $value)?
            )
        };
    }
    let domains = match owner {
        Some(owner) => top_domains!("and d.customer_id = $1", owner.to_sql()).fetch_all(app).await?,
        None => top_domains!("").fetch_all(app).await?,
    };
    Ok(column(domains, |domain| DomainViews { name: hosting::display(&domain.name), ..domain }))
}

async fn most_active(app: &App, activity: Activity) -> Result<Vec<Uuid>> {
    macro_rules! ranked_by {
        ($figure:literal, $rows:literal) => {
            query_scalar!(
                r#"select customer_id as "id!: Uuid" from "#
                    + $rows
                    + " group by 1 order by "
                    + $figure
                    + " desc, 1 limit 20"
            )
            .fetch_all(app)
            .await?
        };
    }
    Ok(match activity {
        Activity::Domains => {
            ranked_by!("count(*)", "domains where released_at is null and subscription_id is not null")
        }
        Activity::Spaces => ranked_by!("count(*)", "spaces where status = 'assigned'"),
        Activity::Views => ranked_by!("sum(views)", "domain_views"),
        Activity::PaidInvoices => ranked_by!("count(*)", "invoices where status = 'paid'"),
    })
}

async fn activity(app: &App, ranked: &[Uuid]) -> Result<Vec<CustomerActivity>> {
    Ok(query_as!(
        CustomerActivity,
        r#"select c.id as customer_id, c.name,
            (select count(*) from domains
                where customer_id = c.id and released_at is null and subscription_id is not null)
                as "domains!",
            (select count(*) from spaces where customer_id = c.id and status = 'assigned') as "spaces!",
            (select coalesce(sum(views), 0) from domain_views where customer_id = c.id) as "views!: Quantity",
            (select count(*) from invoices where customer_id = c.id and status = 'paid') as "paid_invoices!",
            (select coalesce(sum(collected), 0) from ledger_movements where customer_id = c.id)
                as "paid!: Money"
        from unnest($1::uuid[]) with ordinality ranked (id, position) join customers c using (id)
        order by position"#,
        ranked
    )
    .fetch_all(app)
    .await?)
}
