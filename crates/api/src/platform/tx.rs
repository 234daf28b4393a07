//! A transaction, which gathers its writes until its next query or its commit.

use std::ops::Deref;

use sqlx::{PgConnection, query, raw_sql};

use super::{
    app::App,
    cache::LEASE,
    db::{Lent, Lock, LockOrder, Write, WriteQueue},
    error::Result,
    moment::Moment,
};

/// Transactions reach rows by key. Without these settings a plan cached while a table was small
/// goes on scanning it whole, and each large statement is planned afresh.
///
/// The time-outs free the locks of a node that is frozen. Its transactions that wait for a lock give
/// up before the one that holds it is ended, or each would take the lock in turn and sit on it.
const BEGIN: &str = "begin isolation level read committed; set local enable_seqscan = off; \
    set local enable_hashjoin = off; set local enable_mergejoin = off; set local jit = off; \
    set local plan_cache_mode = force_generic_plan; set local lock_timeout = '5s'; \
    set local idle_in_transaction_session_timeout = '10s'; set local statement_timeout = '60s'";

/// A node that freezes while rows are on their way to it is not idle, and no time-out reaches it.
pub async fn end_stalled_sessions(app: &App) -> Result<()> {
    query!(
        "select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and usename = session_user and application_name = 'tariffa'
            and state = 'active' and wait_event in ('ClientRead', 'ClientWrite') and backend_xid is not null
            and state_change < now() - interval '10 seconds'"
    )
    .fetch_all(&app.pool)
    .await?;
    Ok(())
}

/// Afterwards no node's caches are older than what was committed before.
pub async fn wait_for_caches() {
    tokio::time::sleep(LEASE).await;
}

/// Which nodes must have dropped their caches by the time that a commit returns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nodes {
    /// The others may lag by one lease.
    This,
    All,
}

/// Dereferences to the [`Moment`] at which it began. Dropping it rolls back.
pub struct Tx {
    pub app: &'static App,
    moment: Moment,
    transaction: Lent,
    writes: WriteQueue,
    wakes_jobs: bool,
    stale_caches: Option<Nodes>,
    locks: LockOrder,
}

impl Deref for Tx {
    type Target = Moment;

    fn deref(&self) -> &Moment {
        &self.moment
    }
}

impl App {
    pub async fn begin(&'static self) -> Result<Tx> {
        let (moment, mut transaction) = (self.moment().await?, self.connections.lend().await?);
        transaction.begin(BEGIN).await?;
        Ok(Tx {
            app: self,
            moment,
            transaction,
            writes: WriteQueue::default(),
            wakes_jobs: false,
            stale_caches: None,
            locks: LockOrder::default(),
        })
    }
}

impl Tx {
    /// Queues a row. It is sent before the next query or the commit, which report any error.
    pub fn write(&mut self, row: impl Write) {
        self.writes.push(row);
    }

    /// Comes before each statement that locks such rows.
    pub fn locking(&mut self, lock: Lock) {
        self.locks.take(lock);
    }

    pub fn wake_jobs(&mut self) {
        self.wakes_jobs = true;
    }

    /// For a change to something that nodes cache.
    pub fn invalidate_caches(&mut self, nodes: Nodes) {
        self.stale_caches = Some(nodes);
    }

    /// The connection, once the queued writes have been sent.
    pub async fn connection(&mut self) -> sqlx::Result<&mut PgConnection> {
        std::mem::take(&mut self.writes).send(&mut self.transaction).await?;
        Ok(&mut self.transaction)
    }

    /// For a statement that cannot depend on the queued writes, which stay queued.
    pub fn ahead_of_writes(&mut self) -> &mut PgConnection {
        &mut self.transaction
    }

    pub async fn flush(&mut self) -> Result<()> {
        self.connection().await?;
        Ok(())
    }

    pub async fn savepoint(&mut self) -> Result<()> {
        raw_sql("savepoint attempt").execute(self.connection().await?).await?;
        Ok(())
    }

    pub async fn release_savepoint(&mut self) -> Result<()> {
        raw_sql("release savepoint attempt").execute(self.connection().await?).await?;
        Ok(())
    }

    pub async fn roll_back_to_savepoint(&mut self) -> Result<()> {
        self.writes = WriteQueue::default();
        raw_sql("rollback to savepoint attempt").execute(&mut *self.transaction).await?;
        Ok(())
    }

    pub async fn commit(mut self) -> Result<()> {
        self.flush().await?;
        if self.stale_caches.is_some() {
            query!("update installation set revision = revision + 1").execute(&mut *self.transaction).await?;
        }
        self.transaction.commit().await?;
        self.app.connections.take_back(self.transaction);
        if self.wakes_jobs {
            self.app.jobs_added.notify_waiters();
        }
        if self.stale_caches.is_some() {
            self.app.lease.forget().await;
        }
        if self.stale_caches == Some(Nodes::All) {
            wait_for_caches().await;
        }
        Ok(())
    }
}
