//! Subscriptions: their state, their schedule and the invoices that fall due for them.

mod lifecycle;
mod references;
mod row;
mod schedule;
mod store;
mod upcoming;
mod view;

pub use lifecycle::{SubscriptionState, save_all};
pub use references::anonymise;
pub use row::SubscriptionRow;
pub use schedule::BillingPosition;
pub use store::{
    count_due, due_for_billing, lock, lock_ids, lock_one, lock_running, read, read_running, running_ids,
};
pub use upcoming::{Upcoming, first_upcoming, next_invoice_date, upcoming_groups};
pub use view::{get, list, list_schedule};
