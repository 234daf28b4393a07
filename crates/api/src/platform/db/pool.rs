//! The process's connections.

use std::time::Duration;

use sqlx::{
    Connection, PgPool,
    postgres::{PgConnectOptions, PgPoolOptions},
};

/// Requests that wait longer than this for a connection are shed.
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(5);
/// A connection that has idled this long is tested before use, in case PostgreSQL has restarted.
const TRUSTED_IDLE: Duration = Duration::from_millis(500);

/// Connects only when a connection is wanted.
pub fn open_pool(options: PgConnectOptions, size: u32) -> PgPool {
    PgPoolOptions::new()
        .max_connections(size)
        .acquire_timeout(ACQUIRE_TIMEOUT)
        .test_before_acquire(false)
        .before_acquire(|connection, state| {
            Box::pin(async move {
                if state.idle_for > TRUSTED_IDLE {
                    connection.ping().await?;
                }
                Ok(true)
            })
        })
        .connect_lazy_with(options)
}
