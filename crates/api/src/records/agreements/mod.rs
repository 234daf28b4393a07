//! What was agreed, and when.

mod history;
mod store;
mod usage_terms;

pub use history::{AgreementEntry, AgreementHistory, HistoryKey, histories};
pub use store::{StoredAgreement, load, load_one, store, store_in};
pub use usage_terms::UsageTerms;
