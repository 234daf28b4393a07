//! What staff can do with a job that has failed.

use crate::{
    platform::{
        jobs::{self, JobKind},
        prelude::*,
    },
    records::mail,
};

pub async fn retry_job(app: &'static App, caller: &Caller, id: JobId) -> Result<()> {
    let mut tx = app.begin().await?;
    let kind = jobs::revive(&mut tx, id).await?;
    Audit::new("job.retried", format!("Retried a job: {}", kind.label().to_lowercase()))
        .on(id)
        .record(&mut tx, caller);
    tx.commit().await
}

pub async fn dismiss_job(app: &'static App, caller: &Caller, id: JobId) -> Result<()> {
    let mut tx = app.begin().await?;
    let jobs::Job { kind, subject_id, .. } = jobs::dismiss(&mut tx, id).await?;
    if kind == JobKind::SendMail {
        mail::give_up(&mut tx, MailId(subject_id)).await?;
    }
    Audit::new("job.dismissed", format!("Dismissed a job: {}", kind.label().to_lowercase()))
        .on(id)
        .record(&mut tx, caller);
    tx.commit().await
}
