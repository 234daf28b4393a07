//! Invoices, credit notes and the credit that customers hold.

mod books;
mod credit;
mod issue;
mod letters;
pub mod numbering;

pub mod pdf;
mod reopening;
mod routes;
mod row;
pub mod store;
mod wallet;
mod write_off;

pub use books::Books;
pub use credit::Crediting;
pub use issue::{Draft, price};
pub use letters::pay_link;

pub use routes::routes;
pub use row::{ChaseStage, InvoiceRow};
