mod store;

pub use store::Wallet;
