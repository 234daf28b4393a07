//! Subscriptions: their state, their schedule and the invoices that fall due for them.

pub mod changes;
mod lifecycle;
mod references;
mod routes;
mod schedule;
pub mod store;
pub mod view;

pub use lifecycle::{Running, save_all};
pub use routes::routes;
pub use schedule::Position;
pub use store::SubscriptionRow;
