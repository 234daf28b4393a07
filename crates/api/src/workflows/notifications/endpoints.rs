//! Where webhooks go.

use std::time::Duration;

use tariffa_dto::notifications::{NewWebhookEndpoint, WebhookEndpoint, WebhookEndpointChange};
use url::Url;

use crate::{
    gateways::webhook_client::{AddressGuard, LookupError, new_secret},
    platform::prelude::*,
    records::webhooks,
};

/// Spares staff a wait for the first failure. A name that does not resolve yet is accepted,
/// since every delivery is checked again.
async fn checked_url(app: &App, text: &str) -> Result<String> {
    let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
    let url =
        url.ok_or_else(|| Error::invalid("/url", "must be a URL that starts with https:// or http://"))?;
    if !url.username().is_empty() || url.password().is_some() {
        return Err(Error::invalid("/url", "must not hold a login: the signature proves who is calling"));
    }
    let guard = AddressGuard { allowed: &app.config.webhook_allow };
    let mut verdict = guard.check_literal(&url);
    if let Some(name) = url.domain()
        && let Ok(Err(LookupError::Internal(refusal))) =
            tokio::time::timeout(Duration::from_secs(2), guard.look_up(name)).await
    {
        verdict = Err(refusal);
    }
    verdict.map(|()| url.into()).map_err(|refusal| Error::invalid("/url", refusal))
}

/// Names only the host, since the rest of a URL may be a secret.
pub fn audit(action: &'static str, what: &str, endpoint: &WebhookEndpoint) -> Audit {
    let host = endpoint.url.split('/').nth(2).unwrap_or_default();
    Audit::new(action, format!("{what} the webhook endpoint at {host}")).on(endpoint.id)
}

pub async fn create_endpoint(
    app: &'static App,
    caller: &Caller,
    id: WebhookEndpointId,
    new: NewWebhookEndpoint,
) -> Result<WebhookEndpoint> {
    let url = checked_url(app, new.url.as_str()).await?;
    let mut tx = app.begin().await?;
    let endpoint = webhooks::insert_endpoint(&mut tx, id, &url, new, &new_secret()).await?;
    audit("webhook_endpoint.created", "Added", &endpoint).record(&mut tx, caller);
    tx.commit().await.and(Ok(endpoint))
}

pub async fn update_endpoint(
    app: &'static App,
    caller: &Caller,
    id: WebhookEndpointId,
    change: WebhookEndpointChange,
) -> Result<WebhookEndpoint> {
    let what = match change.disabled {
        Some(true) => "Disabled",
        Some(false) => "Enabled",
        None => "Changed",
    };
    let url = match &change.url {
        Some(url) => Some(checked_url(app, url.as_str()).await?),
        None => None,
    };
    let mut tx = app.begin().await?;
    let endpoint = webhooks::update_endpoint(&mut tx, id, url, change).await?;
    audit("webhook_endpoint.updated", what, &endpoint).record(&mut tx, caller);
    tx.commit().await.and(Ok(endpoint))
}

pub async fn delete_endpoint(app: &'static App, caller: &Caller, id: WebhookEndpointId) -> Result<()> {
    // The log goes first, so that payments wait only for the short lock on the endpoint itself.
    webhooks::clear_log(app, id).await?;
    let mut tx = app.begin().await?;
    let endpoint = webhooks::delete_endpoint(&mut tx, id).await?;
    audit("webhook_endpoint.deleted", "Deleted", &endpoint).record(&mut tx, caller);
    tx.commit().await
}
