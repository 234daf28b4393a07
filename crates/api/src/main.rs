//! Tariffa's server, worker and command line.
//!
//! A folder is a feature. Features use `platform` and each other in one direction only:
//! docs/architecture.md has the order.

mod app;
mod gateways;
mod platform;
mod records;
mod workflows;

use std::process::ExitCode;

use crate::app::cli;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    actix_web::rt::System::new().block_on(cli::run()).unwrap_or_else(|error| {
        eprintln!("tariffa: {error:#}");
        ExitCode::FAILURE
    })
}
