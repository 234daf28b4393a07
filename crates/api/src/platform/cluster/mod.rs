//! The private PostgreSQL cluster that Tariffa runs when it has no `DATABASE_URL`.
//!
//! Any number of `tariffa` processes share it, and agree through three file locks. The kernel
//! releases those when a process dies, so none can go stale:
//!
//! - the *turn*, held by whoever is starting or stopping PostgreSQL;
//! - the *users* lock, shared by every process that has the cluster open;
//! - the *running* lock, inherited by every PostgreSQL process.

mod folder;
mod postmaster;
pub mod programs;
pub mod script;

use std::{
    env,
    fs::File,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use anyhow::{Context, Result, bail};
use nix::unistd::Uid;
use sqlx::{
    Connection, PgConnection,
    postgres::{PgConnectOptions, PgSslMode},
};
use tokio::time::sleep;

use self::folder::{Folder, POLL, lock_for_edit};

/// Recovery after a crash replays the write-ahead log, which a slow disk takes minutes over.
const START_LIMIT: Duration = Duration::from_secs(600);
const STOP_LIMIT: Duration = Duration::from_secs(60);
const WATCH_INTERVAL: Duration = Duration::from_secs(1);
const RETRY_INTERVAL: Duration = Duration::from_secs(10);

pub struct Cluster {
    data_dir: PathBuf,
    folder: Folder,
    users: File,
}

/// Where a data folder called `name` goes unless `--data-dir` says otherwise.
pub fn default_data_dir(name: &str) -> PathBuf {
    if Uid::effective().is_root() {
        return Path::new("/var/lib").join(name);
    }
    let data_home = env::var_os("XDG_DATA_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    data_home.unwrap_or_else(|| env::home_dir().unwrap_or_default().join(".local/share")).join(name)
}

impl Cluster {
    pub fn is_missing(data_dir: &Path) -> bool {
        matches!(data_dir.join(folder::NAME).try_exists(), Ok(false))
    }

    /// Creates the cluster if it is missing, and starts it unless it is running.
    pub async fn open(data_dir: &Path) -> Result<Self> {
        let unusable = || {
            format!("cannot use the data folder {} (run as its owner, or set --data-dir)", data_dir.display())
        };
        let _turn = lock_for_edit(data_dir).await.with_context(unusable)?;
        let folder = Folder::open(data_dir).with_context(unusable)?;
        let users = folder.join_users().with_context(unusable)?;
        let cluster = Self { data_dir: data_dir.into(), folder, users };
        cluster.ensure_running().await?;
        Ok(cluster)
    }

    /// Good in this process and its children, for as long as the cluster is open.
    pub fn connect_options(&self) -> PgConnectOptions {
        PgConnectOptions::new_without_pgpass()
            .socket(self.folder.reachable())
            .port(postmaster::PORT)
            .ssl_mode(PgSslMode::Disable)
            .username(postmaster::SUPERUSER)
            .database("tariffa")
    }

    /// Starts PostgreSQL again whenever it dies. Never returns.
    pub async fn supervise(&self) {
        loop {
            sleep(WATCH_INTERVAL).await;
            if self.folder.is_running() {
                continue;
            }
            tracing::warn!("PostgreSQL has stopped; starting it again");
            if let Err(error) = self.restart().await {
                tracing::error!("{error:#}");
                sleep(RETRY_INTERVAL).await;
            }
        }
    }

    /// Stops PostgreSQL, unless another process has the cluster open.
    pub async fn close(self) {
        if let Err(error) = self.stop_if_last().await {
            tracing::warn!("PostgreSQL was left running: {error:#}");
        }
    }

    async fn restart(&self) -> Result<()> {
        let _turn = lock_for_edit(&self.data_dir).await?;
        self.ensure_running().await
    }

    async fn ensure_running(&self) -> Result<()> {
        let deadline = Instant::now() + START_LIMIT;
        let mut started = false;
        loop {
            if let Some(running) = self.folder.claim_running()? {
                if started {
                    bail!("PostgreSQL did not start: {}", self.folder.last_words());
                }
                postmaster::start(&self.folder, running).await?;
                started = true;
            }
            match self.ensure_database().await {
                Err(error) if is_transient(&error) && Instant::now() < deadline => sleep(POLL).await,
                outcome => return outcome.context("the private PostgreSQL does not answer"),
            }
        }
    }

    async fn ensure_database(&self) -> sqlx::Result<()> {
        let mut connection = PgConnection::connect_with(&self.connect_options().database("postgres")).await?;
        let find = sqlx::query("SELECT FROM pg_database WHERE datname = 'tariffa'");
        if find.fetch_optional(&mut connection).await?.is_none() {
            sqlx::raw_sql("CREATE DATABASE tariffa").execute(&mut connection).await?;
        }
        connection.close().await
    }

    async fn stop_if_last(&self) -> Result<()> {
        let _turn = lock_for_edit(&self.data_dir).await?;
        self.users.unlock()?;
        if self.users.try_lock().is_err() {
            return Ok(());
        }
        self.users.unlock()?;
        if self.folder.is_running() {
            postmaster::ask_to_stop(&self.folder)?;
        }
        let deadline = Instant::now() + STOP_LIMIT;
        while self.folder.is_running() {
            anyhow::ensure!(Instant::now() < deadline, "it is still shutting down");
            sleep(POLL).await;
        }
        Ok(())
    }
}

/// Whether PostgreSQL is just starting, recovering or going away (SQLSTATE class 57).
fn is_transient(error: &sqlx::Error) -> bool {
    match error {
        sqlx::Error::Database(error) => error.code().is_some_and(|code| code.starts_with("57")),
        error => matches!(error, sqlx::Error::Io(_)),
    }
}
