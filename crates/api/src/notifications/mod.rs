//! Mail and webhooks: written in the transaction that causes them, and delivered by jobs.

mod events;
mod letters;

pub use events::emit;
pub use letters::{Letter, queue_mail};
