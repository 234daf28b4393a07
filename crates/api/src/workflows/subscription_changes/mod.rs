mod edit;
mod updates;

pub use edit::{SubscriptionEdit, restore, suspend};
pub use updates::{update_by_staff, update_own};
