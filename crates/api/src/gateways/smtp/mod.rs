//! Mail to customers.

mod mailer;
mod names;
mod refusals;

pub use mailer::{Mailer, send};
