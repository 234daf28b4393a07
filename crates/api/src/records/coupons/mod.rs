//! Coupons, and the orders that redeem them.

mod redemptions;
mod store;

pub use redemptions::{give_back, is_held_by, redeem, used_up};
pub use store::{create, find, get, list, update};
