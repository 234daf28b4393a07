//! The process's connections.
//!
//! sqlx's own pool pings a connection each time that it comes back, and lends them out in turn.
//! This one lends the one used last, whose plans are still in the processor's cache.

use std::time::{Duration, Instant};

use deadpool::{
    managed,
    managed::{Metrics, Object, PoolError, QueueMode, RecycleError, RecycleResult},
};
use sqlx::{
    ConnectOptions, Connection, PgConnection,
    postgres::{PgConnectOptions, PgDatabaseError, PgSeverity},
};

use crate::platform::error::{Error, Result};

/// Requests that wait longer than this for a connection are shed.
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(5);

/// A connection that has idled this long is tested before use, in case PostgreSQL has restarted.
const TRUSTED_IDLE: Duration = Duration::from_millis(500);

/// Frees the buffers and plans that a connection has grown.
const LIFETIME: Duration = Duration::from_secs(1800);

struct Connector(PgConnectOptions);

struct Pooled {
    connection: PgConnection,
    used_at: Instant,
}

impl managed::Manager for Connector {
    type Type = Pooled;
    type Error = sqlx::Error;

    async fn create(&self) -> sqlx::Result<Pooled> {
        Ok(Pooled { connection: self.0.connect().await?, used_at: Instant::now() })
    }

    async fn recycle(&self, pooled: &mut Pooled, metrics: &Metrics) -> RecycleResult<sqlx::Error> {
        if metrics.age() > LIFETIME {
            return Err(RecycleError::message("too old"));
        }
        if pooled.used_at.elapsed() > TRUSTED_IDLE {
            pooled.connection.ping().await?;
        }
        Ok(())
    }
}

pub struct Pool(managed::Pool<Connector>);

impl Pool {
    /// Connects only when a connection is wanted.
    pub fn new(options: PgConnectOptions, size: u32) -> Self {
        let builder = managed::Pool::builder(Connector(options)).max_size(size as usize);
        Self(builder.queue_mode(QueueMode::Lifo).build().expect("only time-outs need a runtime"))
    }

    pub async fn lend(&self) -> Result<Lent> {
        let error = match tokio::time::timeout(ACQUIRE_TIMEOUT, self.0.get()).await {
            Ok(Ok(object)) => {
                return Ok(Lent { object: Some(object), is_sound: true, in_transaction: false });
            }
            Ok(Err(PoolError::Backend(error))) => error,
            Ok(Err(_)) => sqlx::Error::PoolClosed,
            Err(_) => sqlx::Error::PoolTimedOut,
        };
        Err(error.into())
    }

    pub async fn close(&self) {
        let idle = self.0.retain(|_, _| false).removed;
        self.0.close();
        for pooled in idle {
            drop(pooled.connection.close().await);
        }
    }
}

/// Goes back to the pool only when it is known to be idle and outside any transaction.
pub struct Lent {
    /// `None` only while it is being dropped.
    object: Option<Object<Connector>>,
    /// False while a statement is under way, and after one that broke the connection.
    is_sound: bool,
    pub in_transaction: bool,
}

impl Lent {
    /// Takes the connection for one statement, whose result must be passed to [`Self::finish`].
    pub fn start(&mut self) -> Result<&mut PgConnection> {
        self.is_sound = false;
        let pooled = self.object.as_mut().ok_or_else(|| Error::internal("the connection was given back"))?;
        Ok(&mut pooled.connection)
    }

    pub fn finish<T>(&mut self, result: sqlx::Result<T>) -> Result<T> {
        let is_refusal = |error: &sqlx::Error| {
            let refusal = error.as_database_error().and_then(|it| it.try_downcast_ref::<PgDatabaseError>());
            refusal.is_some_and(|refusal| refusal.severity() == PgSeverity::Error)
        };
        self.is_sound = result.as_ref().err().is_none_or(is_refusal);
        if let Some(object) = &mut self.object {
            object.used_at = Instant::now();
            // Whatever broke this one has most likely broken the idle ones too.
            if let Some(pool) = (!self.is_sound).then(|| Object::pool(object)).flatten() {
                drop(pool.retain(|_, _| false));
            }
        }
        Ok(result?)
    }

    pub async fn command(&mut self, text: &'static str) -> Result<()> {
        let result = sqlx::raw_sql(text).execute(self.start()?).await;
        self.finish(result).map(drop)
    }
}

impl Drop for Lent {
    fn drop(&mut self) {
        let Some(object) = self.object.take() else { return };
        if self.is_sound && !self.in_transaction {
            return;
        }
        match tokio::runtime::Handle::try_current() {
            Ok(runtime) if self.is_sound => {
                let mut lent = Self { object: Some(object), is_sound: false, in_transaction: false };
                runtime.spawn(async move { lent.command("rollback").await });
            }
            // Closing the connection rolls back whatever it was doing.
            _ => drop(Object::take(object)),
        }
    }
}
