//! Mail and webhooks: written in the transaction that causes them, and delivered by jobs.

mod events;
pub mod mail;
mod routes;
pub mod webhooks;

pub use events::emit;
pub use mail::{Letter, queue_mail};
pub use routes::routes;
