mod store;

pub use store::{StoredAgreement, load, load_one, store, store_in};
