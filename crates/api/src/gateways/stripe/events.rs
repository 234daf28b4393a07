//! Stripe's webhook. An event only says what to ask about, so repeats and order do not matter.

use hmac::{Hmac, KeyInit, Mac};
use serde_json::Value;
use sha2::Sha256;

use super::attempt::ATTEMPT_KEY;
use crate::platform::{
    clock::real_time,
    jobs::{self, JobKind},
    prelude::*,
};

pub const MAX_BYTES: usize = 512 * 1024;
const TOLERANCE_SECONDS: u64 = 300;

/// Only outcomes: asking about an intent that was merely created would cancel it.
const OUTCOMES: [&str; 8] = [
    "checkout.session.completed",
    "checkout.session.expired",
    "payment_intent.succeeded",
    "payment_intent.payment_failed",
    "payment_intent.canceled",
    "refund.created",
    "refund.updated",
    "refund.failed",
];

pub async fn receive(app: &'static App, signature: Option<&str>, body: &[u8]) -> Result<()> {
    let secret = app.config.stripe_webhook_secret.as_ref().ok_or_else(Error::not_found)?;
    verify(secret.trim(), signature.unwrap_or_default(), body, real_time().instant().unix_timestamp())
        .map_err(|reason| Error::unreadable(reason).with_code("bad_signature"))?;
    let event: Value =
        serde_json::from_slice(body).map_err(|_| Error::unreadable("The event is not JSON."))?;
    let (kind, object) = (event["type"].as_str().unwrap_or_default(), &event["data"]["object"]);
    let attempt = object["metadata"][ATTEMPT_KEY].as_str().and_then(|id| Uuid::try_parse(id).ok());
    // The account may serve other systems too, whose events name no attempt.
    match (attempt.filter(|_| OUTCOMES.contains(&kind)), returned_money(kind, object)) {
        (Some(attempt), _) => check_attempt(app, attempt).await,
        (None, Some(object)) => jobs::enqueue_object(app, &object).await,
        (None, None) => Ok(()),
    }
}

async fn check_attempt(app: &'static App, attempt: Uuid) -> Result<()> {
    let mut tx = app.begin().await?;
    let ours = query!("select id from payments where id = $1 and channel = 'stripe'", attempt);
    if ours.fetch_optional(&mut tx).await?.is_some() {
        jobs::enqueue(&mut tx, JobKind::CheckPayment, attempt);
    }
    tx.commit().await
}

/// The path in Stripe's API that tells of a dispute or a refund.
fn returned_money(kind: &str, object: &Value) -> Option<String> {
    let (collection, field) = match kind {
        "charge.refunded" => ("payment_intents", "payment_intent"),
        _ if kind.starts_with("charge.dispute.") => ("disputes", "id"),
        _ if kind.starts_with("refund.") || kind.starts_with("charge.refund.") => ("refunds", "id"),
        _ => return None,
    };
    let is_id = |id: &&str| {
        (1..=255).contains(&id.len()) && id.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    Some(format!("{collection}/{}", object[field].as_str().filter(is_id)?))
}

/// There are several `v1` signatures while a secret is being replaced.
fn verify(secret: &str, header: &str, body: &[u8], now: i64) -> Result<(), &'static str> {
    let values =
        |name: &'static str| header.split(',').filter_map(move |part| part.trim().strip_prefix(name));
    let signed_at = values("t=").next().ok_or("The Stripe-Signature header is missing or has no time.")?;
    let mac = Hmac::<Sha256>::new_from_slice(secret.as_bytes()).map_err(|_| "The secret cannot be used.")?;
    let mac = mac.chain_update(signed_at).chain_update(".").chain_update(body);
    if !values("v1=")
        .filter_map(|text| hex::decode(text).ok())
        .any(|bytes| mac.clone().verify_slice(&bytes).is_ok())
    {
        return Err("The signature does not match TARIFFA_STRIPE_WEBHOOK_SECRET.");
    }
    match signed_at.parse::<i64>() {
        Ok(time) if time.abs_diff(now) <= TOLERANCE_SECONDS => Ok(()),
        _ => Err("The signature's time is more than five minutes from this server's."),
    }
}
