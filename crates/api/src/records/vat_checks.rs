//! Questions to VIES and their answers, kept as evidence.

use sqlx::QueryBuilder;
use tariffa_domain::vat_number::VatNumber;
use tariffa_dto::{common::PageQuery, tax::VatCheck};

use crate::platform::{
    jobs::{self, JobKind},
    prelude::*,
};

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<VatCheck>> {
    Ok(query_as!(
        VatCheck,
        "select id, customer_id, vat_number, result, name, address, consultation_number, failure, checked_at
        from vat_checks where id = any($1) order by id desc",
        ids
    )
    .fetch_all(db)
    .await?)
}

pub async fn find(db: impl PgExecutor<'_>, id: VatCheckId) -> Result<Option<VatCheck>> {
    Ok(by_ids(db, &[id.0]).await?.pop())
}

pub async fn list(app: &App, customer: CustomerId, query: &PageQuery) -> Result<Page<VatCheck>> {
    QueryBuilder::new("select id from vat_checks where true")
        .and("customer_id = ", Some(customer))
        .page(&app.pool, query, async |db, ids| by_ids(db, ids).await)
        .await
}

/// Does nothing while the customer has a current check.
pub async fn start(tx: &mut Tx, id: VatCheckId, customer: CustomerId, number: &VatNumber) -> Result<()> {
    let insert = query!(
        "insert into vat_checks (id, customer_id, vat_number, result, is_current, checked_at)
        values ($1, $2, $3, 'pending', true, $4) on conflict do nothing",
        id.to_sql(),
        customer.to_sql(),
        number.to_string(),
        tx.now.to_sql()
    );
    if insert.execute(&mut *tx).await?.rows_affected() == 1 {
        jobs::enqueue(tx, JobKind::CheckVatNumber, id);
    }
    Ok(())
}

/// The current check no longer counts. One that has no answer is no evidence, and goes.
pub async fn supersede(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    query!(
        "with unanswered as (
            delete from vat_checks where customer_id = $1 and result in ('pending', 'unavailable'))
        update vat_checks set is_current = false
        where customer_id = $1 and is_current and result in ('valid', 'invalid')",
        customer.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// False if the check has been superseded or answered meanwhile.
pub async fn save_answer(tx: &mut Tx, check: &VatCheck) -> Result<bool> {
    let update = query!(
        "update vat_checks set result = $2, name = $3, address = $4, consultation_number = $5, failure = $6,
            checked_at = $7
        where id = $1 and result in ('pending', 'unavailable')",
        check.id.to_sql(),
        check.result.to_sql(),
        check.name,
        check.address,
        check.consultation_number,
        check.failure,
        tx.now.to_sql()
    );
    Ok(update.execute(tx).await?.rows_affected() == 1)
}

/// What a reverse-charge invoice rests on is kept with that invoice.
pub async fn erase(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    supersede(tx, customer).await?;
    query!(
        "delete from vat_checks where customer_id = $1
            and not exists (select from invoices where customer_id = $1
                and tax_treatment = 'reverse_charge')",
        customer.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}
