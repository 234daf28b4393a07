//! Attempts to move money.

mod awaited;
mod row;
mod store;
mod view;

pub use awaited::{pending_among, reference_for, transfer_for, transfer_request};
pub use row::PaymentRow;
pub use store::{
    anonymise, attach_reference, claim_checks, exists, load_row, pending_after, receipts, returns_of, rows,
};
pub use view::{get, list};
