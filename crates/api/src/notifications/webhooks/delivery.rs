//! One try at posting an event to an endpoint.

use std::time::Duration;

use anyhow::{Context, anyhow};
use base64::{Engine, engine::general_purpose::STANDARD};
use reqwest::StatusCode;
use tariffa_dto::{events::Event, notifications::DeliveryStatus};
use url::Url;

use super::{
    addresses::{Guard, Internal},
    endpoints::{self, SECRET_PREFIX},
};
use crate::platform::{
    clock::real_time,
    jobs::{Job, Tried},
    outbound,
    prelude::*,
    secrets,
};

const TIMEOUT: Duration = Duration::from_secs(15);

#[derive(Deserialize)]
struct Parcel {
    endpoint_id: WebhookEndpointId,
    url: String,
    secret: String,
    disabled: bool,
    event: Event,
}

struct Courier(anyhow::Result<reqwest::Client>);

pub async fn deliver(app: &'static App, job: &Job) -> Result<Tried> {
    let parcel = sql("select d.endpoint_id, w.url, w.secret, w.disabled, row_to_json(e) as event
        from webhook_deliveries d join webhook_endpoints w on w.id = d.endpoint_id join events e on e.id = d.event_id
        where d.id = $1 and d.status <> 'delivered'");
    let Some(parcel) = parcel.bind(job.subject_id).optional::<Parcel>(app).await? else {
        return Ok(Tried::Done);
    };
    let tried = try_once(app, &parcel).await?;
    let status = match tried {
        Tried::Done => DeliveryStatus::Delivered,
        _ if job.gives_up_after(&tried) => DeliveryStatus::Failed,
        _ => DeliveryStatus::Pending,
    };
    sql("update webhook_deliveries set status = $2, last_error = $3, attempts = attempts + 1, last_attempt_at = $4
        where id = $1 and status <> 'delivered'")
    .bind(job.subject_id)
    .bind(status)
    .bind(tried.error())
    .bind(app.moment().await?.now)
    .run(app)
    .await?;
    Ok(tried)
}

async fn try_once(app: &'static App, parcel: &Parcel) -> Result<Tried> {
    if parcel.disabled {
        return Ok(Tried::Hopeless("The endpoint is disabled.".to_owned()));
    }
    Ok(match post(app, parcel).await {
        Ok(status) if status.is_success() => Tried::Done,
        Ok(StatusCode::GONE) => {
            endpoints::disable(app, parcel.endpoint_id, &parcel.url).await?;
            Tried::Hopeless("It answered 410 Gone, so the endpoint was disabled.".to_owned())
        }
        Ok(status) if status.is_redirection() => {
            Tried::Failed(format!("It answered {status}, and redirects are not followed."))
        }
        Ok(status) => Tried::Failed(format!("It answered {status}.")),
        Err(error) if error.chain().any(|cause| cause.is::<Internal>()) => {
            Tried::Hopeless(format!("The URL {Internal}."))
        }
        Err(error) => Tried::Failed(format!("It could not be reached: {}.", error.root_cause())),
    })
}

/// The answer's body is never read: it could be of any size, and is nobody's business here.
async fn post(app: &'static App, parcel: &Parcel) -> anyhow::Result<StatusCode> {
    let (guard, url) = (Guard { allowed: &app.config.webhook_allow }, Url::parse(&parcel.url)?);
    guard.check_literal(&url)?;
    // A proxy would resolve the name itself, out of the guard's sight.
    let build = || Ok(outbound::client(TIMEOUT).no_proxy().dns_resolver(guard).build()?);
    let client = app.shared(|| Courier(build())).0.as_ref().map_err(|error| anyhow!("{error:#}"))?;

    let key = STANDARD.decode(parcel.secret.strip_prefix(SECRET_PREFIX).context("the secret is damaged")?)?;
    let (id, sent_at) = (parcel.event.id, real_time().instant().unix_timestamp());
    let body = serde_json::to_vec(&parcel.event)?;
    let signature = secrets::sign(&key, &[format!("{id}.{sent_at}.").as_bytes(), &body]);
    let request = client
        .post(url)
        .header("content-type", "application/json")
        .header("webhook-id", id.to_string())
        .header("webhook-timestamp", sent_at)
        .header("webhook-signature", format!("v1,{}", STANDARD.encode(signature)));
    Ok(request.body(body).send().await.map_err(reqwest::Error::without_url)?.status())
}
