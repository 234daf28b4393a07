//! The keys' rows. Requests that arrive together share a commit.

use std::collections::HashMap;

use sqlx::Row;
use uuid::Uuid;

use crate::platform::{
    app::App,
    batch,
    batch::Batch,
    db::{new_id, sql},
    error::Result,
    http::call::Operation,
};

type Hash = [u8; 32];

/// `None` if the key has an answer, is running, or was used for another request.
pub async fn claim(app: &'static App, key: Hash, fingerprint: Hash) -> Result<Option<Operation>> {
    batch::submit::<Claims>(app, (key, fingerprint)).await
}

struct Claims;

impl Batch for Claims {
    type Input = (Hash, Hash);
    type Output = Option<Operation>;

    const CAPACITY: usize = 128;

    async fn run(app: &'static App, claims: &[(Hash, Hash)]) -> Result<Vec<Option<Operation>>> {
        let fresh: Vec<Uuid> = claims.iter().map(|_| new_id()).collect();
        // Of the requests that share a key, the first is tried. Key order keeps two nodes from deadlocking.
        let rows = sql("insert into idempotency_keys as k (key, fingerprint, operation_id, running_until)
            select distinct on (key) key, fingerprint, id, now() + interval '15 seconds'
            from unnest((select $1), (select $2), (select $3)) with ordinality c (key, fingerprint, id, position)
            order by key, position
            on conflict (key) do update set running_until = excluded.running_until
                where k.answer is null and k.running_until <= now() and k.fingerprint = excluded.fingerprint
            returning key, operation_id")
        .bind(claims.iter().map(|claim| claim.0).collect::<Vec<_>>())
        .bind(claims.iter().map(|claim| claim.1).collect::<Vec<_>>())
        .bind(&fresh)
        .rows(app)
        .await?;
        let mut won: HashMap<Hash, Uuid> = rows.iter().map(|row| (row.get(0), row.get(1))).collect();
        let operation =
            |(&(key, _), fresh)| won.remove::<Hash>(&key).map(|id| Operation { id, resumed: id != fresh });
        Ok(claims.iter().zip(fresh).map(operation).collect())
    }
}

/// Whether the key was used for the same request, and its sealed answer.
pub async fn earlier(app: &App, key: Hash, fingerprint: Hash) -> Result<Option<(bool, Option<Vec<u8>>)>> {
    let select = sql("select fingerprint = $2, answer from idempotency_keys where key = $1");
    Ok(select.bind(key).bind(fingerprint).rows(app).await?.first().map(|row| (row.get(0), row.get(1))))
}

/// Ends a try. Without an answer, the next try takes the work up again.
pub async fn release(app: &'static App, key: Hash, answer: Option<Vec<u8>>) -> Result<()> {
    batch::submit::<Releases>(app, (key, answer)).await
}

struct Releases;

impl Batch for Releases {
    type Input = (Hash, Option<Vec<u8>>);
    type Output = ();

    const CAPACITY: usize = 128;

    async fn run(app: &'static App, releases: &[Self::Input]) -> Result<Vec<()>> {
        let mut tx = app.begin().await?;
        sql("update idempotency_keys k set running_until = now(), answer = coalesce(r.answer, k.answer)
            from unnest($1, $2) r (key, answer) where k.key = r.key")
        .bind(releases.iter().map(|release| release.0).collect::<Vec<_>>())
        .bind(releases.iter().map(|release| release.1.as_deref()).collect::<Vec<_>>())
        .run(&mut tx)
        .await?;
        tx.commit().await?;
        Ok(vec![(); releases.len()])
    }
}

pub async fn forget(app: &App, key: Hash) -> Result<()> {
    sql("delete from idempotency_keys where key = $1").bind(key).run(app).await.map(drop)
}
