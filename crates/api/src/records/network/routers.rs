//! The routers to which Disconnect and CoA requests may go.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_dto::{common::PageQuery, network::Router};

use crate::platform::prelude::*;

pub struct RouterRow {
    pub id: RouterId,
    pub name: String,
    pub address: String,
    pub port: i32,
    pub nas: String,
    /// Encrypted.
    pub secret: Vec<u8>,
    pub uses_coa: bool,
}

macro_rules! select_routers {
    ($filter:literal, $value:expr) => {
        query_as!(
            RouterRow,
            "select id, name, address, port, nas, secret, uses_coa from routers where " + $filter,
            $value
        )
    };
}

impl RouterRow {
    pub async fn save(&self, tx: &mut Tx) -> Result<()> {
        query!(
            "insert into routers (id, name, address, port, nas, secret, uses_coa)
            values ($1, $2, $3, $4, $5, $6, $7) on conflict (id)
            do update set name = $2, address = $3, port = $4, nas = $5, secret = $6, uses_coa = $7",
            self.id.to_sql(),
            self.name,
            self.address,
            self.port,
            self.nas,
            self.secret,
            self.uses_coa
        )
        .execute(tx)
        .await
        .taken("routers_nas", if self.nas == self.address { "/address" } else { "/nas" })
        .map(drop)
    }
}

impl From<RouterRow> for Router {
    fn from(RouterRow { id, name, address, port, nas, uses_coa, .. }: RouterRow) -> Self {
        Self { id, name, address, port, nas, uses_coa }
    }
}

/// Locks it.
pub async fn router(tx: &mut Tx, id: RouterId) -> Result<RouterRow> {
    Ok(select_routers!("id = $1 for update", id.to_sql()).fetch_one(tx).await?)
}

pub async fn routers_named(db: impl PgExecutor<'_>, names: &[String]) -> Result<Vec<RouterRow>> {
    Ok(select_routers!("nas = any($1)", names).fetch_all(db).await?)
}

/// Locks them.
pub async fn secrets_under_other_keys(tx: &mut Tx, key_id: &[u8]) -> Result<Vec<RouterRow>> {
    Ok(select_routers!("position($1::bytea in secret) <> 1 for update", key_id).fetch_all(tx).await?)
}

pub async fn list_routers(app: &App, query: &PageQuery) -> Result<Page<Router>> {
    let load = async |db: &mut PgConnection, ids: &[Uuid]| {
        Ok(column(select_routers!("id = any($1) order by id desc", ids).fetch_all(db).await?, Router::from))
    };
    QueryBuilder::new("select id from routers where true").page(&app.pool, query, load).await
}

pub async fn delete_router(tx: &mut Tx, id: RouterId) -> Result<()> {
    query!("delete from routers where id = $1", id.to_sql()).execute(tx).await?;
    Ok(())
}
