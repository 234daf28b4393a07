mod account;
mod profile;
mod store;

pub use account::{Account, Accounts};
pub use profile::{check_profile, display_name};
pub use store::{CustomerRow, get, list};
