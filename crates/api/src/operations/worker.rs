//! The background loops of one node. Each step is safe to stop at any point, and to run on every node.

use std::time::Duration;

use super::{pruning, schedule};
use crate::{
    collection::reconcile,
    notifications::{mail, webhooks},
    platform::{
        jobs::{self, JobKind},
        prelude::*,
    },
};

/// Never returns.
pub async fn run(app: &'static App) {
    tokio::join!(
        repeat("scheduler", Duration::from_secs(2), async || schedule::step(app).await.map(|()| 0)),
        repeat("reconciliation", Duration::from_secs(1), async || reconcile::step(app).await),
        repeat("pruning", Duration::from_secs(600), async || pruning::step(app).await),
        jobs::work(app, JobKind::SendMail, 4, async |job| mail::send(app, job, async |_| Ok(None)).await),
        jobs::work(app, JobKind::DeliverWebhook, 32, async |job| webhooks::deliver(app, job).await),
        jobs::work(app, JobKind::CheckPayment, 8, async |job| {
            reconcile::after_event(app, PaymentId(job.subject_id)).await
        }),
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
