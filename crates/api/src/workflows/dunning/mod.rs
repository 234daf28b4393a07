mod chase;
mod review;

pub use chase::{Archive, Chase, MarkOverdue, Remind, Suspend, suspend_now};
pub use review::Review;
