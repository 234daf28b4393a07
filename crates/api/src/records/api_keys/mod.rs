mod store;

pub use store::{create, list, revoke};
