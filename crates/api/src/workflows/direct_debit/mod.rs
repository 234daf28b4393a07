//! SEPA direct debit.
//!
//! A new invoice of a customer with a mandate announces its debit. A batch makes each such invoice a
//! pending payment, which the bank's statement or a person settles.

mod batches;
mod mandates;
mod outcomes;

pub use batches::{cancel_batch, confirm_batch, create_batch, file};
pub use mandates::{LapseMandates, give_mandate, revoke_mandate};
pub use outcomes::{collect, return_debit, undo_return};
