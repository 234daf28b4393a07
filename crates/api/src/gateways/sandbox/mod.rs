mod processor;

pub use processor::{Sandbox, charges, method};
