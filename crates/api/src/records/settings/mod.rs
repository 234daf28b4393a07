mod store;

pub use store::{default_rate, logo, save, set_logo};
