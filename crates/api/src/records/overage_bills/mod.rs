mod store;

pub use store::{EarlierBill, earlier_bills, get, list};
