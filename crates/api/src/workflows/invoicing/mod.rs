mod billing_tx;
mod commit;
mod credit;
mod emails;
mod issue;
mod reopening;
mod suspension;
mod write_off;

pub use billing_tx::Books;
pub use commit::commit;
pub use credit::Crediting;
pub use emails::pay_link;
pub use issue::{Draft, price};
pub use suspension::suspend;
