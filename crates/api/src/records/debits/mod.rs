//! Direct debits and their batches.

mod store;
mod view;

pub use store::{
    BatchRow, DebitRow, batch, batches_named, cancel_batch, find_batch, of_batch, of_payments, return_codes,
    returns_of, with_references,
};
pub use view::{get_batch, list, list_batches, waiting};
