mod store;

pub use store::{Agreed, load, load_one, store, store_in};
