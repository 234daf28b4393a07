//! Webhook endpoints and their deliveries.

mod deliveries;
mod endpoints;

pub use deliveries::{
    PendingDelivery, clear_log, delivery, failed_deliveries, list_deliveries, pending_delivery, prune_page,
    record_attempt, requeue,
};
pub use endpoints::{
    delete_endpoint, disable, endpoint, insert_endpoint, list_endpoints, lock_endpoint, replace_secret,
    update_endpoint,
};
