//! Posting events, as Standard Webhooks describes.

mod addresses;
mod request;
mod signing;

pub use addresses::{AddressGuard, Internal, LookupError};
pub use request::{post, retry_after};
pub use signing::new_secret;
