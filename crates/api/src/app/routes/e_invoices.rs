//! E-invoices.

use tariffa_dto::e_invoices::*;

use crate::{
    gateways::e_invoice::{archive, file},
    platform::{
        http::{DocumentFile, Download},
        prelude::*,
    },
    records::invoices::DocumentId,
};

pub fn routes(api: &mut Api) {
    api.route(get_e_invoice)
        .route(get_e_credit_note)
        .route(staff_get_e_invoice)
        .route(staff_get_e_credit_note)
        .route(export_e_invoices);
}

async fn get_e_invoice(call: Call<GetEInvoice>) -> Result<DocumentFile> {
    file(call.app, DocumentId::Invoice(call.id), call.caller.owner(), call.query.format).await
}

async fn get_e_credit_note(call: Call<GetECreditNote>) -> Result<DocumentFile> {
    file(call.app, DocumentId::CreditNote(call.id), call.caller.owner(), call.query.format).await
}

async fn staff_get_e_invoice(call: Call<StaffGetEInvoice>) -> Result<DocumentFile> {
    file(call.app, DocumentId::Invoice(call.id), None, call.query.format).await
}

async fn staff_get_e_credit_note(call: Call<StaffGetECreditNote>) -> Result<DocumentFile> {
    file(call.app, DocumentId::CreditNote(call.id), None, call.query.format).await
}

async fn export_e_invoices(call: Call<ExportEInvoices>) -> Result<Download> {
    archive(call.app, call.query).await
}
