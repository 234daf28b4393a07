//! Quotes and orders. Paying for one is the business of `collection`.

mod limits;
mod order;
mod store;
mod view;

pub use limits::{UnpaidCounts, check_first_purchase, check_may_hold, may_hold};
pub use order::{OrderWithTerms, reference_for};
pub use store::{
    OrderRow, customer_of, end_expired_holds, insert, is_replaced, load, load_one, newest_waiting, rejected,
    replaced_chain, replacement, with_reserve,
};
pub use view::{Found, get, list, present};
