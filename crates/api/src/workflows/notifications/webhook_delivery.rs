//! One try at posting an event to an endpoint.

use std::time::{Duration, SystemTime};

use actix_web::http::header::HttpDate;
use anyhow::anyhow;
use reqwest::{Response, StatusCode, header::RETRY_AFTER};
use tariffa_dto::{events::Event, notifications::DeliveryStatus};
use url::Url;

use crate::{
    gateways::{
        webhook_client,
        webhook_client::{Guard, Internal},
    },
    platform::{
        clock::real_time,
        jobs::{Job, JobOutcome},
        outbound,
        prelude::*,
    },
    records::webhooks,
};

const TIMEOUT: Duration = Duration::from_secs(15);

#[derive(Deserialize)]
struct PendingDelivery {
    endpoint_id: WebhookEndpointId,
    url: String,
    /// The current one, and the previous one during an overlap.
    secrets: Vec<String>,
    disabled: bool,
    event: Event,
}

struct WebhookClient(anyhow::Result<reqwest::Client>);

pub async fn deliver(app: &'static App, job: &Job) -> Result<JobOutcome> {
    let delivery = sql("select d.endpoint_id, w.url, w.disabled, row_to_json(e) as event,
            case when w.previous_secret_expires_at > now() then array[w.secret, w.previous_secret]
                else array[w.secret] end as secrets
        from webhook_deliveries d join webhook_endpoints w on w.id = d.endpoint_id join events e on e.id = d.event_id
        where d.id = $1 and d.status <> 'delivered'");
    let Some(delivery) = delivery.bind(job.subject_id).optional::<PendingDelivery>(app).await? else {
        return Ok(JobOutcome::Done);
    };
    let tried = try_once(app, &delivery).await?;
    let status = match tried {
        JobOutcome::Done => DeliveryStatus::Delivered,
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

async fn try_once(app: &'static App, delivery: &PendingDelivery) -> Result<JobOutcome> {
    if delivery.disabled {
        return Ok(JobOutcome::PermanentFailure("The endpoint is disabled.".to_owned()));
    }
    let answer = match post(app, delivery).await {
        Ok(answer) => answer,
        Err(error) if error.chain().any(|cause| cause.is::<Internal>()) => {
            return Ok(JobOutcome::PermanentFailure(format!("The URL {Internal}.")));
        }
        Err(error) => {
            return Ok(JobOutcome::Failed(format!("It could not be reached: {}.", error.root_cause())));
        }
    };
    let failure = match answer.status() {
        status if status.is_success() => return Ok(JobOutcome::Done),
        StatusCode::GONE => {
            webhooks::disable(app, delivery.endpoint_id, &delivery.url).await?;
            return Ok(JobOutcome::PermanentFailure(
                "It answered 410 Gone, so the endpoint was disabled.".to_owned(),
            ));
        }
        status if status.is_redirection() => format!("It answered {status}, and redirects are not followed."),
        status => format!("It answered {status}."),
    };
    Ok(match retry_after(&answer) {
        Some(wait) => JobOutcome::Postponed(failure, wait),
        None => JobOutcome::Failed(failure),
    })
}

/// The wait that the answer asks for, in seconds or until a date.
fn retry_after(answer: &Response) -> Option<Duration> {
    let text = answer.headers().get(RETRY_AFTER)?.to_str().ok()?;
    let until_date =
        || SystemTime::from(text.parse::<HttpDate>().ok()?).duration_since(SystemTime::now()).ok();
    text.parse().ok().map(Duration::from_secs).or_else(until_date)
}

/// The answer's body is never read: it could be of any size, and is nobody's business here.
async fn post(app: &'static App, delivery: &PendingDelivery) -> anyhow::Result<Response> {
    let (guard, url) = (Guard { allowed: &app.config.webhook_allow }, Url::parse(&delivery.url)?);
    guard.check_literal(&url)?;
    // A proxy would resolve the name itself, out of the guard's sight.
    let build = || Ok(outbound::client(TIMEOUT).no_proxy().dns_resolver(guard).build()?);
    let client = app.shared(|| WebhookClient(build())).0.as_ref().map_err(|error| anyhow!("{error:#}"))?;

    let (id, sent_at) = (delivery.event.id, real_time().instant().unix_timestamp());
    let body = serde_json::to_vec(&delivery.event)?;
    let signatures =
        webhook_client::signatures(&delivery.secrets, &[format!("{id}.{sent_at}.").as_bytes(), &body])?;
    let request = client
        .post(url)
        .header("content-type", "application/json")
        .header("webhook-id", id.to_string())
        .header("webhook-timestamp", sent_at)
        .header("webhook-signature", signatures);
    Ok(request.body(body).send().await.map_err(reqwest::Error::without_url)?)
}
