//! Replacing an endpoint's secret without losing a delivery.

use std::time::Duration;

use tariffa_dto::notifications::{SecretRotation, WebhookEndpoint};

use super::endpoints::{COLUMNS, audit};
use crate::{
    gateways::webhook_client::new_secret,
    platform::{clock::real_time_in, prelude::*},
};

const USUAL_OVERLAP_HOURS: u32 = 24;
const MAX_OVERLAP_HOURS: u32 = 168;

pub async fn rotate(
    app: &'static App,
    caller: &Caller,
    id: WebhookEndpointId,
    rotation: SecretRotation,
) -> Result<WebhookEndpoint> {
    let hours = rotation.overlap_hours.unwrap_or(USUAL_OVERLAP_HOURS);
    if hours > MAX_OVERLAP_HOURS {
        return Err(Error::invalid("/overlap_hours", format!("must be from 0 to {MAX_OVERLAP_HOURS}")));
    }
    let mut tx = app.begin().await?;
    let lock = sql("select").push(COLUMNS).push("from webhook_endpoints where id = $1 for no key update");
    let before: WebhookEndpoint = lock.bind(id).one(&mut tx).await?;
    // Only one old secret is kept, and the receiver may still depend on it.
    if hours > 0 && before.previous_secret_expires_at.is_some() {
        let detail =
            "The previous secret is still in use. Wait until it expires, or rotate without an overlap.";
        return Err(Error::conflict("rotation_under_way", detail));
    }
    let expiry = (hours > 0).then(|| real_time_in(Duration::from_hours(hours.into())));
    let endpoint = sql("update webhook_endpoints
        set secret = $2, previous_secret = $3, previous_secret_expires_at = $4 where id = $1 returning")
    .push(COLUMNS)
    .bind(id)
    .bind(new_secret())
    .bind(expiry.map(|_| before.secret))
    .bind(expiry)
    .one(&mut tx)
    .await?;
    let what = format!("Rotated the secret ({hours} h of overlap) of");
    audit("webhook_endpoint.secret_rotated", &what, &endpoint).record(&mut tx, caller);
    tx.commit().await.and(Ok(endpoint))
}
