//! What becomes of an order: it is paid, it is cancelled, or its hold runs out.

mod cancellation;
mod holds;
mod paid_orders;
mod reserve;

pub use cancellation::{CancelUnpaidOrders, cancel, cancel_order};
pub use holds::ExpireHolds;
pub use paid_orders::{PaidOrder, fulfil};
