//! The bottom layer: what all the others use. It has no billing rules.

pub mod app;
pub mod audit;
pub mod auth;
pub mod batch;
mod cache;
pub mod clock;
pub mod cluster;
pub mod config;
pub mod countries;
pub mod db;
pub mod dial_plans;
pub mod encryption;
pub mod error;
mod executor;
pub mod http;
pub mod installation;
pub mod jobs;
pub mod moment;
pub mod outbound;
pub mod prelude;
pub mod scheduled_task;
pub mod scheduler_lease;
pub mod secrets;
pub mod tax;
pub mod text;
pub mod threads;
pub mod tx;
