//! Reading the outbox, and recording what becomes of a mail.

use tariffa_dto::notifications::{Mail, MailQuery, MailStatus, RetriedMail};

use crate::platform::{jobs, jobs::JobKind, prelude::*};

#[derive(Deserialize)]
pub struct Stored {
    #[serde(flatten)]
    mail: Mail,
    /// Empty once it is wiped.
    secret: Option<String>,
}

impl Stored {
    fn open(self, show_secret: bool) -> Mail {
        let Self { mut mail, secret } = self;
        if let Some(secret) = secret
            && let Some((before, after)) = mail.body.rsplit_once("{secret}")
        {
            let shown = if show_secret && !secret.is_empty() { &secret } else { "(link hidden)" };
            mail.body = format!("{before}{shown}{after}");
        }
        mail
    }
}

pub async fn list(app: &App, query: &MailQuery) -> Result<Page<Mail>> {
    let sandbox = app.installation().await?.sandbox;
    let Page::<Stored> { items, next_cursor } = sql("select * from mails where true")
        .and("customer_id = $?", query.customer_id)
        .page(app, "id", query)
        .await?;
    Ok(Page { items: items.into_iter().map(|stored| stored.open(sandbox)).collect(), next_cursor })
}

/// `None` if it was sent already, or erased with its customer.
pub async fn to_send(app: &App, id: MailId) -> Result<Option<Mail>> {
    let query = sql("select * from mails where id = $1 and status <> 'sent'").bind(id);
    Ok(query.optional::<Stored>(app).await?.map(|stored| stored.open(true)))
}

pub async fn set_status(app: &App, id: MailId, status: MailStatus) -> Result<()> {
    sql("update mails set status = $2, secret = case when $2 = 'sent' then left(secret, 0) else secret end
        where id = $1 and status not in ('sent', $2)")
    .bind(id)
    .bind(status)
    .run(app)
    .await
    .map(drop)
}

/// Records that nobody will try to send it again.
pub async fn give_up(tx: &mut Tx, id: MailId) -> Result<()> {
    sql("update mails set status = 'failed', secret = left(secret, 0) where id = $1 and status <> 'sent'")
        .bind(id)
        .run(tx)
        .await
        .map(drop)
}

/// Mail whose job was dismissed stays as it is: a person has decided against it.
pub async fn retry_failed(app: &'static App, caller: &Caller) -> Result<RetriedMail> {
    let mut tx = app.begin().await?;
    let ids = jobs::revive_all(&mut tx, JobKind::SendMail).await?;
    let queue = sql("update mails set status = 'queued' where id = any($1) and status = 'failed'");
    queue.bind(&ids).run(&mut tx).await?;
    let mails = ids.len() as i64;
    Audit::new("mail.retried", format!("Retried the failed mail ({mails})")).record(&mut tx, caller);
    tx.commit().await.and(Ok(RetriedMail { mails }))
}
