//! Customers, staff, their sessions, and API keys.

mod account;
pub mod api_keys;
pub mod customers;
pub mod members;
mod routes;
pub mod sessions;

pub use account::{Account, Accounts};
pub use routes::routes;
