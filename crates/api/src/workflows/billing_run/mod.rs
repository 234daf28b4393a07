//! Invoicing, renewing and ending subscriptions.

mod ending;
mod preview;
mod run;
mod trial_reminder;

pub use ending::end_subscription;
pub use preview::preview;
pub use run::{BillSubscriptions, run};
pub use trial_reminder::RemindOfTrials;
