//! Debits and batches as collection works on them.

use sqlx::types::Json;
use tariffa_dto::settings::Seller;

use crate::platform::prelude::*;

pub struct BatchRow {
    pub id: DebitBatchId,
    pub reference: String,
    pub seller: Json<Seller>,
    pub count: i64,
    pub total: Money,
    pub is_cancelled: bool,
    pub created_at: Timestamp,
}

#[derive(Clone)]
pub struct DebitRow {
    pub payment_id: PaymentId,
    /// The end-to-end id.
    pub reference: String,
    pub batch_id: DebitBatchId,
    pub mandate_id: MandateId,
    pub invoice_id: InvoiceId,
    pub customer_id: CustomerId,
    pub amount: Money,
    pub collect_on: Date,
    pub return_code: Option<String>,
}

batched! {
    DebitRow;
    "insert into debits (payment_id, reference, batch_id, mandate_id, invoice_id, customer_id, amount,
        collect_on)
    select * from unnest($1::uuid[], $2::text[], $3::uuid[], $4::uuid[], $5::uuid[], $6::uuid[],
        $7::numeric[], $8::date[])";
    payment_id, reference, batch_id, mandate_id, invoice_id, customer_id, amount, collect_on
}

macro_rules! select_debits {
    ($filter:literal, $value:expr) => {
        query_as!(
            DebitRow,
            "select payment_id, reference, batch_id, mandate_id, invoice_id, customer_id, amount, collect_on,
                return_code
            from debits where "
                + $filter,
            $value
        )
    };
}

impl BatchRow {
    /// After the debits' payments.
    pub async fn insert(&self, tx: &mut Tx, debits: Vec<DebitRow>) -> Result<()> {
        query!(
            "insert into debit_batches (id, reference, seller, count, total, is_cancelled, created_at)
            values ($1, $2, $3, $4, $5, false, $6)",
            self.id.to_sql(),
            self.reference,
            self.seller as _,
            self.count,
            self.total.to_sql(),
            self.created_at.to_sql()
        )
        .execute(&mut *tx)
        .await?;
        debits.into_iter().for_each(|debit| tx.write(debit));
        Ok(())
    }
}

impl DebitRow {
    /// `None` takes a return back.
    pub async fn set_returned(&self, tx: &mut Tx, code: Option<&str>) -> Result<()> {
        query!(
            "update debits set return_code = $2, returned_on = $3 where payment_id = $1",
            self.payment_id.to_sql(),
            code,
            code.map(|_| tx.today)
        )
        .execute(tx)
        .await?;
        Ok(())
    }
}

pub async fn find_batch(db: impl PgExecutor<'_>, id: DebitBatchId) -> Result<Option<BatchRow>> {
    Ok(query_as!(
        BatchRow,
        "select id, reference, seller, count, total, is_cancelled, created_at from debit_batches
        where id = $1",
        id.to_sql()
    )
    .fetch_optional(db)
    .await?)
}

pub async fn batch(db: impl PgExecutor<'_>, id: DebitBatchId) -> Result<BatchRow> {
    find_batch(db, id).await?.ok_or_else(Error::not_found)
}

pub async fn batches_named(app: &App, references: &[String]) -> Result<Vec<(String, DebitBatchId)>> {
    let rows = query!("select reference, id from debit_batches where reference = any($1)", references);
    Ok(column(rows.fetch_all(app).await?, |row| (row.reference, row.id)))
}

pub async fn cancel_batch(tx: &mut Tx, id: DebitBatchId) -> Result<()> {
    query!("update debit_batches set is_cancelled = true where id = $1", id.to_sql()).execute(tx).await?;
    Ok(())
}

/// In the order of their days.
pub async fn of_batch(db: impl PgExecutor<'_>, id: DebitBatchId) -> Result<Vec<DebitRow>> {
    Ok(select_debits!("batch_id = $1 order by collect_on, payment_id", id.to_sql()).fetch_all(db).await?)
}

pub async fn of_payments(db: impl PgExecutor<'_>, payments: &[PaymentId]) -> Result<Vec<DebitRow>> {
    Ok(select_debits!("payment_id = any($1)", &payments.to_sql()).fetch_all(db).await?)
}

pub async fn with_references(app: &App, references: &[String]) -> Result<Vec<DebitRow>> {
    Ok(select_debits!("reference = any($1)", references).fetch_all(app).await?)
}

/// The days on which the invoice's debits came back, earliest first.
pub async fn returns_of(tx: &mut Tx, invoice: InvoiceId) -> Result<Vec<Date>> {
    Ok(query_scalar!(
        r#"select returned_on as "day!" from debits where invoice_id = $1 and returned_on is not null
        order by 1"#,
        invoice.to_sql()
    )
    .fetch_all(tx)
    .await?)
}

/// Of all that came back under this debit's mandate.
pub async fn return_codes(tx: &mut Tx, debit: &DebitRow) -> Result<Vec<String>> {
    Ok(query_scalar!(
        r#"select return_code as "code!" from invoices i join debits d on d.invoice_id = i.id
        where i.customer_id = $1 and d.mandate_id = $2 and return_code is not null"#,
        debit.customer_id.to_sql(),
        debit.mandate_id.to_sql()
    )
    .fetch_all(tx)
    .await?)
}
