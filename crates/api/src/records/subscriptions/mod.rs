//! Subscriptions: their state, their schedule and the invoices that fall due for them.

mod balances;
mod lifecycle;
mod pricing;
mod provisioning;
mod references;
mod row;
mod store;
mod upcoming;
mod view;

pub use balances::balances;
pub use lifecycle::{SubscriptionState, save_all};
pub use pricing::{next_invoice, priced};
pub use provisioning::{ItemEvents, announce_items};
pub use references::{anonymise, with_reference};
pub use row::SubscriptionRow;
pub use store::{
    count_due, due_for_billing, due_for_trial_reminder, due_today, lock, lock_ids, lock_one, lock_running,
    of_package, read, read_running, running_ids, with_balances,
};
pub use upcoming::{Upcoming, first_upcoming, next_invoice_date, upcoming_groups};
pub use view::{get, list, list_schedule};
