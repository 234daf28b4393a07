//! Invoices and credit notes.

mod documents;
mod due;
mod numbering;
mod periods;
mod row;
mod store;
mod view;

pub use documents::{CreditNoteRow, InvoiceDraft, InvoicePart, NewInvoiceRow, seller_party};
pub use due::{due_for_archiving, due_for_charging, due_for_chasing, due_for_debit};
pub use numbering::{
    DocumentNumber, Series, lock_numbers, next_invoice_serial, start_invoices_at, take_numbers,
};
pub use periods::{DistanceSales, DocumentId, distance_sales, issued_between};
pub use row::{ChaseStage, InvoiceRow};
pub use store::{
    BilledLines, PaidInvoice, covering, credit_note_exists, customer_of, exists, has_billed, load_row,
    numbers, of_order, rows, under_attempt, unsettled, with_money,
};
pub use view::{credit_note, credit_notes, get, list, pay_link};
