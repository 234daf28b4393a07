//! Changes to one subscription that move no money.

mod edit;
mod updates;

pub use edit::{restore, suspend};
pub use updates::{update_by_staff, update_own};
