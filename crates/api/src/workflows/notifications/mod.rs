//! Mail and webhooks: written in the transaction that causes them, and delivered by jobs.

mod webhook_delivery;

pub use webhook_delivery::deliver;
