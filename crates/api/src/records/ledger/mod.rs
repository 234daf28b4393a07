mod entries;
mod statement;

pub use entries::{LedgerAccount, Posting};
pub use statement::statement;
