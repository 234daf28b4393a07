//! Metering: counting events exactly once, and holding them to allowances and ceilings.

mod intake;
mod naming;
mod notices;
mod recording;
mod resolved_event;
pub mod summary;
mod tally;

pub use intake::{authorize, report};
pub use notices::ThresholdCrossing;
pub use recording::{Mode, Verdict, record};
pub use resolved_event::ResolvedEvent;
