//! The outbox.

mod message;
mod outbox;

pub use message::{EmailMessage, queue_mail};
pub use outbox::{anonymise, give_up, late_e_invoice, list, prune_page, retry_failed, set_status, to_send};
