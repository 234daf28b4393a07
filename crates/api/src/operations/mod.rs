//! Running the system: the scheduler, the sandbox clock, what needs a person, and `verify`.

mod attention;
mod pruning;
mod retention;
mod routes;
pub mod sandbox_clock;
pub mod schedule;
mod turn;
pub mod verify;
pub mod worker;

pub use routes::routes;
