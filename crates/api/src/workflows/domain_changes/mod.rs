mod changes;

pub use changes::{add, remove, rename, taken};
