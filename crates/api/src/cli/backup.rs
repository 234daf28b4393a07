//! `tariffa backup` and `tariffa restore`, through PostgreSQL's own `pg_dump` and `pg_restore`.

use std::{
    fs::File,
    path::{Path, PathBuf},
    process::Stdio,
};

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use sqlx::{Connection, PgConnection, postgres::PgConnectOptions};
use tempfile::NamedTempFile;
use tokio::process::Command;
use url::Url;

use super::storage::{with_database, with_existing};
use crate::platform::{cluster::programs, config::Storage, db::Database};

#[derive(Args)]
pub struct Place {
    /// The backup, in pg_dump's custom format
    file: PathBuf,
    #[command(flatten)]
    storage: Storage,
}

pub async fn backup(Place { file, storage }: &Place) -> Result<()> {
    ensure!(!file.exists(), "{} exists already: give a new name", file.display());
    with_existing(storage, async |database| dump(database, storage, file).await).await
}

pub async fn restore(Place { file, storage }: &Place) -> Result<()> {
    open(file)?;
    with_database(storage, async |database| load(database, storage, file).await).await
}

fn open(file: &Path) -> Result<File> {
    File::open(file).with_context(|| format!("cannot read {}", file.display()))
}

/// One snapshot of the whole database. The file appears only once it is whole and on disk.
async fn dump(database: &Database, storage: &Storage, file: &Path) -> Result<()> {
    let name = file.display();
    let file = std::path::absolute(file)?;
    let folder = file.parent().unwrap_or(&file);
    let draft = NamedTempFile::new_in(folder).with_context(|| format!("cannot write {name}"))?;

    let mut dump = client("pg_dump", database, storage).await?;
    dump.arg("--format=custom").stdout(draft.reopen()?);
    finish(dump).await.context("nothing was backed up")?;
    draft.as_file().sync_all()?;
    draft.persist_noclobber(&file).with_context(|| format!("cannot write {name}"))?;
    File::open(folder)?.sync_all()?;
    println!("Backed up to {name}. It holds personal data and signing keys: keep it private.");
    Ok(())
}

/// All or nothing, in one transaction.
async fn load(database: &Database, storage: &Storage, file: &Path) -> Result<()> {
    let name = file.display();
    ensure!(
        is_empty(&mut database.connect().await?).await?,
        "this database is not empty: restore into a new --data-dir, or a new database in DATABASE_URL"
    );

    let mut list = client("pg_restore", database, storage).await?;
    list.arg("--list").stdin(open(file)?).stdout(Stdio::piped());
    let contents = finish(list).await.with_context(|| format!("cannot read {name} as a backup"))?;
    ensure!(contents.contains(" installation "), "{name} is not a backup of Tariffa");

    let mut load = client("pg_restore", database, storage).await?;
    load.args(["--single-transaction", "--no-owner", "--no-privileges", "--no-comments"]).stdin(open(file)?);
    finish(load).await.with_context(|| format!("nothing was restored from {name}"))?;

    // A dump carries no statistics, and without them the planner would scan whole tables.
    sqlx::raw_sql("analyze").execute(&mut database.connect().await?).await?;
    println!("Restored {name}. Check it with `tariffa verify`.");
    Ok(())
}

async fn is_empty(connection: &mut PgConnection) -> sqlx::Result<bool> {
    sqlx::query_scalar("select not exists (select from pg_tables where schemaname = current_schema())")
        .fetch_one(connection)
        .await
}

/// A PostgreSQL client program that suits the server's version, and is pointed at the database.
async fn client(program: &str, database: &Database, storage: &Storage) -> Result<Command> {
    let connection = database.connect().await?;
    let major = connection.server_version_num().unwrap_or_default() / 10_000;
    connection.close().await?;

    let mut command = Command::new(programs::client_for(program, major)?);
    let (url, password) = match storage.outside_url() {
        Some(url) => without_password(Url::parse(url)?),
        None => (socket_url(&database.options)?, None),
    };
    command
        .arg("--no-password")
        .arg("--dbname")
        .arg(url.as_str())
        .envs(password.map(|text| ("PGPASSWORD", text)));
    Ok(command)
}

fn socket_url(options: &PgConnectOptions) -> Result<Url> {
    let folder = options.get_socket().context("the private cluster has no socket")?.to_string_lossy();
    let (user, port, name) =
        (options.get_username(), options.get_port(), options.get_database().unwrap_or_default());
    Ok(Url::parse(&format!(
        "postgres://{user}@{}:{port}/{name}",
        utf8_percent_encode(&folder, NON_ALPHANUMERIC)
    ))?)
}

/// Every local user can read a command line, so the password travels in the environment.
fn without_password(mut url: Url) -> (Url, Option<String>) {
    let password = url.password().map(|encoded| percent_decode_str(encoded).decode_utf8_lossy().into_owned());
    url.set_password(None).ok();
    (url, password)
}

/// Gives the standard output, or fails with the program's first complaint.
async fn finish(mut command: Command) -> Result<String> {
    let output = command.stderr(Stdio::piped()).kill_on_drop(true).spawn()?.wait_with_output().await?;
    if !output.status.success() {
        let complaints = String::from_utf8_lossy(&output.stderr);
        bail!("{}", complaints.lines().next().map_or(output.status.to_string(), str::to_owned));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
