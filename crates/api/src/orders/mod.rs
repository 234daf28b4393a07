//! Quotes and orders. Paying for one is the business of `collection`.

mod holds;
pub mod limits;
mod order;
pub mod quote;
mod reserve;
mod routes;
pub mod store;
pub mod view;

pub use holds::ExpireHolds;
pub use order::{Placed, reference_for};
pub use routes::routes;
pub use store::OrderRow;
