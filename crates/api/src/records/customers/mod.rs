//! Customers.

mod account;
mod erasable;
mod profile;
mod store;
mod view;

pub use account::{Account, Accounts};
pub use erasable::{Obstacles, obstacles_to_erasure};
pub use profile::check_profile;
pub use store::{CustomerRow, exists_with, named, record_login, set_password, with_unchecked_tax_id};
pub use view::{get, list, push_named};
