//! From an HTTP request to a typed call and back.

mod call;
mod examples;
mod idempotency;
mod input;
mod openapi;
mod reply;
mod router;

pub use call::{Call, Operation, client_address};
pub use idempotency::prune_idempotency_keys;
pub use openapi::{Shape, Webhook};
pub use reply::{DocumentFile, Download, Prepared};
pub use router::Api;
