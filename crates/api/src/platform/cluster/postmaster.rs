//! Creating, starting and stopping PostgreSQL itself.

use std::{
    fs::{self, File},
    io::{self, Write},
    os::unix::fs::MetadataExt,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use nix::{
    sys::signal::{Signal, kill},
    unistd::Pid,
};

use super::{folder::Folder, programs};

/// Only names the socket file: nothing listens on TCP.
pub const PORT: u16 = 5432;
pub const SUPERUSER: &str = "tariffa";

/// Letter case beyond ASCII needs a UTF-8 locale. Sorting stays by byte, which no upgrade can change.
const CTYPE: &str = if cfg!(target_os = "macos") { "en_US.UTF-8" } else { "C.UTF-8" };

/// On the command line, where `postgresql.conf` cannot override them.
const FIXED_SETTINGS: [&str; 5] = [
    "listen_addresses=",
    "unix_socket_permissions=0700",
    "fsync=on",
    "synchronous_commit=on",
    "full_page_writes=on",
];

const FIRST_SETTINGS: &str = "
# Tariffa's starting values. Change them to suit the machine.
cluster_name = 'tariffa'
shared_buffers = 256MB
max_wal_size = 2GB
random_page_cost = 1.1
jit = off
log_checkpoints = off
# Failed statements may quote personal data, and Tariffa logs those that matter.
log_min_messages = log
log_min_error_statement = panic
";

/// Launches PostgreSQL, on a new cluster if there is none. It is not ready yet when this returns.
pub async fn start(folder: &Folder, running: File) -> Result<()> {
    let data = data(folder);
    folder.rotate_log()?;
    let programs = if data.exists() {
        programs::server_of(major_version(folder)?)?
    } else {
        let programs = programs::newest_server()?;
        create(folder, &programs, &running).await?;
        programs
    };
    clear_stale_files(folder)?;
    let postgres = programs.join("postgres");
    let mut command = folder.command(&postgres, &running)?;
    command.arg("-D").arg(data).args(["-p", &PORT.to_string()]);
    command.arg("-k").arg(format!("\"{}\"", folder.reachable().display()));
    command.args(FIXED_SETTINGS.iter().flat_map(|setting| ["-c", setting]));
    // It may outlive this process. Until then, tokio reaps it if it ends.
    command.spawn().with_context(|| format!("cannot run {}", postgres.display()))?;
    Ok(())
}

/// A fast shutdown: connections are ended, and everything is written out.
pub fn ask_to_stop(folder: &Folder) -> Result<()> {
    let pid = recorded_pid(folder).context("postmaster.pid names no process")?;
    Ok(kill(pid, Signal::SIGINT)?)
}

fn data(folder: &Folder) -> PathBuf {
    folder.reachable().join("data")
}

fn major_version(folder: &Folder) -> Result<u32> {
    let version = fs::read_to_string(data(folder).join("PG_VERSION")).unwrap_or_default();
    version.trim().parse().ok().with_context(|| {
        format!(
            "{}/data is not a PostgreSQL cluster: restore a backup into a new --data-dir",
            folder.path().display()
        )
    })
}

/// Builds it under another name first, so that `data` is either whole or absent.
async fn create(folder: &Folder, programs: &Path, running: &File) -> Result<()> {
    tracing::info!("creating a PostgreSQL cluster in {}", folder.path().display());
    let draft = folder.reachable().join("data.new");
    unless_missing(fs::remove_dir_all(&draft))?;
    let initdb = programs.join("initdb");
    let mut command = folder.command(&initdb, running)?;
    command.arg("--pgdata").arg(&draft).args(["--username", SUPERUSER, "--auth=trust", "--no-instructions"]);
    command.args(["--encoding=UTF8", "--locale=C", "--lc-ctype", CTYPE, "--data-checksums"]);
    let status = command.status().await.with_context(|| format!("cannot run {}", initdb.display()))?;
    ensure!(status.success(), "PostgreSQL could not create its cluster: {}", folder.last_words());
    let mut settings = folder.append_to("data.new/postgresql.conf")?;
    settings.write_all(FIRST_SETTINGS.as_bytes())?;
    settings.sync_all()?;
    fs::rename(draft, data(folder))?;
    Ok(File::open(folder.reachable())?.sync_all()?)
}

/// After a crash, PostgreSQL would take a zombie or a reused process id for a live server.
fn clear_stale_files(folder: &Folder) -> io::Result<()> {
    if recorded_pid(folder).is_some_and(|pid| may_work_in(pid, &data(folder))) {
        return Ok(());
    }
    unless_missing(fs::remove_file(data(folder).join("postmaster.pid")))?;
    unless_missing(fs::remove_file(folder.reachable().join(format!(".s.PGSQL.{PORT}.lock"))))
}

/// A server that someone started by hand holds no running lock. In doubt, PostgreSQL decides.
fn may_work_in(pid: Pid, data: &Path) -> bool {
    let identity = |path: &Path| path.metadata().map(|found| (found.dev(), found.ino()));
    match identity(Path::new(&format!("/proc/{pid}/cwd"))) {
        Ok(workplace) => identity(data).is_ok_and(|data| data == workplace),
        Err(error) => error.kind() != io::ErrorKind::NotFound || !Path::new("/proc/self").exists(),
    }
}

fn recorded_pid(folder: &Folder) -> Option<Pid> {
    let record = fs::read_to_string(data(folder).join("postmaster.pid")).ok()?;
    record.lines().next()?.parse().ok().filter(|pid| *pid > 1).map(Pid::from_raw)
}

fn unless_missing(removal: io::Result<()>) -> io::Result<()> {
    removal.or_else(|error| if error.kind() == io::ErrorKind::NotFound { Ok(()) } else { Err(error) })
}
