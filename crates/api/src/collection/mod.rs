//! Getting debts paid exactly once.
//!
//! An attempt is committed as pending, under the customer's lock, before a gateway hears of it.
//! The gateway is called with no transaction open. Whatever then learns the outcome (the same
//! request, a webhook, reconciliation or a person) hands it to [`settle`], which applies it once.

mod automatic;
pub mod by_hand;
pub mod cancellation;
pub mod checkout;
pub mod corrections;
mod failures;
mod fulfil;
mod gateway_returns;
pub mod pay;
mod receipts;
pub mod reconcile;
mod refunds;
pub mod reversals;
mod routes;
pub mod saved_method;
mod settlement;
mod withdrawal;

pub use automatic::Collect;
pub use cancellation::CancelUnpaid;
pub use routes::routes;
pub use settlement::settle;
