//! Sessions and password resets.

mod credentials;
mod resets;
mod store;

pub use credentials::{Credentials, credentials_by_name, credentials_by_session, password_hash};
pub use resets::{add_reset, prune_resets, take_reset, void_resets};
pub use store::{
    Rotation, end, end_all, end_with_secret, insert, last_rotation, lifetime_days, prune, rotate,
};
