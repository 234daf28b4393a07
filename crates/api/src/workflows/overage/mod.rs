//! Rating a period's extra use, approving its bill, and sending it.

mod call_lines;
mod closing;
mod decisions;
mod rating;
mod rebates;
mod sending;

pub use closing::{BillOverage, RatedUse, close_now, rate_due};
pub use decisions::{approve_all, decide, get, list};
