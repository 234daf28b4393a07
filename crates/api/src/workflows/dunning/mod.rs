mod chase;
mod review;

pub use chase::{ArchiveInvoices, Chase, MarkOverdue, Remind, Suspend, suspend_now};
pub use review::ReviewOldDebts;
