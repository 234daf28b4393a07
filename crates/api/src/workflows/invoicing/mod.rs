//! The billing transaction, and all that it can do to a customer's invoices and credit.

mod billing_tx;
mod commit;
mod credit;
mod debits;
mod emails;
mod issue;
mod reopening;
mod suspension;
mod threshold;
mod unused_days;
mod write_off;

pub use billing_tx::BillingTx;
pub use credit::CreditNoteDraft;
pub use suspension::suspend;
pub use unused_days::UnusedDays;
