//! Invoices and credit notes as the API shows them.

use sqlx::{QueryBuilder, types::Json};
use tariffa_dto::{
    invoices::{CreditNote, CreditNoteQuery, Invoice, StaffInvoiceQuery},
    payments::{BankTransfer, PendingPayment},
    settings::Seller,
};

use super::row::InvoiceRow;
use crate::{
    platform::{auth::is_visible, installation::Installation, prelude::*},
    records::customers,
};

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Invoice>> {
    let rows = query!(
        r#"select id, number, kind, customer_id, order_id, subscription_id, status, collection, archived,
            issued_on, paid_on, charge_on, chased_from, carried_forward, currency, seller, buyer,
            prices_include_tax, tax_exempt_reason, footer, lines, credited_lines, taxes, net, tax, total,
            paid, credited, written_off, balance, failed_payments, last_failure, pending_payment_id,
            tax_treatment, debit_on,
            (select checkout_url from payments p where p.id = i.pending_payment_id),
            (select seller from installation) as "seller_now!: Json<Seller>"
        from invoices i where id = any($1) order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?;
    Ok(column(rows, |row| Invoice {
        pending_payment: row
            .pending_payment_id
            .map(|id| PendingPayment { id, checkout_url: row.checkout_url }),
        bank_transfer: row.balance.is_positive().then(|| BankTransfer {
            amount: row.balance,
            reference: row.number.clone(),
            instructions: row.seller_now.bank_details(),
        }),
        id: row.id,
        number: row.number,
        kind: row.kind,
        customer_id: row.customer_id,
        order_id: row.order_id,
        subscription_id: row.subscription_id,
        status: row.status,
        collection: row.collection,
        archived: row.archived,
        issued_on: row.issued_on,
        paid_on: row.paid_on,
        charge_on: row.charge_on,
        chased_from: row.chased_from,
        carried_forward: row.carried_forward,
        currency: row.currency,
        seller: row.seller.0,
        buyer: row.buyer.0,
        prices_include_tax: row.prices_include_tax,
        tax_exempt_reason: row.tax_exempt_reason,
        tax_treatment: row.tax_treatment,
        debit_on: row.debit_on,
        footer: row.footer,
        lines: row.lines.0,
        credited_lines: row.credited_lines.0,
        taxes: row.taxes.0,
        net: row.net,
        tax: row.tax,
        total: row.total,
        paid: row.paid,
        credited: row.credited,
        written_off: row.written_off.unwrap_or_default(),
        balance: row.balance,
        failed_payments: row.failed_payments,
        last_failure: row.last_failure,
    }))
}

/// With an `owner`, another customer's invoice is not found.
pub async fn get(app: &App, id: InvoiceId, owner: Option<CustomerId>) -> Result<Invoice> {
    by_ids(app, &[id.0])
        .await?
        .pop()
        .filter(|invoice| is_visible(invoice.customer_id, owner))
        .ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &StaffInvoiceQuery) -> Result<Page<Invoice>> {
    let mut select = QueryBuilder::new("select id from invoices where true")
        .and("customer_id = ", query.customer_id)
        .and("status = ", query.status)
        .and("collection = ", query.collection)
        .and("archived = ", query.archived);
    if let Some(subscription) = query.subscription_id {
        // Only the customer has an index.
        select
            .push(" and customer_id = (select customer_id from subscriptions where id = ")
            .push_bind(subscription)
            .push(") and ")
            .push_bind(subscription)
            .push(" in (select subscription_id from invoice_parts where invoice_id = invoices.id")
            .push(" union all select invoices.subscription_id)");
    }
    if let Some(search) = query.search.as_deref() {
        select.push(" and id = any(array(select id from invoices where number in (").push_bind(search);
        select.push(", upper(").push_bind(search).push(")) union all select id from invoices where ");
        customers::push_named(&mut select, search).push("))");
    }
    select.page(&app.pool, query, async |db, ids| by_ids(db, ids).await).await
}

async fn credit_notes_by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<CreditNote>> {
    let rows = query!(
        "select n.id, n.number, n.invoice_id, i.number as invoice_number, n.customer_id, n.issued_on,
            n.reason, i.currency, n.seller, i.buyer, i.prices_include_tax, i.tax_exempt_reason, n.lines,
            n.taxes, n.net, n.tax, n.total, i.tax_treatment
        from credit_notes n join invoices i on i.id = n.invoice_id where n.id = any($1) order by n.id desc",
        ids
    )
    .fetch_all(db)
    .await?;
    Ok(column(rows, |row| CreditNote {
        id: row.id,
        number: row.number,
        invoice_id: row.invoice_id,
        invoice_number: row.invoice_number,
        customer_id: row.customer_id,
        issued_on: row.issued_on,
        reason: row.reason,
        currency: row.currency,
        seller: row.seller.0,
        buyer: row.buyer.0,
        prices_include_tax: row.prices_include_tax,
        tax_exempt_reason: row.tax_exempt_reason,
        tax_treatment: row.tax_treatment,
        lines: row.lines.0,
        taxes: row.taxes.0,
        net: row.net,
        tax: row.tax,
        total: row.total,
    }))
}

pub async fn credit_note(app: &App, id: CreditNoteId, owner: Option<CustomerId>) -> Result<CreditNote> {
    credit_notes_by_ids(app, &[id.0])
        .await?
        .pop()
        .filter(|note| is_visible(note.customer_id, owner))
        .ok_or_else(Error::not_found)
}

pub async fn credit_notes(
    app: &App,
    owner: Option<CustomerId>,
    query: &CreditNoteQuery,
) -> Result<Page<CreditNote>> {
    QueryBuilder::new("select id from credit_notes where true")
        .and("customer_id = ", owner)
        .and("invoice_id = ", query.invoice_id)
        .page(&app.pool, query, async |db, ids| credit_notes_by_ids(db, ids).await)
        .await
}

pub fn pay_link(installation: &Installation, invoice: &InvoiceRow) -> String {
    format!("{}/account/invoices/{}", installation.public_url, invoice.id)
}
