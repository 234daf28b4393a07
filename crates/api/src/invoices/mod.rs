//! Invoices, credit notes and the credit that customers hold.

mod books;
mod credit;
mod issue;
mod letters;
pub mod numbering;
mod one_off;
pub mod pdf;
mod routes;
mod row;
pub mod store;

pub use books::Books;
pub use issue::{Draft, price};
pub use letters::pay_link;
pub use one_off::issue_one_off;
pub use routes::routes;
pub use row::{ChaseStage, InvoiceRow};
