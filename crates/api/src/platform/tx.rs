//! A transaction that gathers its writes and sends them as one statement.

use std::{
    collections::{BTreeMap, HashSet},
    ops::Deref,
};

use serde::Serialize;
use sqlx::AssertSqlSafe;
use uuid::Uuid;

use super::{
    app::App,
    cache::LEASE,
    clock::Moment,
    db::{Lent, Lock, LockOrder, sql},
    error::{Error, Result},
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
/// Returns how many sessions were ended.
pub async fn end_stalled_sessions(app: &App) -> Result<u64> {
    sql("select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and usename = session_user and application_name = 'tariffa'
            and state = 'active' and wait_event in ('ClientRead', 'ClientWrite') and backend_xid is not null
            and state_change < now() - interval '10 seconds'")
    .run(app)
    .await
}

/// A row that [`Tx::write`] can store.
pub trait Write: Serialize {
    /// Statements in which `$rows` is a JSON array of these rows, and `$previous` is what the step
    /// before returned.
    const STEPS: &'static [&'static str];

    /// The record that this row changes, if one transaction may write it twice.
    fn key(&self) -> Option<Uuid> {
        None
    }
}

/// Inserts rows whose fields are the table's columns; a missing field is null.
#[macro_export]
macro_rules! insert_into {
    ($table:literal) => {
        concat!("insert into ", $table, " select * from json_populate_recordset(null::", $table, ", $rows)")
    };
}

/// Sets the named columns of the rows with the same `id`.
#[macro_export]
macro_rules! update_by_id {
    ($table:literal: $first:ident $(, $column:ident)*) => {
        concat!(
            "update ", $table, " set ", stringify!($first), " = new.", stringify!($first),
            $(", ", stringify!($column), " = new.", stringify!($column),)*
            " from json_populate_recordset(null::", $table, ", $rows) new where ", $table, ".id = new.id"
        )
    };
}

/// Writes that fit in one statement, which must not touch a record twice.
#[derive(Default)]
struct Stage {
    rows: BTreeMap<&'static [&'static str], Vec<u8>>,
    keys: HashSet<(&'static str, Uuid)>,
}

/// Dereferences to the [`Moment`] at which it began. Dropping it rolls back.
pub struct Tx {
    pub app: &'static App,
    moment: Moment,
    pub(super) connection: Lent,
    stages: Vec<Stage>,
    unwritable: Option<serde_json::Error>,
    wakes_jobs: bool,
    locks: LockOrder,
}

impl Deref for Tx {
    type Target = Moment;

    fn deref(&self) -> &Moment {
        &self.moment
    }
}

impl Tx {
    pub(in crate::platform) async fn begin(app: &'static App) -> Result<Self> {
        let moment = app.moment().await?;
        let mut connection = app.pool.lend().await?;
        connection.in_transaction = true;
        connection.command(BEGIN).await?;
        Ok(Self {
            app,
            moment,
            connection,
            stages: Vec::new(),
            unwritable: None,
            wakes_jobs: false,
            locks: LockOrder::default(),
        })
    }

    /// Queues a row. It is sent before the next query or the commit, which report any error.
    pub fn write<W: Write>(&mut self, row: &W) {
        let key = row.key().map(|key| (table_of(W::STEPS[0]), key));
        let mut stage = match self.stages.pop() {
            Some(stage) if key.is_some_and(|key| stage.keys.contains(&key)) => {
                self.stages.push(stage);
                Stage::default()
            }
            other => other.unwrap_or_default(),
        };
        stage.keys.extend(key);
        let json = stage.rows.entry(W::STEPS).or_default();
        json.push(if json.is_empty() { b'[' } else { b',' });
        if let Err(error) = serde_json::to_writer(json, row) {
            self.unwritable = Some(error);
        }
        self.stages.push(stage);
    }

    /// Comes before each statement that locks such rows.
    pub fn locking(&mut self, lock: Lock) {
        self.locks.take(lock);
    }

    pub fn wake_jobs(&mut self) {
        self.wakes_jobs = true;
    }

    pub async fn flush(&mut self) -> Result<()> {
        if let Some(error) = &self.unwritable {
            return Err(Error::internal(error));
        }
        for stage in std::mem::take(&mut self.stages) {
            let mut query = sqlx::query(AssertSqlSafe(statement(stage.rows.keys().copied())));
            for mut json in stage.rows.into_values() {
                json.push(b']');
                query = query.bind(String::from_utf8(json).map_err(Error::internal)?);
            }
            let done = query.execute(self.connection.start()?).await;
            self.connection.finish(done)?;
        }
        Ok(())
    }

    /// Runs `work`, and undoes only that if it refuses. Any other error ends the transaction.
    pub async fn attempt<T>(&mut self, work: impl AsyncFnOnce(&mut Self) -> Result<T>) -> Result<Result<T>> {
        sql("savepoint attempt").run(&mut *self).await?;
        let outcome = match work(self).await {
            Ok(done) => self.flush().await.map(|()| done),
            refusal => refusal,
        };
        let ending = match &outcome {
            Ok(_) => "release savepoint attempt",
            Err(error) if error.status().is_client_error() => "rollback to savepoint attempt",
            Err(error) => return Err(error.clone()),
        };
        self.stages.clear();
        sql(ending).run(self).await?;
        Ok(outcome)
    }

    pub async fn commit(mut self) -> Result<()> {
        self.flush().await?;
        self.connection.command("commit").await?;
        self.connection.in_transaction = false;
        if self.wakes_jobs {
            self.app.jobs_added.notify_waiters();
        }
        Ok(())
    }

    /// Commits a change to something that nodes cache, and returns once none can serve the old value.
    pub async fn publish(self) -> Result<()> {
        self.publish_here().await?;
        tokio::time::sleep(LEASE).await;
        Ok(())
    }

    /// Like [`Self::publish`], but other nodes may lag by one lease.
    pub async fn publish_here(mut self) -> Result<()> {
        let app = self.app;
        sql("update installation set revision = revision + 1").run(&mut self).await?;
        self.commit().await?;
        app.lease.forget().await;
        Ok(())
    }
}

/// The table of an `insert into` or `update` statement.
fn table_of(statement: &'static str) -> &'static str {
    statement.split(' ').find(|word| !matches!(*word, "insert" | "into" | "update")).unwrap_or_default()
}

fn statement(groups: impl Iterator<Item = &'static [&'static str]>) -> String {
    let mut steps: Vec<String> = Vec::new();
    for (index, group) in groups.enumerate() {
        for step in group {
            let step = step
                .replace("$rows", &format!("${}::json", index + 1))
                .replace("$previous", &format!("step{}", steps.len()));
            steps.push(format!("step{} as ({step})", steps.len() + 1));
        }
    }
    format!("with {} select", steps.join(", "))
}
