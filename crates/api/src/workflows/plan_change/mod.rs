//! Changing a subscription's plan: `choice` decides what and when, `pricing` what it costs, and `apply` makes
//! it. A customer pays for it in `checkout`.

mod apply;
mod choice;
mod dropping;
mod emails;
mod offer;
mod price_move;
mod pricing;
mod scheduled;
mod switch_over;

pub use apply::{apply, apply_or_fail, reprice};
pub use choice::{choices, choose};
pub use dropping::{drop_open, drop_past_term, fail, withdraw};
pub use emails::plan;
pub use offer::{Offer, keep_for_later, lock_for_change, make_room, offer, quote};
pub use price_move::move_prices;
pub use pricing::Invoicing;
pub use scheduled::ApplyScheduledChanges;
