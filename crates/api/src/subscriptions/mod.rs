//! Subscriptions: their state, their schedule and the invoices that fall due for them.

pub mod changes;
mod lifecycle;
mod routes;
pub mod store;
pub mod view;

pub use lifecycle::{Running, period_cost, save_all};
pub use routes::routes;
pub use store::SubscriptionRow;
