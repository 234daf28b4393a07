//! A thin query builder. Its text is only ever `&'static str`, so users' text can only be a parameter.
//!
//! Rows are read as JSON into any `Deserialize` type, which keeps nested data to one query.

use serde::de::DeserializeOwned;
use sqlx::{
    Arguments, AssertSqlSafe, Decode, Encode, Postgres, Row, Type,
    error::BoxDynError,
    postgres::{PgArguments, PgRow},
};
use tariffa_dto::common::{Page, Paged};
use uuid::Uuid;

use super::pool::Lent;
use crate::platform::{
    app::App,
    error::{Error, Result},
    tx::Tx,
};

/// Where a query runs: `app` for one statement by itself, or `&mut tx`.
pub enum Db<'a> {
    Pool(&'a App),
    Tx(&'a mut Tx),
    /// In the transaction, before its queued writes are sent: for a statement that cannot depend on them.
    AheadOfWrites(&'a mut Tx),
}

impl<'a> From<&'a App> for Db<'a> {
    fn from(app: &'a App) -> Self {
        Self::Pool(app)
    }
}

impl<'a> From<&'a mut Tx> for Db<'a> {
    fn from(tx: &'a mut Tx) -> Self {
        Self::Tx(tx)
    }
}

impl Db<'_> {
    pub fn app(&self) -> &App {
        match self {
            Self::Pool(app) => app,
            Self::Tx(tx) | Self::AheadOfWrites(tx) => tx.app,
        }
    }

    async fn lend<'a>(&'a mut self, own: &'a mut Option<Lent>) -> Result<&'a mut Lent> {
        match self {
            Self::Pool(app) => Ok(own.insert(app.pool.lend().await?)),
            Self::Tx(tx) => tx.flush().await.map(|()| &mut tx.connection),
            Self::AheadOfWrites(tx) => Ok(&mut tx.connection),
        }
    }
}

#[must_use]
pub struct Sql {
    text: String,
    arguments: PgArguments,
    unencodable: Option<BoxDynError>,
}

pub fn sql(text: &'static str) -> Sql {
    Sql { text: text.to_owned(), arguments: PgArguments::default(), unencodable: None }
}

pub fn page_size(query: &impl Paged) -> Result<usize> {
    match query.limit().unwrap_or(50) {
        limit @ 1..=200 => Ok(limit as usize),
        _ => Err(Error::invalid("/limit", "must be from 1 to 200")),
    }
}

/// The id at which the page before ended.
pub fn page_cursor(query: &impl Paged) -> Result<Option<Uuid>> {
    let cursor = query.cursor().map(Uuid::try_parse).transpose();
    cursor.map_err(|_| Error::invalid("/cursor", "is not from this list"))
}

impl Sql {
    /// Gives the next `$n` its value.
    pub fn bind<'q>(mut self, value: impl Encode<'q, Postgres> + Type<Postgres>) -> Self {
        self.unencodable = self.arguments.add(value).err().or(self.unencodable);
        self
    }

    pub fn push(mut self, text: &'static str) -> Self {
        self.text.push(' ');
        self.text.push_str(text);
        self
    }

    /// Appends `text`, in which `$?` stands for `value`.
    pub fn push_bind<'q>(
        mut self,
        text: &'static str,
        value: impl Encode<'q, Postgres> + Type<Postgres>,
    ) -> Self {
        self.text.push(' ');
        self.text.push_str(&text.replace("$?", &format!("${}", self.arguments.len() + 1)));
        self.bind(value)
    }

    /// Appends `and condition` if there is a value. Leaving absent filters out of the text lets
    /// PostgreSQL plan each combination with its own index.
    pub fn and<'q>(
        self,
        condition: &'static str,
        value: Option<impl Encode<'q, Postgres> + Type<Postgres>>,
    ) -> Self {
        match value {
            Some(value) => self.push("and").push_bind(condition, value),
            None => self,
        }
    }

    /// Rows in PostgreSQL's binary form, for paths too hot for JSON.
    pub async fn rows(self, db: impl Into<Db<'_>>) -> Result<Vec<PgRow>> {
        self.fetch(db.into()).await
    }

    async fn fetch(self, mut db: Db<'_>) -> Result<Vec<PgRow>> {
        let (query, mut own) = (self.into_query()?, None);
        let connection = db.lend(&mut own).await?;
        let rows = query.fetch_all(connection.start()?).await;
        connection.finish(rows)
    }

    fn into_query(self) -> Result<sqlx::query::Query<'static, Postgres, PgArguments>> {
        match self.unencodable {
            Some(error) => Err(Error::internal(error)),
            None => Ok(sqlx::query_with(AssertSqlSafe(self.text), self.arguments)),
        }
    }

    /// Returns the number of rows changed.
    pub async fn run(self, db: impl Into<Db<'_>>) -> Result<u64> {
        self.execute(db.into()).await
    }

    async fn execute(self, mut db: Db<'_>) -> Result<u64> {
        let (query, mut own) = (self.into_query()?, None);
        let connection = db.lend(&mut own).await?;
        let done = query.execute(connection.start()?).await;
        Ok(connection.finish(done)?.rows_affected())
    }

    /// The first column of every row.
    pub async fn values<T>(self, db: impl Into<Db<'_>>) -> Result<Vec<T>>
    where
        T: for<'r> Decode<'r, Postgres> + Type<Postgres>,
    {
        self.fetch(db.into()).await?.iter().map(|row| Ok(row.try_get(0)?)).collect()
    }

    /// The first column of the one row; a 404 if there is none.
    pub async fn value<T>(self, db: impl Into<Db<'_>>) -> Result<T>
    where
        T: for<'r> Decode<'r, Postgres> + Type<Postgres>,
    {
        self.values(db).await?.pop().ok_or_else(Error::not_found)
    }

    pub async fn all<T: DeserializeOwned>(mut self, db: impl Into<Db<'_>>) -> Result<Vec<T>> {
        self.text = format!("with found as ({}) select row_to_json(found)::text from found", self.text);
        self.fetch(db.into()).await?.iter().map(from_json).collect()
    }

    pub async fn optional<T: DeserializeOwned>(self, db: impl Into<Db<'_>>) -> Result<Option<T>> {
        Ok(self.all(db).await?.pop())
    }

    /// A 404 if there is no row.
    pub async fn one<T: DeserializeOwned>(self, db: impl Into<Db<'_>>) -> Result<T> {
        self.optional(db).await?.ok_or_else(Error::not_found)
    }

    /// One page, newest first. The query ends in its `where` clause, and selects `id_column` as `id`.
    pub async fn page<T: DeserializeOwned>(
        mut self,
        db: impl Into<Db<'_>>,
        id_column: &'static str,
        query: &impl Paged,
    ) -> Result<Page<T>> {
        let size = page_size(query)?;
        if let Some(after) = page_cursor(query)? {
            self = self.push("and").push(id_column).push_bind("< $?", after);
        }
        self = self.push("order by").push(id_column).push_bind("desc limit $?", size as i64 + 1);
        self.text = format!("with found as ({}) select row_to_json(found)::text, id from found", self.text);
        let rows = self.fetch(db.into()).await?;
        let last = (rows.len() > size).then(|| rows[size - 1].try_get::<Uuid, _>(1)).transpose()?;
        let items = rows.iter().take(size).map(from_json).collect::<Result<_>>()?;
        Ok(Page { items, next_cursor: last.map(|id| id.to_string()) })
    }
}

fn from_json<T: DeserializeOwned>(row: &PgRow) -> Result<T> {
    serde_json::from_str(row.try_get(0)?).map_err(|error| {
        Error::internal(format!("a stored {} cannot be read: {error}", std::any::type_name::<T>()))
    })
}
