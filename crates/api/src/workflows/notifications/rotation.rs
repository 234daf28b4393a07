//! Replacing an endpoint's secret without losing a delivery.

use std::time::Duration;

use tariffa_dto::notifications::{SecretRotation, WebhookEndpoint};

use super::endpoints::audit;
use crate::{
    gateways::webhook_client::new_secret,
    platform::{clock::real_time_in, prelude::*},
    records::webhooks,
};

const USUAL_OVERLAP_HOURS: u32 = 24;
const MAX_OVERLAP_HOURS: u32 = 168;

pub async fn rotate_secret(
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

    let before = webhooks::lock_endpoint(&mut tx, id).await?;
    // Only one old secret is kept, and the receiver may still depend on it.
    if hours > 0 && before.previous_secret_expires_at.is_some() {
        let detail =
            "The previous secret is still in use. Wait until it expires, or rotate without an overlap.";
        return Err(Error::conflict("rotation_under_way", detail));
    }
    let expiry = (hours > 0).then(|| real_time_in(Duration::from_hours(hours.into())));
    let endpoint = webhooks::replace_secret(&mut tx, id, &new_secret(), expiry).await?;
    let what = format!("Rotated the secret ({hours} h of overlap) of");
    audit("webhook_endpoint.secret_rotated", &what, &endpoint).record(&mut tx, caller);
    tx.commit().await.and(Ok(endpoint))
}
