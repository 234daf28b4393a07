//! The decks themselves.

use sqlx::{QueryBuilder, types::Json};
use tariffa_dto::{
    common::PageQuery,
    rate_decks::{RateDeck, RateVersion},
};

use crate::platform::prelude::*;

pub async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<RateDeck>> {
    let rows = query!(
        r#"select id, name, country_code, (
            select json_agg(v order by starts_on desc nulls last, id desc) from rate_versions v
                where deck_id = d.id
        ) as "versions: Json<Vec<RateVersion>>"
        from rate_decks d where id = any($1) order by id desc"#,
        ids
    );
    Ok(column(rows.fetch_all(db).await?, |row| RateDeck {
        id: row.id,
        name: row.name,
        country_code: row.country_code,
        versions: row.versions.unwrap_or_default().0,
    }))
}

pub async fn get(db: impl PgExecutor<'_>, id: RateDeckId) -> Result<RateDeck> {
    by_ids(db, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

/// Versions are added in turns.
pub async fn lock(tx: &mut Tx, id: RateDeckId) -> Result<RateDeck> {
    query!("select from rate_decks where id = $1 for no key update", id.to_sql()).execute(&mut *tx).await?;
    get(tx, id).await
}

/// By its name or its id.
pub async fn named(app: &App, name: &str) -> Result<Option<RateDeckId>> {
    let select =
        query_scalar!("select id from rate_decks where lower(name) = lower($1) or id::text = $1", name);
    Ok(select.fetch_optional(app).await?)
}

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<RateDeck>> {
    QueryBuilder::new("select id from rate_decks where true")
        .page(&app.pool, query, async |db, ids| by_ids(db, ids).await)
        .await
}

pub async fn save(tx: &mut Tx, deck: &RateDeck) -> Result<()> {
    query!(
        "insert into rate_decks (id, name, country_code) values ($1, $2, $3)
        on conflict (id) do update set name = $2, country_code = $3",
        deck.id.to_sql(),
        deck.name,
        deck.country_code.to_sql()
    )
    .execute(tx)
    .await
    .taken("rate_decks_name", "/name")
    .map(drop)
}
