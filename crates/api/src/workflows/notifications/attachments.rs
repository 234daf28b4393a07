//! The files that go with a mail.

use tariffa_dto::{e_invoices::EInvoiceFormat, notifications::Mail};

use crate::{
    gateways::{e_invoice, pdf},
    platform::{http::DocumentFile, prelude::*},
    records::{
        customers::Accounts,
        invoices::DocumentId,
        mail::{self, EmailMessage},
    },
};

/// An e-invoice that lacks data does not hold its mail back. It gets a mail of its own, which fails and so
/// stays before staff until they have made the data up.
pub async fn attachments(app: &'static App, mail: &Mail) -> Result<Vec<DocumentFile>> {
    let (document, id) = match (mail.credit_note_id, mail.invoice_id, mail.order_id) {
        (Some(note), ..) => (DocumentId::CreditNote(note), note.0),
        (_, Some(invoice), _) => (DocumentId::Invoice(invoice), invoice.0),
        (.., Some(order)) => return Ok(vec![pdf::pro_forma(app, order, None).await?]),
        _ => return Ok(Vec::new()),
    };
    let plain = async || match document {
        DocumentId::CreditNote(note) => pdf::credit_note(app, note, None).await,
        DocumentId::Invoice(invoice) => pdf::invoice(app, invoice, None).await,
    };
    let account = Accounts::read(app, &[mail.customer_id]).await?.get(mail.customer_id)?;
    let Some(format) = account.profile.as_ref().and_then(|profile| profile.e_invoice_format) else {
        return Ok(vec![plain().await?]);
    };
    match e_invoice::file(app, document, None, format).await {
        Ok(file) if format == EInvoiceFormat::FacturX => Ok(vec![file]),
        Ok(file) => Ok(vec![plain().await?, file]),
        Err(error)
            if error.code() == e_invoice::INCOMPLETE
                && mail::late_e_invoice(app, id).await? != Some(mail.id) =>
        {
            let file = plain().await?;
            send_later(app, mail, id, file.name.trim_end_matches(".pdf")).await.and(Ok(vec![file]))
        }
        Err(error) => Err(error),
    }
}

async fn send_later(app: &'static App, first: &Mail, document: Uuid, number: &str) -> Result<()> {
    let mut tx = app.begin().await?;
    let account = Accounts::lock(&mut tx, &[first.customer_id]).await?.get(first.customer_id)?;
    if mail::late_e_invoice(&mut tx, document).await?.is_none() {
        let text =
            format!("Here is {number} as an e-invoice. It is the document that you already have as a PDF.");
        let (invoice_id, credit_note_id) = (first.invoice_id, first.credit_note_id);
        let email = EmailMessage::new(format!("E-invoice for {number}"), text);
        account.mail(&mut tx, EmailMessage { invoice_id, credit_note_id, needs_e_invoice: true, ..email });
    }
    tx.commit().await
}
