//! The background loops of one node. Each step is safe to stop at any point, and to run on every node.

use std::time::Duration;

use tariffa_dto::notifications::Mail;

use super::{pruning, retention, schedule};
use crate::{
    gateways::{pdf, smtp},
    platform::{http::PdfFile, jobs, jobs::JobKind, prelude::*, tx::end_stalled_sessions},
    workflows::{collection, notifications},
};

/// Never returns.
pub async fn run(app: &'static App) {
    tokio::join!(
        repeat("scheduler", Duration::from_secs(2), async || schedule::step(app).await.map(|()| 0)),
        repeat("charging", Duration::from_secs(2), async || schedule::charging_step(app).await.map(|()| 0)),
        repeat("watching for frozen nodes", Duration::from_secs(2), async || end_stalled_sessions(app)
            .await
            .map(|_| 0)),
        repeat("retention", Duration::from_secs(600), async || retention::prune(app).await.map(|()| 0)),
        repeat("reconciliation", Duration::from_secs(1), async || collection::step(app).await),
        repeat("pruning", Duration::from_secs(600), async || pruning::step(app).await),
        jobs::work(app, JobKind::SendMail, 4, async |job| smtp::send(app, job, async |mail| attachment(
            app, mail
        )
        .await)
        .await),
        jobs::work(app, JobKind::DeliverWebhook, 32, async |job| notifications::deliver(app, job).await),
        jobs::work(app, JobKind::CheckPayment, 8, async |job| {
            collection::after_event(app, job.subject_id).await
        }),
    );
}

async fn attachment(app: &App, mail: &Mail) -> Result<Option<PdfFile>> {
    match (mail.credit_note_id, mail.invoice_id) {
        (Some(note), _) => pdf::credit_note(app, note, None).await.map(Some),
        (_, Some(invoice)) => pdf::invoice(app, invoice, None).await.map(Some),
        _ => Ok(None),
    }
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
