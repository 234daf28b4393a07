mod store;

pub use store::{PRUNE, claim_subscription, get, list, save};
