//! Rating a period's extra use, approving its bill, and sending it.

mod closing;
mod decisions;
mod sending;

pub use closing::{BillOverage, close_now};
pub use decisions::{approve_all, decide, get, list};
