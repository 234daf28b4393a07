//! Attempts to move money, and the gateways that carry them. What a payment pays for is the
//! business of `collection`.

pub mod gateway;
pub mod methods;
mod routes;
mod row;
mod sandbox;
pub mod store;
mod stripe;

pub use routes::routes;
pub use row::PaymentRow;
pub use stripe::{Stripe, events::object_of, returns};
