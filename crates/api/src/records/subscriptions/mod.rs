//! Subscriptions: their state, their schedule and the invoices that fall due for them.

mod lifecycle;
mod references;
mod schedule;
mod store;
mod view;

pub use lifecycle::{SubscriptionState, save_all};
pub use schedule::BillingPosition;
pub use store::{SubscriptionRow, lock, lock_one, lock_running, read, read_running, running_ids};
pub use view::{get, list, list_schedule};
