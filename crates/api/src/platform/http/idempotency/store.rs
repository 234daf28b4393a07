//! The keys' rows. Requests that arrive together share a commit.

use std::collections::HashMap;

use sqlx::{query, query_as};
use uuid::Uuid;

use crate::platform::{
    app::App,
    batch::{self, Batch},
    db::{column, new_id},
    error::Result,
    http::call::Operation,
};

type Hash = [u8; 32];

/// `None` if the key has an answer, is running, or was used for another request.
pub async fn claim(app: &'static App, key: Hash, fingerprint: Hash) -> Result<Option<Operation>> {
    batch::submit::<Claims>(app, KeyClaim { key, fingerprint }).await
}

struct KeyClaim {
    key: Hash,
    fingerprint: Hash,
}

struct Claims;

impl Batch for Claims {
    type Input = KeyClaim;
    type Output = Option<Operation>;

    const CAPACITY: usize = 128;

    async fn run(app: &'static App, claims: &[KeyClaim]) -> Result<Vec<Option<Operation>>> {
        let fresh: Vec<Uuid> = claims.iter().map(|_| new_id()).collect();
        // Of the requests that share a key, the first is tried. Key order keeps two nodes from deadlocking.
        let rows = query!(
            "insert into idempotency_keys as k (key, fingerprint, operation_id, running_until)
            select distinct on (key) key, fingerprint, id, now() + interval '15 seconds'
            from unnest((select $1::bytea[]), (select $2::bytea[]), (select $3::uuid[]))
                with ordinality c (key, fingerprint, id, position)
            order by key, position
            on conflict (key) do update set running_until = excluded.running_until
                where k.answer is null and k.running_until <= now() and k.fingerprint = excluded.fingerprint
            returning key, operation_id",
            &column(claims, |claim| claim.key.to_vec()),
            &column(claims, |claim| claim.fingerprint.to_vec()),
            &fresh
        )
        .fetch_all(app)
        .await?;
        let mut won: HashMap<_, _> = rows.into_iter().map(|row| (row.key, row.operation_id)).collect();
        let operation = |(claim, fresh): (&KeyClaim, _)| {
            won.remove(&claim.key[..]).map(|id| Operation { id, resumed: id != fresh })
        };
        Ok(claims.iter().zip(fresh).map(operation).collect())
    }
}

/// Ends a try. Without an answer, the next try takes the work up again.
pub async fn release(app: &'static App, key: Hash, answer: Option<Vec<u8>>) -> Result<()> {
    batch::submit::<Releases>(app, Release { key, answer }).await
}

struct Release {
    key: Hash,
    answer: Option<Vec<u8>>,
}

struct Releases;

impl Batch for Releases {
    type Input = Release;
    type Output = ();

    const CAPACITY: usize = 128;

    async fn run(app: &'static App, releases: &[Self::Input]) -> Result<Vec<()>> {
        let mut tx = app.begin().await?;
        query!(
            "update idempotency_keys k set running_until = now(), answer = coalesce(r.answer, k.answer)
            from unnest($1::bytea[], $2::bytea[]) r (key, answer) where k.key = r.key",
            &column(releases, |release| release.key.to_vec()),
            column(releases, |release| release.answer.as_deref()) as _
        )
        .execute(&mut tx)
        .await?;
        tx.commit().await?;
        Ok(vec![(); releases.len()])
    }
}

pub struct EarlierUse {
    pub same_request: bool,
    /// Sealed; `None` while there is none.
    pub answer: Option<Vec<u8>>,
}

pub async fn earlier(app: &App, key: Hash, fingerprint: Hash) -> Result<Option<EarlierUse>> {
    Ok(query_as!(
        EarlierUse,
        r#"select fingerprint = $2 as "same_request!", answer from idempotency_keys where key = $1"#,
        &key[..],
        &fingerprint[..]
    )
    .fetch_optional(app)
    .await?)
}

pub async fn forget(app: &App, key: Hash) -> Result<()> {
    query!("delete from idempotency_keys where key = $1", &key[..]).execute(app).await?;
    Ok(())
}

pub async fn prune_idempotency_keys(app: &App) -> Result<u64> {
    let delete = query!(
        "delete from idempotency_keys where key = any(array(
            select key from idempotency_keys where created_at < now() - interval '7 days' limit 10000))"
    );
    Ok(delete.execute(app).await?.rows_affected())
}
