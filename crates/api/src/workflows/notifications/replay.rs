//! Sending webhooks again from the delivery log.

use tariffa_dto::notifications::{Delivery, DeliveryStatus, Replayed, WebhookEndpoint};

use super::endpoints::audit;
use crate::{platform::prelude::*, records::webhooks};

async fn enabled(tx: &mut Tx, id: WebhookEndpointId) -> Result<WebhookEndpoint> {
    let endpoint = webhooks::endpoint(tx, id).await?;
    if endpoint.disabled {
        return Err(Error::conflict("endpoint_disabled", "This endpoint is disabled. Enable it first."));
    }
    Ok(endpoint)
}

pub async fn replay_one(app: &'static App, caller: &Caller, id: DeliveryId) -> Result<Delivery> {
    let mut tx = app.begin().await?;
    let delivery = webhooks::delivery(&mut tx, id).await?;
    let endpoint = enabled(&mut tx, delivery.endpoint_id).await?;
    webhooks::requeue(&mut tx, &[id]).await?;
    let what = format!("Replayed \"{}\" to", delivery.event_type.label());
    audit("webhook_delivery.replayed", &what, &endpoint).on(id).record(&mut tx, caller);
    tx.commit().await.and(Ok(Delivery { status: DeliveryStatus::Pending, ..delivery }))
}

/// Those that have failed so far and wait for their next try go now too.
pub async fn replay_failed(app: &'static App, caller: &Caller, id: WebhookEndpointId) -> Result<Replayed> {
    let mut tx = app.begin().await?;
    let endpoint = enabled(&mut tx, id).await?;
    let failed = webhooks::failed_deliveries(&mut tx, id).await?;
    let deliveries = webhooks::requeue(&mut tx, &failed).await?;
    let what = format!("Replayed the failed deliveries ({deliveries}) of");
    audit("webhook_endpoint.replayed", &what, &endpoint).record(&mut tx, caller);
    tx.commit().await.and(Ok(Replayed { deliveries }))
}
