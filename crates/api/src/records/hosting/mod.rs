//! Domains and hosting spaces: who holds which.

mod holdings;
mod names;
mod spaces;
mod store;

pub use holdings::{Holder, adopt, assign, follow, hold, is_available, needs_space, release};
pub use names::{canonical, display};
pub use spaces::{confirm_wiped, create, update};
pub use store::{
    Owner, add_domain, domain, held_by, list_domains, list_spaces, lock_subscription, release_domain,
    rename_domain,
};
