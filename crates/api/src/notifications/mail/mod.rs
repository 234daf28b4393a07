//! Mail to customers.

mod letters;
mod names;
pub mod outbox;
mod refusals;
mod smtp;

pub use letters::{Letter, queue_mail};
pub use smtp::{Mailer, send};
