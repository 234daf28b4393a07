//! The names that nearly every file above this layer needs.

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
    db::{Db, Sql, new_id, sql},
    error::{Error, OnConflict, Result},
    http::{Api, Call},
    tx::{Tx, Write},
};
