//! Handing mail to a mail server.

mod mailer;
mod names;
mod refusals;

pub use mailer::Mailer;
