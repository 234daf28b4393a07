//! Applying what a gateway or a person says of a payment.

mod failures;
mod new_method;
mod outcomes;
mod purchases;
mod receipts;
mod refunds;
mod reversals;
mod withdrawal;

pub use failures::give_up;
pub use new_method::charge_debts;
pub use outcomes::{OutcomeReport, apply_outcomes, settle};
pub use purchases::pay_waiting;
pub use receipts::{allocate, pay_in_full, receive};
pub use refunds::{apply_refund_outcome, book_unplanned, complete_refund, post_refund};
pub use reversals::{counter_entry, reinstate, reverse};
pub use withdrawal::Withdrawn;
