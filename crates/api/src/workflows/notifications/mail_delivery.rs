//! One try at sending a mail.

use tariffa_dto::notifications::{Mail, MailStatus};

use crate::{
    gateways::{pdf, smtp::Mailer},
    platform::{
        http::PdfFile,
        jobs::{Job, JobOutcome},
        prelude::*,
    },
    records::mail,
};

pub async fn send_mail(app: &App, job: &Job) -> Result<JobOutcome> {
    let id = MailId(job.subject_id);
    let Some(mail) = mail::to_send(app, id).await? else { return Ok(JobOutcome::Done) };
    let outcome = match app.shared(|| Mailer::new(&app.config).ok().flatten()) {
        None => JobOutcome::Failed("No mail server is set on this node.".to_owned()),
        Some(mailer) => match attachment(app, &mail).await {
            Ok(pdf) => mailer.send(mail, pdf).await,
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

async fn attachment(app: &App, mail: &Mail) -> Result<Option<PdfFile>> {
    match (mail.credit_note_id, mail.invoice_id, mail.order_id) {
        (Some(note), ..) => pdf::credit_note(app, note, None).await.map(Some),
        (_, Some(invoice), _) => pdf::invoice(app, invoice, None).await.map(Some),
        (.., Some(order)) => pdf::pro_forma(app, order, None).await.map(Some),
        _ => Ok(None),
    }
}
