//! Invoicing, renewing and ending subscriptions.

mod ending;
mod preview;
mod run;

pub use ending::end_subscription;
pub use preview::preview;
pub use run::{BillSubscriptions, run};
