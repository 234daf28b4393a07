//! Entries as the API shows them.

use sqlx::QueryBuilder;
use tariffa_dto::bank_entries::{BankEntry, BankEntryQuery};

use crate::{platform::prelude::*, records::mandates::masked};

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<BankEntry>> {
    let rows = query!(
        r#"select id, amount, booked_on, text, status, name, iban, note, customer_id,
            (select name from customers c where c.id = e.customer_id) as customer_name,
            array(select payment_id from bank_entry_payments where entry_id = e.id order by 1 limit 20)
                as "payment_ids!: Vec<PaymentId>"
        from bank_entries e where id = any($1) order by id desc"#,
        ids
    );
    Ok(column(rows.fetch_all(db).await?, |row| BankEntry {
        id: row.id,
        amount: row.amount,
        booked_on: row.booked_on,
        text: row.text,
        status: row.status,
        name: row.name,
        iban: row.iban.as_deref().map(masked).filter(|masked| !masked.is_empty()),
        note: row.note,
        customer_id: row.customer_id,
        customer_name: row.customer_name,
        payment_ids: row.payment_ids,
    }))
}

pub async fn get(app: &App, id: BankEntryId) -> Result<BankEntry> {
    by_ids(app, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &BankEntryQuery) -> Result<Page<BankEntry>> {
    QueryBuilder::new("select id from bank_entries where true")
        .and("status = ", query.status)
        .and("customer_id = ", query.customer_id)
        .page(&app.pool, query, async |db, ids| by_ids(db, ids).await)
        .await
}

pub async fn count_needing_attention(app: &App) -> Result<i64> {
    let count = query_scalar!(
        r#"select count(*) as "count!" from bank_entries where status = 'unmatched' and needs_attention"#
    );
    Ok(count.fetch_one(app).await?)
}
