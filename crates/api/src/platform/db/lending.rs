//! Connections that go straight from one piece of work to the next.
//!
//! The pool hands out its connections in turn and pings each on its return. Work that follows at once is
//! quicker on the one that was used last, whose backend is still in the processor's caches.

use std::{
    ops::{Deref, DerefMut},
    sync::{Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use sqlx::{
    PgConnection, PgPool, Postgres, SqlSafeStr, pool::PoolConnection, postgres::PgTransactionManager,
};
use sqlx_core::transaction::TransactionManager;

/// Whoever asks the pool itself may wait this long for one that is kept.
const KEPT_FOR: Duration = Duration::from_millis(10);

pub struct Lender {
    pool: PgPool,
    /// With the time of their return, the latest last.
    kept: Mutex<Vec<(Instant, PoolConnection<Postgres>)>>,
}

/// Dropping it rolls back, and returns it to the pool.
pub struct Lent(Option<PoolConnection<Postgres>>);

impl Lender {
    pub fn new(pool: PgPool) -> Self {
        Self { pool, kept: Mutex::default() }
    }

    fn kept(&self) -> MutexGuard<'_, Vec<(Instant, PoolConnection<Postgres>)>> {
        self.kept.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub async fn lend(&self) -> sqlx::Result<Lent> {
        let last = self.kept().pop();
        Ok(Lent(Some(match last {
            Some((_, connection)) => connection,
            None => self.pool.acquire().await?,
        })))
    }

    /// For a connection whose work has succeeded. It is not kept while anybody may be waiting for the pool.
    pub fn take_back(&'static self, mut lent: Lent) {
        let has_spare =
            self.pool.num_idle() > 0 || self.pool.size() < self.pool.options().get_max_connections();
        if has_spare && PgTransactionManager::get_transaction_depth(&lent) == 0 {
            self.kept().extend(lent.0.take().map(|connection| (Instant::now(), connection)));
            tokio::spawn(async move {
                tokio::time::sleep(KEPT_FOR).await;
                self.kept().retain(|(since, _)| since.elapsed() < KEPT_FOR);
            });
        }
    }

    pub async fn close(&self) {
        self.kept().clear();
        self.pool.close().await;
    }
}

impl Lent {
    pub async fn begin(&mut self, statement: &'static str) -> sqlx::Result<()> {
        PgTransactionManager::begin(self, Some(statement.into_sql_str())).await
    }

    pub async fn commit(&mut self) -> sqlx::Result<()> {
        PgTransactionManager::commit(self).await
    }
}

impl Deref for Lent {
    type Target = PgConnection;

    fn deref(&self) -> &PgConnection {
        self.0.as_ref().expect("it is there until it is taken back")
    }
}

impl DerefMut for Lent {
    fn deref_mut(&mut self) -> &mut PgConnection {
        self.0.as_mut().expect("it is there until it is taken back")
    }
}

impl Drop for Lent {
    fn drop(&mut self) {
        if let Some(connection) = &mut self.0 {
            PgTransactionManager::start_rollback(connection);
        }
    }
}
