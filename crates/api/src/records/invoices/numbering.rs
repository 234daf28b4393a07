//! Document numbers without gaps.

use crate::platform::{db::Lock, prelude::*};

#[derive(Clone, Copy)]
pub enum Series {
    Invoice,
    CreditNote,
}

pub struct DocumentNumber {
    pub serial: i64,
    pub number: String,
}

/// Takes the next `count` numbers. Every other issuer waits from here until the
/// commit, so this comes late in a transaction. Queued writes stay queued, to go in one statement
/// with the documents.
pub async fn take_numbers(tx: &mut Tx, series: Series, count: usize) -> Result<Vec<DocumentNumber>> {
    let numbering = tx.installation.numbering.clone();
    let (name, lock, prefix) = match series {
        Series::Invoice => ("invoice", Lock::InvoiceNumbers, numbering.invoice_prefix),
        Series::CreditNote => ("credit_note", Lock::CreditNoteNumbers, numbering.credit_note_prefix),
    };
    tx.locking(lock);
    let first = query_scalar!(
        r#"update document_counters set next = next + $2 where series = $1 returning next - $2 as "first!""#,
        name,
        count as i64
    )
    .fetch_one(tx.ahead_of_writes())
    .await?;
    let width = usize::from(numbering.digits);
    Ok((first..)
        .take(count)
        .map(|serial| DocumentNumber { serial, number: format!("{prefix}{serial:0width$}") })
        .collect())
}

/// For work that issues a credit note before an invoice, against the order of locks.
pub async fn lock_numbers(tx: &mut Tx) -> Result<()> {
    take_numbers(tx, Series::Invoice, 0).await.map(drop)
}

pub async fn next_invoice_serial(app: &App) -> Result<i64> {
    Ok(query_scalar!("select next from document_counters where series = 'invoice'").fetch_one(app).await?)
}

pub async fn start_invoices_at(tx: &mut Tx, serial: u32) -> Result<()> {
    if serial == 0 {
        return Err(Error::invalid("/next_invoice_number", "must be at least 1"));
    }
    let changed = query!(
        "update document_counters set first = case when next = first then $1 else first end, next = $1
        where series = 'invoice' and next in (first, $1)",
        i64::from(serial)
    )
    .execute(tx)
    .await?;
    if changed.rows_affected() == 0 {
        let reason = "cannot change once an invoice is issued";
        return Err(Error::conflict("numbering_started", format!("The next number {reason}."))
            .at("/next_invoice_number", reason));
    }
    Ok(())
}
