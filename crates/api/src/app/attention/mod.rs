mod list;

pub use list::{dismiss_job, list, retry_job};
