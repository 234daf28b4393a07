//! Where webhooks go.

use std::time::Duration;

use tariffa_dto::{
    common::PageQuery,
    events::EventType,
    notifications::{NewWebhookEndpoint, WebhookEndpoint, WebhookEndpointChange},
};
use url::Url;

use crate::{
    gateways::webhook_client::{Guard, new_secret},
    platform::prelude::*,
};

/// An overlap that has ended reads as none.
pub const COLUMNS: &str = "id, url, description, event_types, secret, disabled, created_at,
    case when previous_secret_expires_at > now() then previous_secret_expires_at end as previous_secret_expires_at";

/// Each endpoint adds rows to every paying transaction.
const MAX_ENDPOINTS: i64 = 20;

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<WebhookEndpoint>> {
    sql("select").push(COLUMNS).push("from webhook_endpoints where true").page(app, "id", query).await
}

/// Spares staff a wait for the first failure. A name that does not resolve yet is accepted,
/// since every delivery is checked again.
async fn checked_url(app: &App, text: &str) -> Result<String> {
    let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
    let url =
        url.ok_or_else(|| Error::invalid("/url", "must be a URL that starts with https:// or http://"))?;
    if !url.username().is_empty() || url.password().is_some() {
        return Err(Error::invalid("/url", "must not hold a login: the signature proves who is calling"));
    }
    let guard = Guard { allowed: &app.config.webhook_allow };
    let mut verdict = guard.check_literal(&url);
    if let Some(name) = url.domain()
        && let Ok(Ok(found)) = tokio::time::timeout(Duration::from_secs(2), guard.look_up(name)).await
    {
        verdict = found.map(drop);
    }
    verdict.map(|()| url.into()).map_err(|refusal| Error::invalid("/url", refusal))
}

fn distinct(mut types: Vec<EventType>) -> Vec<EventType> {
    types.sort();
    types.dedup();
    types
}

/// Names only the host, since the rest of a URL may be a secret.
pub fn audit(action: &'static str, what: &str, endpoint: &WebhookEndpoint) -> Audit {
    let host = endpoint.url.split('/').nth(2).unwrap_or_default();
    Audit::new(action, format!("{what} the webhook endpoint at {host}")).on(endpoint.id)
}

pub async fn create(
    app: &'static App,
    caller: &Caller,
    id: WebhookEndpointId,
    new: NewWebhookEndpoint,
) -> Result<WebhookEndpoint> {
    let url = checked_url(app, new.url.as_str()).await?;
    let mut tx = app.begin().await?;
    let endpoint =
        sql("insert into webhook_endpoints (id, url, description, event_types, secret, created_at)
        select $1, $2, $3, $4, $5, $6 where (select count(*) from webhook_endpoints) < $7 returning *")
        .bind(id)
        .bind(url)
        .bind(new.description)
        .bind(distinct(new.event_types))
        .bind(new_secret())
        .bind(tx.now)
        .bind(MAX_ENDPOINTS)
        .optional(&mut tx)
        .await?
        .ok_or_else(|| {
            let detail = format!("There can be {MAX_ENDPOINTS} webhook endpoints at most. Delete one first.");
            Error::conflict("too_many_endpoints", detail)
        })?;
    audit("webhook_endpoint.created", "Added", &endpoint).record(&mut tx, caller);
    tx.commit().await.and(Ok(endpoint))
}

pub async fn update(
    app: &'static App,
    caller: &Caller,
    id: WebhookEndpointId,
    change: WebhookEndpointChange,
) -> Result<WebhookEndpoint> {
    let url = match &change.url {
        Some(url) => Some(checked_url(app, url.as_str()).await?),
        None => None,
    };
    let mut tx = app.begin().await?;
    let endpoint =
        sql("update webhook_endpoints set url = coalesce($2, url), description = coalesce($3, description),
            event_types = coalesce($4, event_types), disabled = coalesce($5, disabled)
        where id = $1 returning")
        .push(COLUMNS)
        .bind(id)
        .bind(url)
        .bind(change.description)
        .bind(change.event_types.map(distinct))
        .bind(change.disabled)
        .one(&mut tx)
        .await?;
    let what = match change.disabled {
        Some(true) => "Disabled",
        Some(false) => "Enabled",
        None => "Changed",
    };
    audit("webhook_endpoint.updated", what, &endpoint).record(&mut tx, caller);
    tx.commit().await.and(Ok(endpoint))
}

pub async fn delete(app: &'static App, caller: &Caller, id: WebhookEndpointId) -> Result<()> {
    // The log goes first, so that payments wait only for the short lock on the endpoint itself.
    sql("delete from webhook_deliveries where endpoint_id = $1").bind(id).run(app).await?;
    let mut tx = app.begin().await?;
    let endpoint =
        sql("delete from webhook_endpoints where id = $1 returning *").bind(id).one(&mut tx).await?;
    audit("webhook_endpoint.deleted", "Deleted", &endpoint).record(&mut tx, caller);
    tx.commit().await
}

/// Unless staff have pointed it elsewhere since `url` said that it is gone.
pub async fn disable(app: &App, id: WebhookEndpointId, url: &str) -> Result<()> {
    let query = sql("update webhook_endpoints set disabled = true where id = $1 and url = $2");
    query.bind(id).bind(url).run(app).await.map(drop)
}

pub async fn enabled(tx: &mut Tx, id: WebhookEndpointId) -> Result<WebhookEndpoint> {
    let endpoint: WebhookEndpoint =
        sql("select * from webhook_endpoints where id = $1").bind(id).one(tx).await?;
    if endpoint.disabled {
        return Err(Error::conflict("endpoint_disabled", "This endpoint is disabled. Enable it first."));
    }
    Ok(endpoint)
}
