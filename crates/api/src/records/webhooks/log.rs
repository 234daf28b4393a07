//! The delivery log, and sending from it again.

use tariffa_dto::notifications::{Delivery, DeliveryQuery, DeliveryStatus, Replayed};

use super::{endpoints, endpoints::audit};
use crate::platform::prelude::*;

const VIEW: &str = "select d.*, (select url from webhook_endpoints w where w.id = d.endpoint_id),
    (select type from events e where e.id = d.event_id) as event_type from webhook_deliveries d where true";

pub async fn list(app: &App, query: &DeliveryQuery) -> Result<Page<Delivery>> {
    let undelivered = query.status.is_some_and(|status| status != DeliveryStatus::Delivered);
    sql(VIEW)
        .and("d.endpoint_id = $?", query.endpoint_id)
        .and("d.status = $?", query.status)
        // Spelled out, so that any plan can use the partial index.
        .push(if undelivered { "and d.status <> 'delivered'" } else { "" })
        .page(app, "d.id", query)
        .await
}

/// A delivery's job has the delivery's id, so one that still waits is brought forward, not doubled.
async fn requeue(tx: &mut Tx, condition: &'static str, id: Uuid) -> Result<i64> {
    tx.wake_jobs();
    let queued = sql("with again as (update webhook_deliveries set status = 'pending' where")
        .push_bind(condition, id)
        .push(
            "returning id) insert into jobs (id, kind, subject_id) select id, 'deliver_webhook', id from again
            on conflict (id) do update set run_at = now(), attempts = 0",
        );
    Ok(queued.run(tx).await? as i64)
}

pub async fn replay(app: &'static App, caller: &Caller, id: DeliveryId) -> Result<Delivery> {
    let mut tx = app.begin().await?;
    let delivery: Delivery = sql(VIEW).and("d.id = $?", Some(id)).one(&mut tx).await?;
    let endpoint = endpoints::enabled(&mut tx, delivery.endpoint_id).await?;
    requeue(&mut tx, "id = $?", id.0).await?;
    let what = format!("Replayed \"{}\" to", delivery.event_type.label());
    audit("webhook_delivery.replayed", &what, &endpoint).on(id).record(&mut tx, caller);
    tx.commit().await.and(Ok(Delivery { status: DeliveryStatus::Pending, ..delivery }))
}

/// Those that have failed so far and wait for their next try go now too.
pub async fn replay_failed(app: &'static App, caller: &Caller, id: WebhookEndpointId) -> Result<Replayed> {
    let mut tx = app.begin().await?;
    let endpoint = endpoints::enabled(&mut tx, id).await?;
    let failed = "endpoint_id = $? and status <> 'delivered' and last_error is not null";
    let deliveries = requeue(&mut tx, failed, id.0).await?;
    let what = format!("Replayed the failed deliveries ({deliveries}) of");
    audit("webhook_endpoint.replayed", &what, &endpoint).record(&mut tx, caller);
    tx.commit().await.and(Ok(Replayed { deliveries }))
}
