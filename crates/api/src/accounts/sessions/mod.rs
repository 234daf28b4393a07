//! Logging in, staying logged in, and passwords.

pub(super) mod cookies;
mod login;
mod password;
mod store;

pub use login::{log_in_customer, log_in_staff};
pub use password::{change_password, confirm_password, request_reset, reset_password};
pub use store::{end_all, void_resets};
