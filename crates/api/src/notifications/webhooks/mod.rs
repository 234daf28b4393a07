//! Posting events to other systems, as Standard Webhooks describes.

mod addresses;
mod delivery;
pub(super) mod endpoints;
pub(super) mod log;
pub(super) mod payloads;
pub(super) mod rotation;
mod signing;

pub use delivery::deliver;
