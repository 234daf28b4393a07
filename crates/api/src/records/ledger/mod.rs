//! The append-only record of every movement of money.

mod entries;
mod statement;

pub use entries::{LedgerAccount, Posting};
pub use statement::statement;
