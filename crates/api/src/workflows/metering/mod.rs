//! Metering: counting events exactly once, and holding them to allowances and ceilings.

mod intake;
mod lookup;
mod low_balance;
mod notices;
mod recording;
mod remembered;
mod resolved_event;
pub mod summary;
mod tally;
mod verdict;

pub use intake::{authorize, report};
pub use lookup::Holders;
pub use recording::record;
pub use resolved_event::{ResolvedEvent, is_in_future};
pub use tally::{Subscriptions, Tally};
pub use verdict::{Mode, Verdict};
