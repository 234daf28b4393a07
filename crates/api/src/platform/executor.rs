//! Lets a query run on `app`, by itself, or on `&mut tx`, after the transaction's queued writes.

use std::fmt;

use futures_util::{FutureExt, StreamExt, TryFutureExt, future::BoxFuture, stream::BoxStream};
use sqlx::{
    Describe, Either, Execute, Executor, PgPool, Postgres, SqlStr,
    postgres::{PgQueryResult, PgRow, PgStatement, PgTypeInfo},
};

use super::{app::App, tx::Tx};

async fn pool(app: &App) -> sqlx::Result<&PgPool> {
    Ok(&app.pool)
}

/// `$inner` is an async function that gives the executor which does the work.
macro_rules! delegate {
    ($name:ident, $outer:ty, $inner:path) => {
        impl fmt::Debug for $name {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.write_str(stringify!($name))
            }
        }

        impl<'c> Executor<'c> for $outer {
            type Database = Postgres;

            fn fetch_many<'e, 'q: 'e, E>(
                self,
                query: E,
            ) -> BoxStream<'e, sqlx::Result<Either<PgQueryResult, PgRow>>>
            where
                'c: 'e,
                E: 'q + Execute<'q, Postgres>,
            {
                $inner(self).map_ok(|inner| inner.fetch_many(query)).try_flatten_stream().boxed()
            }

            fn fetch_optional<'e, 'q: 'e, E>(self, query: E) -> BoxFuture<'e, sqlx::Result<Option<PgRow>>>
            where
                'c: 'e,
                E: 'q + Execute<'q, Postgres>,
            {
                $inner(self).and_then(|inner| inner.fetch_optional(query)).boxed()
            }

            fn prepare_with<'e>(
                self,
                sql: SqlStr,
                types: &'e [PgTypeInfo],
            ) -> BoxFuture<'e, sqlx::Result<PgStatement>>
            where
                'c: 'e,
            {
                $inner(self).and_then(|inner| inner.prepare_with(sql, types)).boxed()
            }

            fn describe<'e>(self, sql: SqlStr) -> BoxFuture<'e, sqlx::Result<Describe<Postgres>>>
            where
                'c: 'e,
            {
                $inner(self).and_then(|inner| inner.describe(sql)).boxed()
            }
        }
    };
}

delegate!(App, &'c App, pool);
delegate!(Tx, &'c mut Tx, Tx::connection);
