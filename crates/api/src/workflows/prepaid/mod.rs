//! Money that goes into a prepaid balance, or comes back out. `metering` draws on it; `checkout` sells it.

mod returning;
mod topping_up;

pub use returning::{return_balance, take_back};
pub use topping_up::{check_prepaid, complete, fail_top_up, set_standing_order, top_up_if_low, top_up_total};
