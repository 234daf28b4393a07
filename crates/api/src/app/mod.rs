//! The top layer: what ties a node together.

mod attention;
pub mod cli;
mod demo;
mod reports;
mod routes;
mod scheduler;
mod server;
mod site;
mod verify;
