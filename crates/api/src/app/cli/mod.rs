//! The command line.

mod backup;
mod demo;
mod import;
mod logging;
mod staff;
mod storage;
mod usage;
mod verify;

use std::{io::Write, process::ExitCode};

use clap::{CommandFactory, Parser, Subcommand};

use crate::{
    app::{routes, server},
    platform::config::{Serve, Storage},
};

#[derive(Parser)]
#[command(version, about)]
struct Cli {
    #[command(flatten)]
    logging: logging::Logging,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Migrate the database, then serve the API, the pages and the jobs
    Serve(Box<Serve>),
    /// Serve a sandbox with sample data, in a data folder of its own
    Demo(Box<Serve>),
    /// Manage staff accounts
    #[command(subcommand)]
    Staff(staff::Command),
    /// Import usage, customers, subscriptions or a bank statement from a file; exit 1 if any row is rejected
    Import(Box<import::Command>),
    /// Recompute summaries, counters and the ledger from the base rows; exit 1 on any difference
    Verify(Storage),
    /// Write a consistent copy of all data to a new file; the server may keep running
    Backup(backup::BackupArgs),
    /// Load a backup into an empty database or a new data folder
    Restore(backup::BackupArgs),
    /// Print the OpenAPI document
    Openapi,
}

pub async fn run() -> anyhow::Result<ExitCode> {
    let cli = Cli::try_parse().unwrap_or_else(|error| usage::exit(&error, Cli::command()));
    cli.logging.start();
    // Fails only if a provider is installed already.
    #[expect(
        deprecated,
        reason = "ring lacks post-quantum key exchange, but builds with no more than a C compiler"
    )]
    drop(rustls::crypto::ring::default_provider().install_default());
    _ = crate::platform::auth::TOKEN_CRYPTO.install_default();
    match cli.command {
        Command::Serve(serve) => server::serve(*serve, async |_| Ok(String::new())).await?,
        Command::Demo(serve) => demo::run(*serve).await?,
        Command::Staff(command) => staff::run(command).await?,
        Command::Import(command) => return import::run(*command).await,
        Command::Verify(storage) => return verify::run(&storage).await,
        Command::Backup(place) => backup::backup(&place).await?,
        Command::Restore(place) => backup::restore(&place).await?,
        Command::Openapi => writeln!(std::io::stdout(), "{:#}", routes::api().document())?,
    }
    Ok(ExitCode::SUCCESS)
}
