//! Metering: counting events exactly once, and holding them to allowances and ceilings.

mod ceiling;
mod changes;
mod intake;
mod located;
mod meters;
mod naming;
mod notices;
mod recording;
pub mod retention;
mod routes;
pub mod store;
mod summary;
mod tally;

pub use ceiling::Ceilings;
pub use intake::{authorize, report};
pub use meters::{Counter, quantities};
pub use recording::{Mode, Verdict, record};
pub use routes::routes;
