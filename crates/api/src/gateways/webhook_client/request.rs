//! Posting one event.

use std::time::{Duration, SystemTime};

use actix_web::http::header::HttpDate;
use anyhow::anyhow;
use reqwest::{Response, header::RETRY_AFTER};
use tariffa_dto::events::Event;
use url::Url;

use super::{addresses::AddressGuard, signing};
use crate::{
    platform::{clock::real_time, outbound, prelude::*},
    records::webhooks::PendingDelivery,
};

const TIMEOUT: Duration = Duration::from_secs(15);

struct WebhookClient(anyhow::Result<reqwest::Client>);

/// The answer's body is never read: it could be of any size, and is nobody's business here.
pub async fn post(app: &'static App, delivery: &PendingDelivery, event: &Event) -> anyhow::Result<Response> {
    let (guard, url) = (AddressGuard { allowed: &app.config.webhook_allow }, Url::parse(&delivery.url)?);
    guard.check_literal(&url)?;
    // A proxy would resolve the name itself, out of the guard's sight.
    let build = || Ok(outbound::client(TIMEOUT).no_proxy().dns_resolver(guard).build()?);
    let client = app.shared(|| WebhookClient(build())).0.as_ref().map_err(|error| anyhow!("{error:#}"))?;

    let (id, sent_at) = (event.id, real_time().instant().unix_timestamp());
    let body = serde_json::to_vec(&event)?;
    let signatures = signing::signatures(&delivery.secrets, &[format!("{id}.{sent_at}.").as_bytes(), &body])?;
    let request = client
        .post(url)
        .header("content-type", "application/json")
        .header("webhook-id", id.to_string())
        .header("webhook-timestamp", sent_at)
        .header("webhook-signature", signatures);
    Ok(request.body(body).send().await.map_err(reqwest::Error::without_url)?)
}

/// The wait that the answer asks for, in seconds or until a date.
pub fn retry_after(answer: &Response) -> Option<Duration> {
    let text = answer.headers().get(RETRY_AFTER)?.to_str().ok()?;
    let until_date =
        || SystemTime::from(text.parse::<HttpDate>().ok()?).duration_since(SystemTime::now()).ok();
    text.parse().ok().map(Duration::from_secs).or_else(until_date)
}
