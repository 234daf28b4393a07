//! Drives the real `tariffa` binary over HTTP, on a real PostgreSQL.
//!
//! ```text
//! let server = Server::sandbox().await;
//! let package = server.admin().await.package(json!({})).await;
//! let order = server.customer("ada").await.order(&package, json!({})).await.expect(201);
//! assert_eq!(order["status"], "paid");
//! server.verify().await;
//! ```
//!
//! Bodies are untyped JSON on purpose: the tests pin the names on the wire.

mod builders;
mod client;
mod data_dir;
mod database;
mod fields;
mod outside;
mod process;
mod receiver;
mod reply;
mod sample;
mod server;
mod waiting;

pub use builders::{PASSWORD, id};
pub use client::{Client, Request, one_wins};
pub use data_dir::DataDir;
pub use database::Database;
pub use fields::{assert_has, assert_says, column, text};
pub use outside::{outside, serve_outside};
pub use process::{Outcome, Process, binary, python, repository, run, tariffa};
pub use receiver::{Received, Receiver};
pub use reply::Reply;
pub use reqwest::Method;
pub use sample::SampleShop;
pub use serde_json::{Value, json};
pub use server::{Launch, Server};
pub use waiting::{eventually, free_port};
