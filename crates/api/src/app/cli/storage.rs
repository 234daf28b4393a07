//! Opening the data for one command, beside a running server or without one.

use anyhow::{Result, ensure};

use crate::{
    app::server::StopSignals,
    platform::{
        app::App,
        cluster::Cluster,
        config::{Config, Storage},
        db::Database,
    },
    records::settings,
};

/// Creates and migrates the database as needed.
pub async fn with_app<T>(storage: &Storage, work: impl AsyncFnOnce(&'static App) -> Result<T>) -> Result<T> {
    with_database(storage, async |database| on_app(database, storage, work).await).await
}

/// Takes the database as it is. Even after Ctrl-C, a PostgreSQL that nobody else uses is stopped.
pub async fn with_database<T>(
    storage: &Storage,
    work: impl AsyncFnOnce(&Database) -> Result<T>,
) -> Result<T> {
    let database = Database::open(storage).await?;
    let result = StopSignals::catch()?.or(work(&database)).await;
    database.close().await;
    result
}

/// For commands that would succeed on a new, empty installation, and so hide a mistyped setting.
pub async fn with_existing<T>(
    storage: &Storage,
    work: impl AsyncFnOnce(&Database) -> Result<T>,
) -> Result<T> {
    let (is_outside, folder) = (storage.outside_url().is_some(), storage.folder());
    let place = if is_outside { "that database".to_owned() } else { folder.display().to_string() };
    let refusal =
        format!("there is no Tariffa data in {place}: give the server's --data-dir or DATABASE_URL");
    ensure!(is_outside || !Cluster::is_missing(&folder), refusal);
    with_database(storage, async |database| {
        let is_installed = sqlx::query_scalar("select to_regclass('installation') is not null");
        let is_installed: bool = is_installed.fetch_one(&mut database.connect().await?).await?;
        ensure!(is_installed, refusal);
        work(database).await
    })
    .await
}

pub async fn on_app<T>(
    database: &Database,
    storage: &Storage,
    work: impl AsyncFnOnce(&'static App) -> Result<T>,
) -> Result<T> {
    database.migrate().await?;
    let app = App::new(database.pool(storage.database_connections), Config::default());
    let result = async {
        settings::prepare(app, storage).await?;
        work(app).await
    }
    .await;
    app.connections.close().await;
    result
}
