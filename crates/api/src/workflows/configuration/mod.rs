//! The installation's settings.

mod checks;
mod logo;
mod settings;

pub use logo::{MAX_LOGO_BYTES, logo, set_logo};
pub use settings::{countries, get, shop, update};
