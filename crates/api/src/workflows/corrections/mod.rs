mod adjustments;
mod manual_payments;
mod one_off;

pub use adjustments::{credit_invoice, reinstate, write_off};
pub use manual_payments::{record_for_customer, record_for_invoice, record_for_order};
pub use one_off::issue_one_off;
