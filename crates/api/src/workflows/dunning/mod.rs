//! Chasing unpaid invoices.

mod archive;
mod chase;
mod review;

pub use archive::ArchiveInvoices;
pub use chase::{Chase, MarkOverdue, Remind, Suspend, suspend_now};
pub use review::ReviewOldDebts;
