//! Invoices and credit notes as PDF files.

mod bidi;
mod content;
mod layout;
mod sheet;
mod style;

use tariffa_einvoice::Document;
use tokio::sync::Semaphore;

pub use self::content::Content;
use crate::{
    platform::{http::DocumentFile, prelude::*, threads::blocking},
    records::{customers::Accounts, invoices, orders},
};

/// Drawing takes a core and some memory, so requests and mail queue for it.
static DRAWING: Semaphore = Semaphore::const_new(2);

/// With an `owner`, another customer's invoice is not found.
pub async fn invoice(app: &App, id: InvoiceId, owner: Option<CustomerId>) -> Result<DocumentFile> {
    draw(invoices::get(app, id, owner).await?.into(), None).await
}

pub async fn credit_note(app: &App, id: CreditNoteId, owner: Option<CustomerId>) -> Result<DocumentFile> {
    draw(invoices::credit_note(app, id, owner).await?.into(), None).await
}

pub async fn pro_forma(app: &App, id: OrderId, owner: Option<CustomerId>) -> Result<DocumentFile> {
    let (moment, order) = (app.moment().await?, orders::read(app, id, owner).await?);
    let account = Accounts::read(app, &[order.row.customer_id]).await?.get(order.row.customer_id)?;
    draw(Content::pro_forma(&moment, &order, &account), None).await
}

pub async fn factur_x(content: Content, e_invoice: Document) -> Result<DocumentFile> {
    draw(content, Some(e_invoice)).await
}

async fn draw(content: Content, e_invoice: Option<Document>) -> Result<DocumentFile> {
    let permit = DRAWING.acquire().await.map_err(Error::internal)?;
    blocking(move || {
        let _permit = permit;
        Ok(DocumentFile::pdf(&content.number, layout::draw(&content, e_invoice.as_ref())?))
    })
    .await
}
