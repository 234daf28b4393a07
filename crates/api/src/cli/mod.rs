//! The command line.

mod demo;
mod logging;
mod staff;
mod verify;

use std::{io::Write, process::ExitCode};

use clap::{Parser, Subcommand};

use crate::{
    platform::{
        app::App,
        config::{Config, Serve, Storage},
        db::Database,
        installation,
    },
    routes, server,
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
    /// Recompute summaries, counters and the ledger from the base rows; exit 1 on any difference
    Verify(Storage),
    /// Print the OpenAPI document
    Openapi,
}

pub async fn run() -> anyhow::Result<ExitCode> {
    let cli = Cli::parse();
    cli.logging.start();
    // Fails only if a provider is installed already.
    #[expect(
        deprecated,
        reason = "ring lacks post-quantum key exchange, but builds with no more than a C compiler"
    )]
    drop(rustls::crypto::ring::default_provider().install_default());
    match cli.command {
        Command::Serve(serve) => server::serve(*serve, async |_| Ok(String::new())).await?,
        Command::Demo(serve) => demo::run(*serve).await?,
        Command::Staff(command) => staff::run(command).await?,
        Command::Verify(storage) => return verify::run(&storage).await,
        Command::Openapi => writeln!(std::io::stdout(), "{:#}", routes::api().document())?,
    }
    Ok(ExitCode::SUCCESS)
}

/// Runs a command against the migrated database, beside a running server or without one.
async fn with_app<T>(
    storage: &Storage,
    work: impl AsyncFnOnce(&'static App) -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    let database = Database::open(storage).await?;
    let app = App::new(database.pool(storage.database_connections), Config::default());
    let result = async {
        database.migrate().await?;
        installation::prepare(app, storage).await?;
        work(app).await
    }
    .await;
    app.pool.close().await;
    database.close().await;
    result
}
