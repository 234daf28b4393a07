//! Tariffa's server, worker and command line.
//!
//! Each layer uses only those after it: `app`, `workflows`, `gateways`, `records`, `platform`.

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
