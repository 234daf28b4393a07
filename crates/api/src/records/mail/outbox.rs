//! Reading the outbox, and recording what becomes of a mail.

use sqlx::QueryBuilder;
use tariffa_dto::notifications::{Mail, MailQuery, MailStatus, RetriedMail};

use crate::{
    platform::{
        db::OldRows,
        jobs::{self, JobKind},
        prelude::*,
    },
    records::pseudonym::Pseudonym,
};

/// A secret is empty once it is wiped.
fn fill_in(body: String, secret: Option<String>, show_secret: bool) -> String {
    let Some((secret, (before, after))) = secret.zip(body.rsplit_once("{secret}")) else { return body };
    let shown = if show_secret && !secret.is_empty() { &secret } else { "(link hidden)" };
    format!("{before}{shown}{after}")
}

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid], show_secrets: bool) -> Result<Vec<Mail>> {
    let rows = query!(
        "select id, customer_id, recipient, subject, body, secret, invoice_id, credit_note_id, status,
            created_at, order_id
        from mails where id = any($1) order by id desc",
        ids
    )
    .fetch_all(db)
    .await?;
    Ok(column(rows, |row| Mail {
        id: row.id,
        customer_id: row.customer_id,
        recipient: row.recipient,
        subject: row.subject,
        body: fill_in(row.body, row.secret, show_secrets),
        invoice_id: row.invoice_id,
        credit_note_id: row.credit_note_id,
        order_id: row.order_id,
        status: row.status,
        created_at: row.created_at,
    }))
}

pub async fn list(app: &App, query: &MailQuery, show_secrets: bool) -> Result<Page<Mail>> {
    QueryBuilder::new("select id from mails where true")
        .and("customer_id = ", query.customer_id)
        .page(&app.pool, query, async |db, ids| by_ids(db, ids, show_secrets).await)
        .await
}

/// `None` if it was sent already, or has been deleted.
pub async fn to_send(app: &App, id: MailId) -> Result<Option<Mail>> {
    Ok(by_ids(app, &[id.0], true).await?.pop().filter(|mail| mail.status != MailStatus::Sent))
}

/// The mail that makes up for a document's missing e-invoice.
pub async fn late_e_invoice(db: impl PgExecutor<'_>, document: Uuid) -> Result<Option<MailId>> {
    let select = query_scalar!(
        "select id from mails where needs_e_invoice and coalesce(credit_note_id, invoice_id) = $1",
        document
    );
    Ok(select.fetch_optional(db).await?)
}

pub async fn set_status(app: &App, id: MailId, status: MailStatus) -> Result<()> {
    query!(
        "update mails set status = $2, secret = case when $2 = 'sent' then left(secret, 0) else secret end
        where id = $1 and status not in ('sent', $2)",
        id.to_sql(),
        status.to_sql()
    )
    .execute(app)
    .await?;
    Ok(())
}

/// Records that nobody will try to send it again.
pub async fn give_up(tx: &mut Tx, id: MailId) -> Result<()> {
    query!(
        "update mails set status = 'failed', secret = left(secret, 0) where id = $1 and status <> 'sent'",
        id.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Mail whose job was dismissed stays as it is: a person has decided against it.
pub async fn retry_failed(app: &'static App, caller: &Caller) -> Result<RetriedMail> {
    let mut tx = app.begin().await?;
    let ids = jobs::revive_all(&mut tx, JobKind::SendMail).await?;

    query!("update mails set status = 'queued' where id = any($1) and status = 'failed'", &ids)
        .execute(&mut tx)
        .await?;
    let mails = ids.len() as i64;
    Audit::new("mail.retried", format!("Retried the failed mail ({mails})")).record(&mut tx, caller);
    tx.commit().await.and(Ok(RetriedMail { mails }))
}

pub async fn anonymise(tx: &mut Tx, customer: &Pseudonym) -> Result<()> {
    let unsent = query_scalar!(
        "select id from mails where customer_id = $1 and status in ('queued', 'failed')",
        customer.id.to_sql()
    )
    .fetch_all(&mut *tx)
    .await?;
    jobs::cancel(tx, &unsent.to_sql()).await?;
    query!(
        "update mails set recipient = $2, subject = 'Erased', body = '', secret = null,
            status = case status when 'sent' then 'sent' else 'unsent' end
        where customer_id = $1",
        customer.id.to_sql(),
        customer.email
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Deletes the old ones of a page, unless they are still to be sent.
pub async fn prune_page(app: &App, page: OldRows) -> Result<Option<Uuid>> {
    let old = query_scalar!(
        "select id from (select id, created_at from mails where id > $1 order by id limit $2) page
        where created_at < $3 order by id",
        page.after,
        page.limit,
        page.before.to_sql()
    )
    .fetch_all(app)
    .await?
    .to_sql();
    query!(
        "delete from mails where id = any($1) and status <> 'queued'
            and id not in (select subject_id from jobs where kind = 'send_mail')",
        &old
    )
    .execute(app)
    .await?;
    Ok(old.last().copied())
}
