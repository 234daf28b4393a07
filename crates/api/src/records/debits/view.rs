//! Debits and batches as the API shows them.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_banking::sepa::ReturnReason;
use tariffa_dto::{
    common::PageQuery,
    direct_debits::{Debit, DebitBatch, DebitBatchStatus, WaitingDebits},
};

use crate::{platform::prelude::*, records::mandates::debit_day};

async fn batches(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<DebitBatch>> {
    let rows = query!(
        r#"select b.id, b.reference, b.count, b.total, b.is_cancelled, b.created_at,
            min(d.collect_on) as "first_on!", max(d.collect_on) as "last_on!", count(d.return_code)
                as "returned!",
            count(*) filter (where (select status from payments where id = d.payment_id) = 'pending')
                as "pending!"
        from debit_batches b join debits d on d.batch_id = b.id
        where b.id = any($1) group by b.id order by b.id desc"#,
        ids
    )
    .fetch_all(db)
    .await?;
    Ok(column(rows, |row| DebitBatch {
        id: row.id,
        reference: row.reference,
        status: match row.pending {
            _ if row.is_cancelled => DebitBatchStatus::Cancelled,
            0 => DebitBatchStatus::Settled,
            _ => DebitBatchStatus::Open,
        },
        count: row.count,
        total: row.total,
        first_on: row.first_on,
        last_on: row.last_on,
        pending: row.pending,
        returned: row.returned,
        created_at: row.created_at,
    }))
}

pub async fn get_batch(app: &App, id: DebitBatchId) -> Result<DebitBatch> {
    batches(app, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list_batches(app: &App, query: &PageQuery) -> Result<Page<DebitBatch>> {
    QueryBuilder::new("select id from debit_batches where true")
        .page(&app.pool, query, async |db, ids| batches(db, ids).await)
        .await
}

pub async fn list(app: &App, batch: DebitBatchId, query: &PageQuery) -> Result<Page<Debit>> {
    let load = async |db: &mut PgConnection, ids: &[Uuid]| {
        let rows = query!(
            "select d.payment_id, d.customer_id, m.holder, d.invoice_id, i.number, d.amount, d.collect_on,
                p.status, d.return_code
            from debits d join payments p on p.id = d.payment_id join mandates m on m.id = d.mandate_id
                join invoices i on i.id = d.invoice_id
            where d.payment_id = any($1) order by d.payment_id desc",
            ids
        );
        Ok(column(rows.fetch_all(db).await?, |row| Debit {
            payment_id: row.payment_id,
            customer_id: row.customer_id,
            holder: row.holder,
            invoice_id: row.invoice_id,
            invoice_number: row.number,
            amount: row.amount,
            collect_on: row.collect_on,
            status: row.status,
            return_reason: row
                .return_code
                .map(|code| format!("{} ({code})", ReturnReason::of(&code).wording)),
        }))
    };
    QueryBuilder::new("select id from (select payment_id as id, batch_id from debits) d where true")
        .and("batch_id = ", Some(batch))
        .page(&app.pool, query, load)
        .await
}

pub async fn waiting(app: &App) -> Result<WaitingDebits> {
    let moment = app.moment().await?;
    Ok(query_as!(
        WaitingDebits,
        r#"select count(*) as "count!", coalesce(sum(balance), 0) as "total!: Money",
            min(debit_on) as first_on
        from invoices where debit_on <= $1 and pending_payment_id is null"#,
        debit_day(&moment, moment.today)
    )
    .fetch_one(app)
    .await?)
}
