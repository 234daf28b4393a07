//! PostgreSQL: connecting, querying and transactions.

mod connect;
mod lending;
mod lists;
mod locks;
mod pool;
mod writes;

pub use connect::Database;
pub use lending::{Lender, Lent};
pub use lists::{Filter, OldRows, Paging, snapshot};
pub use locks::{Lock, LockOrder};
pub(crate) use writes::batched;
pub use writes::{Write, WriteQueue, column};

use uuid::Uuid;

/// A time-ordered id: new rows land together in an index, and "newest first" is an id order.
pub fn new_id<T: From<Uuid>>() -> T {
    Uuid::now_v7().into()
}
