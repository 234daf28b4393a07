//! PostgreSQL: connecting, querying and transactions.

mod connect;
mod locks;
mod pool;
mod query;

pub use connect::Database;
pub use locks::{Lock, LockOrder};
pub use pool::{Lent, Pool};
pub use query::{Db, Sql, page_cursor, page_size, sql};

use uuid::Uuid;

/// A time-ordered id: new rows land together in an index, and "newest first" is an id order.
pub fn new_id<T: From<Uuid>>() -> T {
    Uuid::now_v7().into()
}
