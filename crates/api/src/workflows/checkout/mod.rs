//! Placing an order: `quote` prices the choice, `place` stores it, and `payment` starts its charge.
//! Changes of plan and top-ups are bought here too.

mod auto_top_up;
mod buyer;
mod change;
mod coupon;
mod funding;
mod payment;
mod place;
mod quote;
mod top_up;

pub use auto_top_up::TopUpAutomatically;
pub use buyer::Buyer;
pub use change::request_change;
pub use payment::pay_order;
pub use place::place_order;
pub use quote::quote;
pub use top_up::request_top_up;
