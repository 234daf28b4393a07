//! The names that nearly every file above this layer needs.

pub use serde::{Deserialize, Serialize};
pub use sqlx::{PgExecutor, query, query_as, query_scalar};
pub use tariffa_domain::{
    ToSql,
    calendar::Timestamp,
    ids::*,
    money::{Money, Quantity},
};
pub use tariffa_dto::common::Page;
pub use time::Date;
pub use uuid::Uuid;

pub(crate) use super::db::batched;
pub use super::{
    app::App,
    audit::Audit,
    auth::Caller,
    db::{Filter, Paging, column, new_id},
    error::{Error, OnConflict, Result},
    http::{Api, Call},
    moment::Moment,
    tx::Tx,
};
