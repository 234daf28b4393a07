//! Domains and hosting spaces: who holds which.

mod domains;
mod holdings;
mod names;
mod pool;
mod resizing;
mod spaces;

pub use domains::{
    Claimant, Holder, anonymise, claim_domain, domain, domain_taken, domains_of, list_domains,
    release_domain, rename_domain,
};
pub use holdings::{Availability, adopt, assign, follow, hold, is_available, needs_space, release};
pub use names::{canonical, display};
pub use pool::{confirm_wiped, create_space, update_space};
pub use resizing::{move_spaces, plan_moves};
pub use spaces::list_spaces;
