//! The background work of a node.

mod pruning;
mod retention;
mod sandbox_clock;
mod schedule;
mod worker;

pub use sandbox_clock::{release_clock, set_clock};
pub use schedule::run_now;
pub use worker::run;
