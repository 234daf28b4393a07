//! Registering, logging in, and changing customers and staff.

mod address_change;
pub mod customer_changes;
mod login;
mod password;
pub mod staff_changes;
mod totp;

pub use customer_changes::{register, update_own};
pub use login::{Opened, log_in_customer, log_in_staff, refresh, split_refresh_token};
pub use password::{change_password, confirm_password, request_reset, reset_password};
pub use totp::{begin_totp, confirm_totp, disable_totp};
