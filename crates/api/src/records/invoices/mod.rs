//! Invoices, credit notes and the credit that customers hold.

mod numbering;
mod row;
mod store;

pub use numbering::{Series, next_invoice_serial, start_invoices_at, take};
pub use row::{ChaseStage, InvoiceRow};
pub use store::{
    PaidInvoice, covering, credit_note, credit_note_exists, credit_notes, customer_of, exists, get, list,
    load_row, mark_reviewed, of_order, rows, under_attempt, unsettled, with_money,
};
