//! Posting events to other systems, as Standard Webhooks describes.

pub mod endpoints;
pub mod log;
mod rotation;

pub use endpoints::{create, delete, disable, update};
pub use log::{replay, replay_failed};
pub use rotation::rotate;
