//! The installation's settings.

mod setup;
mod store;

pub use setup::{prepare, register_server};
pub use store::{
    accounting, anything_sold, leave_threshold, lock_seller_and_tax, logo, refuse_usage_before, save,
    set_clock, set_currency, set_logo, set_usage_pruned_until, usage_pruned_until,
};
