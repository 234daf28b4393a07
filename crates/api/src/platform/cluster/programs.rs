//! Finding PostgreSQL's programs on this machine.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, Result};

const OLDEST_SUPPORTED: u32 = 15;

/// Folders that hold one `NAME/bin` for each installed version, and how NAME begins:
/// Debian, PostgreSQL's own RPMs, and Homebrew on both kinds of Mac.
const VERSIONED: [(&str, &str); 4] = [
    ("/usr/lib/postgresql", ""),
    ("/usr", "pgsql-"),
    ("/opt/homebrew/opt", "postgresql"),
    ("/usr/local/opt", "postgresql"),
];

/// The folder to make a new cluster from.
pub fn newest_server() -> Result<PathBuf> {
    let supported = installed("initdb").filter(|(major, _)| *major >= OLDEST_SUPPORTED);
    supported.max_by_key(|(major, _)| *major).map(|(_, folder)| folder).with_context(|| {
        format!(
            "PostgreSQL {OLDEST_SUPPORTED} or later was not found: install it (apt install postgresql, \
             dnf install postgresql-server or brew install postgresql@17), point TARIFFA_POSTGRES_BIN \
             at its programs, or set DATABASE_URL"
        )
    })
}

/// A cluster opens only with the major version that made it.
pub fn server_of(wanted: u32) -> Result<PathBuf> {
    installed("postgres").find(|(major, _)| *major == wanted).map(|(_, folder)| folder).with_context(|| {
        format!(
            "the data folder needs PostgreSQL {wanted}, which was not found: install that version, \
             or point TARIFFA_POSTGRES_BIN at its programs"
        )
    })
}

/// `pg_dump` refuses a newer server, and the oldest that will do writes what the most versions read.
pub fn dumper_for(server: u32) -> Result<PathBuf> {
    let nearest = installed("pg_dump").filter(|(major, _)| *major >= server).min_by_key(|(major, _)| *major);
    nearest.map(|(_, folder)| folder.join("pg_dump")).with_context(|| {
        format!(
            "pg_dump {server} was not found: install that version of PostgreSQL's client programs, \
             or point TARIFFA_POSTGRES_BIN at them"
        )
    })
}

/// It reads the most backups: `pg_restore` refuses the format of a newer `pg_dump`.
pub fn newest_restorer() -> Result<PathBuf> {
    let newest = installed("pg_restore").max_by_key(|(major, _)| *major);
    newest.map(|(_, folder)| folder.join("pg_restore")).context(
        "pg_restore was not found: install PostgreSQL's client programs, or point TARIFFA_POSTGRES_BIN \
         at them",
    )
}

/// Each folder that has `program`, with its major version.
fn installed(program: &str) -> impl Iterator<Item = (u32, PathBuf)> {
    candidates().into_iter().filter_map(move |folder| Some((major_version(&folder.join(program))?, folder)))
}

fn candidates() -> Vec<PathBuf> {
    if let Some(chosen) = env::var_os("TARIFFA_POSTGRES_BIN").filter(|chosen| !chosen.is_empty()) {
        return std::path::absolute(chosen).into_iter().collect();
    }
    let versioned = VERSIONED.into_iter().flat_map(|(parent, prefix)| {
        let entries = fs::read_dir(parent).into_iter().flatten().flatten();
        entries.filter(move |entry| entry.file_name().to_string_lossy().starts_with(prefix))
    });
    let path = env::var_os("PATH").unwrap_or_default();
    let on_path = env::split_paths(&path).filter(|folder| folder.is_absolute());
    on_path.chain(versioned.map(|entry| entry.path().join("bin"))).collect()
}

/// From a line such as `initdb (PostgreSQL) 15.18 (Debian 15.18-0+deb12u1)`.
fn major_version(program: &Path) -> Option<u32> {
    let output = program.is_file().then(|| Command::new(program).arg("--version").output())?.ok()?;
    let line = String::from_utf8(output.stdout).ok()?;
    line.split(|email: char| !email.is_ascii_digit()).find(|digits| !digits.is_empty())?.parse().ok()
}
