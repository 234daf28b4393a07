//! Invoices, credit notes and statements.

use tariffa_dto::invoices::*;

use crate::{
    gateways::pdf,
    platform::{http::DocumentFile, prelude::*},
    records::{customers, invoices, ledger},
};

pub fn routes(api: &mut Api) {
    api.route(list_invoices)
        .route(get_invoice)
        .route(get_invoice_pdf)
        .route(get_credit_note_pdf)
        .route(staff_get_invoice_pdf)
        .route(staff_get_credit_note_pdf)
        .route(list_credit_notes)
        .route(get_statement)
        .route(staff_list_invoices)
        .route(staff_get_invoice)
        .route(staff_list_credit_notes)
        .route(staff_get_statement);
}

async fn list_invoices(call: Call<ListInvoices>) -> Result<Page<Invoice>> {
    let InvoiceQuery { limit, cursor, status, archived } = call.query;
    let customer_id = Some(call.caller.customer()?);
    invoices::list(
        call.app,
        &StaffInvoiceQuery { limit, cursor, status, archived, customer_id, ..Default::default() },
    )
    .await
}

async fn get_invoice(call: Call<GetInvoice>) -> Result<Invoice> {
    invoices::get(call.app, call.id, call.caller.owner()).await
}

async fn get_invoice_pdf(call: Call<GetInvoicePdf>) -> Result<DocumentFile> {
    pdf::invoice(call.app, call.id, call.caller.owner()).await
}

async fn get_credit_note_pdf(call: Call<GetCreditNotePdf>) -> Result<DocumentFile> {
    pdf::credit_note(call.app, call.id, call.caller.owner()).await
}

async fn staff_get_invoice_pdf(call: Call<StaffGetInvoicePdf>) -> Result<DocumentFile> {
    pdf::invoice(call.app, call.id, None).await
}

async fn staff_get_credit_note_pdf(call: Call<StaffGetCreditNotePdf>) -> Result<DocumentFile> {
    pdf::credit_note(call.app, call.id, None).await
}

async fn list_credit_notes(call: Call<ListCreditNotes>) -> Result<Page<CreditNote>> {
    invoices::credit_notes(call.app, call.caller.owner(), &call.query).await
}

async fn get_statement(call: Call<GetStatement>) -> Result<Page<StatementLine>> {
    ledger::statement(call.app, &call.caller, call.caller.customer()?, &call.query).await
}

async fn staff_list_invoices(call: Call<StaffListInvoices>) -> Result<Page<Invoice>> {
    invoices::list(call.app, &call.query).await
}

async fn staff_get_invoice(call: Call<StaffGetInvoice>) -> Result<Invoice> {
    invoices::get(call.app, call.id, None).await
}

async fn staff_list_credit_notes(call: Call<StaffListCreditNotes>) -> Result<Page<CreditNote>> {
    invoices::credit_notes(call.app, None, &call.query).await
}

async fn staff_get_statement(call: Call<StaffGetStatement>) -> Result<Page<StatementLine>> {
    let customer = customers::get(call.app, call.id).await?.id;
    ledger::statement(call.app, &call.caller, customer, &call.query).await
}
