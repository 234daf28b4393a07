//! Delivering mail and webhooks, and managing where webhooks go.

mod attachments;
mod endpoints;
mod mail_delivery;
mod replay;
mod rotation;
mod webhook_delivery;

pub use endpoints::{create_endpoint, delete_endpoint, update_endpoint};
pub use mail_delivery::send_mail;
pub use replay::{replay_failed, replay_one};
pub use rotation::rotate_secret;
pub use webhook_delivery::deliver_webhook;
