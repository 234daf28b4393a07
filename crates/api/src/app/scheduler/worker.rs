//! The background loops of one node. Each step is safe to stop at any point, and to run on every node.

use std::time::Duration;

use super::{pruning, retention, schedule};
use crate::{
    platform::{
        jobs::{self, Job, JobKind},
        prelude::*,
        tx::end_stalled_sessions,
    },
    workflows::{calls, collection, network, notifications, vat_numbers},
};

/// Never returns.
pub async fn run(app: &'static App) {
    let (seconds, minutes) = (Duration::from_secs, Duration::from_mins);
    let send_mail = async |job: &Job| notifications::send_mail(app, job).await;
    let deliver_webhook = async |job: &Job| notifications::deliver_webhook(app, job).await;
    let check_payment = async |job: &Job| collection::handle_gateway_event(app, job.subject_id).await;
    let ask_vies = async |job: &Job| vat_numbers::ask_vies(app, job).await;
    let change_session = async |job: &Job| network::change_session(app, job).await;
    let rate_calls = async |_: &Job| calls::rate_all(app).await;
    tokio::join!(
        repeat("scheduler", seconds(2), async || schedule::step(app).await.map(|()| 0)),
        repeat("charging", seconds(2), async || schedule::charging_step(app).await.map(|()| 0)),
        repeat("ending stalled sessions", seconds(2), async || end_stalled_sessions(app).await.map(|()| 0)),
        repeat("retention", minutes(10), async || retention::prune(app).await.map(|()| 0)),
        repeat("reconciliation", seconds(1), async || collection::reconcile_due(app).await),
        repeat("pruning", minutes(10), async || pruning::step(app).await),
        repeat("reviewing sessions", seconds(1), async || network::review_some(app).await),
        repeat("closing silent sessions", seconds(10), async || network::close_silent_sessions(app).await),
        jobs::work(app, JobKind::ChangeSession, 32, change_session),
        jobs::work(app, JobKind::RateCalls, 1, rate_calls),
        jobs::work(app, JobKind::SendMail, 4, send_mail),
        jobs::work(app, JobKind::DeliverWebhook, 32, deliver_webhook),
        jobs::work(app, JobKind::CheckPayment, 8, check_payment),
        // VIES refuses many questions at once.
        jobs::work(app, JobKind::CheckVatNumber, 2, ask_vies),
    );
}

/// Runs a step again at once while it finds work, and after `rest` otherwise.
async fn repeat(name: &'static str, rest: Duration, step: impl AsyncFn() -> Result<usize>) {
    loop {
        match step().await {
            Ok(1..) => continue,
            Ok(0) => {}
            Err(error) => tracing::error!(%error, "{name} failed"),
        }
        tokio::time::sleep(rest).await;
    }
}
