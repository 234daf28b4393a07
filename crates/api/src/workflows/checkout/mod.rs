//! Placing an order: `quote` prices the choice, `place` stores it, and `payment` starts its charge.

mod payment;
mod place;
mod quote;

pub use payment::pay_order;
pub use place::place_order;
pub use quote::{agreement, quote};
