mod failures;
pub mod outcomes;
mod receipts;
pub mod refunds;
mod reversals;
mod withdrawal;

pub use failures::give_up;
pub use outcomes::{Report, settle};
pub use receipts::{allocate, can_start, least_price, receive};
pub use refunds::{book_unplanned, refund};
pub use reversals::{counter_entry, reinstate, reverse, reverse_by_staff};
