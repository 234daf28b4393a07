//! Attempts to move money, and the gateways that carry them. What a payment pays for is the
//! business of `collection`.

mod row;
mod store;

pub use row::PaymentRow;
pub use store::{
    attach_reference, claim_checks, exists, get, list, load_row, pending_after, receipts, returns_of, rows,
};
