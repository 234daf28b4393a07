//! Opening the outside database or the private cluster, and migrating it.

use std::time::Duration;

use anyhow::{Context, bail};
use sqlx::{
    ConnectOptions, Connection, PgConnection, PgPool,
    migrate::{MigrateError, Migrator},
    postgres::PgConnectOptions,
};

use super::pool::open_pool;
use crate::platform::{cluster::Cluster, config::Storage};

static MIGRATOR: Migrator = sqlx::migrate!("../../migrations");

const MIN_VERSION: u32 = 150_000;

pub struct Database {
    pub options: PgConnectOptions,
    pub cluster: Option<Cluster>,
}

impl Database {
    pub async fn open(storage: &Storage) -> anyhow::Result<Self> {
        let (options, cluster) = match storage.outside_url() {
            Some(url) => {
                let cure =
                    "DATABASE_URL cannot be read: write it like postgres://user:password@host/database";
                (url.parse().context(cure)?, None)
            }
            None => {
                let cluster = Cluster::open(&storage.folder()).await?;
                (cluster.connect_options(), Some(cluster))
            }
        };
        // PgBouncer refuses the float setting, and no float is ever read.
        let options =
            options.extra_float_digits(None).statement_cache_capacity(400).disable_statement_logging();
        Ok(Self { options: options.application_name("tariffa"), cluster })
    }

    /// One connection outside the pool, to a PostgreSQL that is new enough.
    pub async fn connect(&self) -> anyhow::Result<PgConnection> {
        let connection = tokio::time::timeout(Duration::from_secs(10), self.options.connect())
            .await
            .map_err(anyhow::Error::from)
            .and_then(|connected| Ok(connected?))
            .context("cannot reach PostgreSQL: start it, or correct DATABASE_URL")?;
        if connection.server_version_num().is_some_and(|version| version < MIN_VERSION) {
            bail!("this PostgreSQL is too old: upgrade it to version 15 or later");
        }
        Ok(connection)
    }

    pub async fn migrate(&self) -> anyhow::Result<()> {
        let mut connection = self.connect().await?;
        // One transaction and a lock that ends with it, which also works through PgBouncer.
        let mut tx = connection.begin().await?;
        // A node that froze here would keep every table locked.
        sqlx::query("set local idle_in_transaction_session_timeout = '10s'").execute(&mut *tx).await?;
        sqlx::query("select pg_advisory_xact_lock(hashtext('tariffa migrations'))").execute(&mut *tx).await?;
        let mut migrator = Migrator::with_migrations(MIGRATOR.iter().cloned().collect());
        match migrator.set_locking(false).run(&mut *tx).await {
            Err(MigrateError::VersionMissing(version)) => {
                bail!("this database is from a newer release (migration {version}): upgrade tariffa")
            }
            other => other.context("the database could not be migrated")?,
        }
        tx.commit().await?;
        Ok(connection.close().await?)
    }

    pub fn pool(&self, connections: u32) -> PgPool {
        open_pool(self.options.clone(), connections)
    }

    pub async fn close(self) {
        if let Some(cluster) = self.cluster {
            cluster.close().await;
        }
    }
}
