//! One try at posting an event to an endpoint.

use reqwest::StatusCode;
use tariffa_dto::{events::Event, notifications::DeliveryStatus};

use crate::{
    gateways::webhook_client::{self, Internal, retry_after},
    platform::{
        jobs::{Job, JobOutcome},
        prelude::*,
    },
    records::{
        events,
        webhooks::{self, PendingDelivery},
    },
};

pub async fn deliver_webhook(app: &'static App, job: &Job) -> Result<JobOutcome> {
    let id = DeliveryId(job.subject_id);
    let Some(delivery) = webhooks::pending_delivery(app, id).await? else { return Ok(JobOutcome::Done) };
    let Some(event) = events::find(app, delivery.event_id).await? else { return Ok(JobOutcome::Done) };
    let outcome = try_once(app, &delivery, &event).await?;
    let status = match outcome {
        JobOutcome::Done => DeliveryStatus::Delivered,
        _ if job.gives_up_after(&outcome) => DeliveryStatus::Failed,
        _ => DeliveryStatus::Pending,
    };
    webhooks::record_attempt(app, id, status, outcome.error()).await?;
    Ok(outcome)
}

async fn try_once(app: &'static App, delivery: &PendingDelivery, event: &Event) -> Result<JobOutcome> {
    if delivery.disabled {
        return Ok(JobOutcome::PermanentFailure("The endpoint is disabled.".to_owned()));
    }
    let answer = match webhook_client::post(app, delivery, event).await {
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
