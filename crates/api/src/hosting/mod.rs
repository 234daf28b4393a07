//! Domains and hosting spaces: who holds which.

pub mod domains;
mod holdings;
pub mod names;
mod routes;
pub mod spaces;
pub mod store;

pub use holdings::{Holder, adopt, assign, follow, hold, is_available, needs_space, release};
pub use routes::routes;
