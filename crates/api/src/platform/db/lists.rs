//! Lists: their pages, newest first, and their optional filters.

use sqlx::{Encode, PgConnection, PgPool, Postgres, QueryBuilder, Type};
use tariffa_domain::calendar::Timestamp;
use tariffa_dto::common::{Page, Paged};
use uuid::Uuid;

use crate::platform::error::{Error, Result};

/// Which page of a list is wanted.
pub struct Paging {
    /// The id at which the page before ended.
    pub before: Uuid,
    pub size: usize,
}

impl Paging {
    pub fn of(query: &impl Paged) -> Result<Self> {
        let size = Self::size_of(query)?;
        let cursor = query.cursor().map(Uuid::try_parse).transpose();
        let cursor = cursor.map_err(|_| Error::invalid("/cursor", "is not from this list"))?;
        Ok(Self { before: cursor.unwrap_or(Uuid::max()), size })
    }

    /// For a list with a cursor of its own.
    pub fn size_of(query: &impl Paged) -> Result<usize> {
        match query.limit().unwrap_or(50) {
            limit @ 1..=200 => Ok(limit as usize),
            _ => Err(Error::invalid("/limit", "must be from 1 to 200")),
        }
    }

    /// One row more than a page, to tell whether another follows.
    pub fn limit(&self) -> i64 {
        self.size as i64 + 1
    }

    pub fn page<T, Id: ToString>(&self, mut items: Vec<T>, id: impl Fn(&T) -> Id) -> Page<T> {
        let next_cursor = (items.len() > self.size).then(|| id(&items[self.size - 1]).to_string());
        items.truncate(self.size);
        Page { items, next_cursor }
    }
}

/// A filtered list selects only ids, so that the columns of its rows stay in a checked query. Leaving
/// absent filters out of the text lets PostgreSQL plan each combination with its own index.
pub trait Filter: Sized {
    /// Adds `and`, the start of a condition and its value, if there is a value.
    fn and<'q>(
        self,
        condition: &'static str,
        value: Option<impl Encode<'q, Postgres> + Type<Postgres>>,
    ) -> Self;

    /// The query so far ends in its `where` clause. `load` gives the rows of the ids, newest first.
    async fn page<T>(
        self,
        pool: &PgPool,
        query: &impl Paged,
        load: impl AsyncFnOnce(&mut PgConnection, &[Uuid]) -> Result<Vec<T>>,
    ) -> Result<Page<T>>;
}

impl Filter for QueryBuilder<Postgres> {
    fn and<'q>(
        mut self,
        condition: &'static str,
        value: Option<impl Encode<'q, Postgres> + Type<Postgres>>,
    ) -> Self {
        if let Some(value) = value {
            self.push(" and ").push(condition).push_bind(value);
        }
        self
    }

    async fn page<T>(
        self,
        pool: &PgPool,
        query: &impl Paged,
        load: impl AsyncFnOnce(&mut PgConnection, &[Uuid]) -> Result<Vec<T>>,
    ) -> Result<Page<T>> {
        let paging = Paging::of(query)?;
        let mut select = self.and("id < ", query.cursor().map(|_| paging.before));
        select.push(" order by id desc limit ").push_bind(paging.limit());
        // One snapshot, so that every row still fits the filters.
        let mut snapshot = snapshot(pool).await?;
        let ids = paging.page(select.build_query_scalar().fetch_all(&mut *snapshot).await?, |id: &Uuid| *id);
        let items = load(&mut snapshot, &ids.items).await?;
        snapshot.commit().await?;
        Ok(Page { items, next_cursor: ids.next_cursor })
    }
}

/// A step in walking a table from its oldest row: those of the next `limit` that were made `before`.
#[derive(Clone, Copy)]
pub struct OldRows {
    pub after: Uuid,
    pub limit: i64,
    pub before: Timestamp,
}

/// For reading one state of the database with several statements. Compiling a large one would take
/// PostgreSQL seconds, each time.
pub async fn snapshot(pool: &PgPool) -> Result<sqlx::Transaction<'static, Postgres>> {
    Ok(pool.begin_with("begin isolation level repeatable read read only; set local jit = off").await?)
}
