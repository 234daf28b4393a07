//! One try at sending a mail.

use tariffa_dto::notifications::MailStatus;

use super::attachments::attachments;
use crate::{
    gateways::{e_invoice::INCOMPLETE, smtp::Mailer},
    platform::{
        jobs::{Job, JobOutcome},
        prelude::*,
    },
    records::mail,
};

pub async fn send_mail(app: &'static App, job: &Job) -> Result<JobOutcome> {
    let id = MailId(job.subject_id);
    let Some(mail) = mail::to_send(app, id).await? else { return Ok(JobOutcome::Done) };
    let outcome = match app.shared(|| Mailer::new(&app.config).ok().flatten()) {
        None => JobOutcome::Failed("No mail server is set on this node.".to_owned()),
        Some(mailer) => match attachments(app, &mail).await {
            Ok(files) => mailer.send(mail, files).await,
            Err(error) if error.code() == INCOMPLETE => JobOutcome::PermanentFailure(error.to_string()),
            Err(error) => JobOutcome::Failed(format!("Its attachment could not be made: {error}")),
        },
    };
    let status = match outcome {
        JobOutcome::Done => MailStatus::Sent,
        _ if job.gives_up_after(&outcome) => MailStatus::Failed,
        _ => MailStatus::Queued,
    };
    mail::set_status(app, id, status).await?;
    Ok(outcome)
}
