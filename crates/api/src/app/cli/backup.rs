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
use tokio::{
    io::{self, BufReader},
    process::{Child, Command},
};
use url::Url;

use super::storage::{with_database, with_existing};
use crate::platform::{
    cluster::{programs, script},
    config::Storage,
    db::Database,
};

#[derive(Args)]
pub struct BackupArgs {
    /// The backup, in pg_dump's custom format
    file: PathBuf,
    #[command(flatten)]
    storage: Storage,
}

pub async fn backup(BackupArgs { file, storage }: &BackupArgs) -> Result<()> {
    ensure!(!file.exists(), "{} exists already: give a new name", file.display());
    with_existing(storage, async |database| dump(database, storage, file).await).await
}

pub async fn restore(BackupArgs { file, storage }: &BackupArgs) -> Result<()> {
    open(file)?;
    with_database(storage, async |database| load(database, file).await).await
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

    let mut dump = pg_dump(database, storage).await?;
    dump.arg("--format=custom").stdout(draft.reopen()?);
    finish(start(dump)?).await.context("nothing was backed up")?;
    draft.as_file().sync_all()?;
    draft.persist_noclobber(&file).with_context(|| format!("cannot write {name}"))?;
    File::open(folder)?.sync_all()?;
    println!("Backed up to {name}. It holds personal data and signing keys: keep it private.");
    Ok(())
}

async fn load(database: &Database, file: &Path) -> Result<()> {
    let (name, mut connection) = (file.display(), database.connect().await?);
    ensure!(
        is_empty(&mut connection).await?,
        "this database is not empty: restore into a new --data-dir, or a new database in DATABASE_URL"
    );

    let contents = finish(pg_restore(file, &["--list"])?).await.map_err(|error| {
        let cure = if error.to_string().contains("unsupported version") {
            " (a newer pg_dump wrote it: install PostgreSQL's client programs of that version or later)"
        } else {
            ""
        };
        error.context(format!("cannot read {name} as a backup{cure}"))
    })?;
    ensure!(contents.contains(" installation "), "{name} is not a backup of Tariffa");
    replay(&mut connection, file).await.with_context(|| format!("nothing was restored from {name}"))?;

    // A dump carries no statistics, and without them the planner would scan whole tables.
    sqlx::raw_sql("analyze").execute(&mut database.connect().await?).await?;
    println!("Restored {name}. Check it with `tariffa verify`.");
    Ok(())
}

/// All or nothing: the one transaction is committed only once `pg_restore` has read the whole file.
async fn replay(connection: &mut PgConnection, file: &Path) -> Result<()> {
    let mut printer = pg_restore(file, &["--file=-", "--no-owner", "--no-privileges", "--no-comments"])?;
    let mut printed = BufReader::new(printer.stdout.take().context("pg_restore has no output")?);
    let mut tx = connection.begin().await?;
    let run = async {
        let result = script::run(&mut tx, &mut printed).await;
        // Lets pg_restore end by itself: a damaged file is the likelier cause, and only it can tell.
        io::copy(&mut printed, &mut io::sink()).await?;
        result
    };
    let (ran, read) = tokio::join!(run, finish(printer));
    read.and(ran)?;
    Ok(tx.commit().await?)
}

fn pg_restore(file: &Path, arguments: &[&str]) -> Result<Child> {
    let mut command = Command::new(programs::newest_restorer()?);
    command.args(arguments).stdin(open(file)?).stdout(Stdio::piped());
    start(command)
}

async fn is_empty(connection: &mut PgConnection) -> sqlx::Result<bool> {
    sqlx::query_scalar("select not exists (select from pg_tables where schemaname = current_schema())")
        .fetch_one(connection)
        .await
}

/// One that suits the server's version, and is pointed at the database.
async fn pg_dump(database: &Database, storage: &Storage) -> Result<Command> {
    let connection = database.connect().await?;
    let major = connection.server_version_num().unwrap_or_default() / 10_000;
    connection.close().await?;

    let mut command = Command::new(programs::dumper_for(major)?);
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

fn start(mut command: Command) -> Result<Child> {
    Ok(command.stderr(Stdio::piped()).kill_on_drop(true).spawn()?)
}

/// Gives the standard output, or fails with the program's first complaint.
async fn finish(program: Child) -> Result<String> {
    let output = program.wait_with_output().await?;
    if !output.status.success() {
        let complaints = String::from_utf8_lossy(&output.stderr);
        bail!("{}", complaints.lines().next().map_or(output.status.to_string(), str::to_owned));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
