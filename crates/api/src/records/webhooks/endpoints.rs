//! Where webhooks go.

use tariffa_dto::{
    common::PageQuery,
    events::EventType,
    notifications::{NewWebhookEndpoint, WebhookEndpoint, WebhookEndpointChange},
};

use crate::platform::prelude::*;

/// Each endpoint adds rows to every paying transaction.
const MAX_ENDPOINTS: i64 = 20;

/// A statement that ends in an endpoint's columns, and then `$after`. An overlap that has ended reads as
/// none.
macro_rules! with_columns {
    ($before:literal, $after:literal, $($value:expr),+) => {
        query_as!(
            WebhookEndpoint,
            $before + r#" id, url, description, event_types, secret, disabled, created_at,
                case when previous_secret_expires_at > now() then previous_secret_expires_at end
                    as "previous_secret_expires_at: Timestamp" "# + $after,
            $($value),+
        )
    };
}

pub async fn list_endpoints(app: &App, query: &PageQuery) -> Result<Page<WebhookEndpoint>> {
    let paging = Paging::of(query)?;
    let rows = with_columns!(
        "select",
        "from webhook_endpoints where id < $1 order by id desc limit $2",
        paging.before,
        paging.limit()
    );
    Ok(paging.page(rows.fetch_all(app).await?, |row| row.id))
}

pub async fn endpoint(tx: &mut Tx, id: WebhookEndpointId) -> Result<WebhookEndpoint> {
    Ok(with_columns!("select", "from webhook_endpoints where id = $1", id.to_sql()).fetch_one(tx).await?)
}

pub async fn lock_endpoint(tx: &mut Tx, id: WebhookEndpointId) -> Result<WebhookEndpoint> {
    Ok(with_columns!("select", "from webhook_endpoints where id = $1 for no key update", id.to_sql())
        .fetch_one(tx)
        .await?)
}

fn distinct(mut types: Vec<EventType>) -> Vec<EventType> {
    types.sort();
    types.dedup();
    types
}

pub async fn insert_endpoint(
    tx: &mut Tx,
    id: WebhookEndpointId,
    url: &str,
    new: NewWebhookEndpoint,
    secret: &str,
) -> Result<WebhookEndpoint> {
    let event_types = distinct(new.event_types).to_sql();
    let insert = with_columns!(
        "insert into webhook_endpoints (id, url, description, event_types, secret, created_at)
        select $1, $2, $3, $4, $5, $6 where (select count(*) from webhook_endpoints) < $7 returning",
        "",
        id.to_sql(),
        url,
        new.description.to_sql(),
        &event_types,
        secret,
        tx.now.to_sql(),
        MAX_ENDPOINTS
    );
    insert.fetch_optional(tx).await?.ok_or_else(|| {
        let detail = format!("There can be {MAX_ENDPOINTS} webhook endpoints at most. Delete one first.");
        Error::conflict("too_many_endpoints", detail)
    })
}

pub async fn update_endpoint(
    tx: &mut Tx,
    id: WebhookEndpointId,
    url: Option<String>,
    change: WebhookEndpointChange,
) -> Result<WebhookEndpoint> {
    let event_types = change.event_types.map(|types| distinct(types).to_sql());
    Ok(with_columns!(
        "update webhook_endpoints set url = coalesce($2, url), description = coalesce($3, description),
            event_types = coalesce($4, event_types), disabled = coalesce($5, disabled)
        where id = $1 returning",
        "",
        id.to_sql(),
        url,
        change.description.to_sql(),
        event_types.as_deref(),
        change.disabled
    )
    .fetch_one(tx)
    .await?)
}

/// The old secret signs too until `overlap_ends`.
pub async fn replace_secret(
    tx: &mut Tx,
    id: WebhookEndpointId,
    secret: &str,
    overlap_ends: Option<Timestamp>,
) -> Result<WebhookEndpoint> {
    Ok(with_columns!(
        "update webhook_endpoints set secret = $2, previous_secret_expires_at = $3,
            previous_secret = case when $3::timestamptz is not null then secret end
        where id = $1 returning",
        "",
        id.to_sql(),
        secret,
        overlap_ends.to_sql()
    )
    .fetch_one(tx)
    .await?)
}

pub async fn delete_endpoint(tx: &mut Tx, id: WebhookEndpointId) -> Result<WebhookEndpoint> {
    Ok(with_columns!("delete from webhook_endpoints where id = $1 returning", "", id.to_sql())
        .fetch_one(tx)
        .await?)
}

/// Unless staff have pointed it elsewhere since `url` said that it is gone.
pub async fn disable(app: &App, id: WebhookEndpointId, url: &str) -> Result<()> {
    query!("update webhook_endpoints set disabled = true where id = $1 and url = $2", id.to_sql(), url)
        .execute(app)
        .await?;
    Ok(())
}
