//! Rated calls as the API shows them.

use tariffa_domain::calendar::Period;
use tariffa_dto::calls::{CallGroup, RatedCall};

use crate::platform::prelude::*;

const PAGE: usize = 2000;

macro_rules! select_calls {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            RatedCall,
            r#"select subscription_id, id, at, destination, nullif(group_name, '') as "group", seconds,
                billed_seconds, included_seconds, price_per_minute, connect_fee,
                round(cost, 6) as "cost!: Money"
            from calls where "# + $filter,
            $($value),+
        )
    };
}

/// The dearest first.
pub async fn groups(db: impl PgExecutor<'_>, id: SubscriptionId, period: Period) -> Result<Vec<CallGroup>> {
    Ok(query_as!(
        CallGroup,
        r#"select nullif(group_name, '') as name, count(*) as "calls!", sum(billed_seconds)
        as "billed_seconds!",
            round(sum(cost), 6) as "cost!: Money"
        from calls where subscription_id = $1 and day >= $2 and day < $3 and seconds > 0
        group by 1 order by 4 desc, 1"#,
        id.to_sql(),
        period.start,
        period.end
    )
    .fetch_all(db)
    .await?)
}

pub async fn latest(app: &App, id: SubscriptionId, period: Period) -> Result<Vec<RatedCall>> {
    let select = select_calls!(
        "subscription_id = $1 and day >= $2 and day < $3 order by day desc, at desc, id desc limit 10",
        id.to_sql(),
        period.start,
        period.end
    );
    Ok(select.fetch_all(app).await?)
}

/// Earliest first. `cursor` is the id of the last call before the page.
pub async fn page(
    app: &App,
    id: SubscriptionId,
    period: Period,
    cursor: Option<String>,
) -> Result<Page<RatedCall>> {
    let items = select_calls!(
        "subscription_id = $1 and day < $3
            and day >= coalesce((select day from calls where subscription_id = $1 and id = $4), $2)
            and coalesce((at, id) > (select at, id from calls where subscription_id = $1 and id = $4), true)
        order by day, at, id limit $5",
        id.to_sql(),
        period.start,
        period.end,
        cursor,
        PAGE as i64
    )
    .fetch_all(app)
    .await?;
    Ok(Page { next_cursor: items.get(PAGE - 1).map(|last| last.id.clone()), items })
}

/// Newest first.
pub async fn of_customer(app: &App, customer: CustomerId) -> Result<Vec<RatedCall>> {
    let select = select_calls!(
        "subscription_id = any(array(select id from subscriptions where customer_id = $1)) order by at desc,
            id",
        customer.to_sql()
    );
    Ok(select.fetch_all(app).await?)
}
