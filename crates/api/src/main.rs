//! Tariffa's server, worker and command line.
//!
//! A folder is a feature. Features use `platform` and each other in one direction only:
//! docs/architecture.md has the order.

mod accounts;
mod agreements;
mod billing;
mod catalog;
mod cli;
mod collection;
mod demo;
mod dunning;
mod help;
mod hosting;
mod imports;
mod invoices;
mod ledger;
mod notifications;
mod operations;
mod orders;
mod overage;
mod payments;
mod platform;
mod privacy;
mod reports;
mod routes;
mod sales;
mod server;
mod settings;
mod site;
mod subscriptions;
mod usage;

use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    actix_web::rt::System::new().block_on(cli::run()).unwrap_or_else(|error| {
        eprintln!("tariffa: {error:#}");
        ExitCode::FAILURE
    })
}
