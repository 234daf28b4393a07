mod store;

pub use store::{emit, list};
