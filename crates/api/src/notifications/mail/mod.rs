//! Mail to customers.

mod letters;
pub mod outbox;
mod smtp;

pub use letters::{Letter, queue_mail};
pub use smtp::{Mailer, send};
