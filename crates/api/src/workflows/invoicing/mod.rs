mod billing_tx;
mod commit;
mod credit;
mod emails;
mod issue;
mod reopening;
mod suspension;
mod write_off;

pub use billing_tx::BillingTx;
pub use commit::commit;
pub use credit::CreditNoteDraft;
pub use emails::pay_link;
pub use issue::{InvoiceDraft, price};
pub use suspension::suspend;
