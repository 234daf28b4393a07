//! What every feature uses. Nothing here knows of any feature.

pub mod app;
pub mod audit;
pub mod auth;
pub mod batch;
pub mod cache;
pub mod chores;
pub mod clock;
pub mod cluster;
pub mod config;
pub mod db;
pub mod error;
pub mod http;
pub mod installation;
pub mod jobs;
pub mod outbound;
pub mod secrets;
pub mod text;
pub mod threads;

/// The names that nearly every feature file needs.
pub mod prelude {
    pub use serde::{Deserialize, Serialize};
    pub use tariffa_domain::{
        calendar::Timestamp,
        ids::*,
        money::{Money, Quantity},
    };
    pub use tariffa_dto::common::Page;
    pub use time::Date;
    pub use uuid::Uuid;

    pub use super::{
        app::App,
        audit::Audit,
        auth::Caller,
        clock::Moment,
        db::{Db, Sql, Tx, Write, new_id, sql},
        error::{Error, OnConflict, Result},
        http::{Api, Call},
    };
}
