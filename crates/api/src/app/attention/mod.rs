//! What needs a person.

mod failed_jobs;
mod finance;
mod items;
mod list;
mod network;

pub use failed_jobs::{dismiss_job, retry_job};
pub use list::list;
