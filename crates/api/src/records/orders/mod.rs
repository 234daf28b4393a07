//! Orders.

mod expiry;
mod limits;
mod row;
mod store;
mod view;
mod with_terms;

pub use expiry::{anonymise, due_for_cancelling, due_for_release, end_expired_holds};
pub use limits::{UnpaidCounts, check_may_hold, check_not_bought, had_trial, may_hold};
pub use row::OrderRow;
pub use store::{
    customer_of, is_replaced, load, load_one, newest_waiting, read, rejected, replaced_chain, replacement,
    with_reserve,
};
pub use view::{OrderContext, get, list, present};
pub use with_terms::OrderWithTerms;
