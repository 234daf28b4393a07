//! What was agreed, and when.

mod history;
mod store;

pub use history::{AgreementHistory, HistoryKey, histories};
pub use store::{StoredAgreement, load, load_one, store, store_in};
