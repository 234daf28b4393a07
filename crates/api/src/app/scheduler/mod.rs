//! Running the system: the scheduler, the sandbox clock, what needs a person, and `verify`.

mod pruning;
mod retention;
mod sandbox_clock;
mod schedule;
mod worker;

pub use sandbox_clock::{release, set};
pub use schedule::run_now;
pub use worker::run;
