//! What finance does by hand.

mod adjustments;
mod manual_payments;
mod one_off;
mod refund;
mod reversal;

pub use adjustments::{credit_invoice, reinstate, write_off};
pub use manual_payments::{SentFor, Transfer, record_for_customer, record_for_invoice, record_for_order};
pub use one_off::issue_one_off;
pub use refund::start_refund;
pub use reversal::reverse_by_staff;
