mod message;
mod outbox;

pub use message::{EmailMessage, queue_mail};
pub use outbox::{give_up, list, retry_failed, set_status, to_send};
