//! Bank statements: storing their entries once, and booking each as what it is for.
//!
//! An import first stores the entries that are new, and then reads each for references. What leaves any
//! doubt waits for a person.

mod automatic;
mod booking;
mod by_staff;
mod mistyped;
mod reading;
mod storing;
mod suggestions;
mod undoing;

pub use automatic::{Progress, match_some};
pub use by_staff::{ignore, ignore_outgoing, match_by_staff};
pub use storing::store_day;
pub use suggestions::suggest;
pub use undoing::unmatch;
