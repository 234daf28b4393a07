//! Rate limits that all nodes share.

use std::time::Duration;

use sqlx::{query, query_scalar};

use crate::platform::{
    app::App,
    db::column,
    error::{Error, Result},
    secrets::digest,
};

/// At most `most` counted attempts in a window that opens with the first.
pub struct Limit {
    key: [u8; 32],
    most: i32,
    window: Duration,
}

impl Limit {
    pub fn new(subject: &str, most: i32, minutes: u64) -> Self {
        Self { key: digest(subject), most, window: Duration::from_secs(minutes * 60) }
    }
}

/// A 429 if any of the limits is used up.
pub async fn check(app: &App, limits: &[Limit]) -> Result<()> {
    let wait = query_scalar!(
        "select ceil(extract(epoch from max(resets_at) - now()))::bigint
        from throttles join unnest($1::bytea[], $2::integer[]) as limits (key, most) using (key)
        where count >= most and resets_at > now()",
        &column(limits, |limit| limit.key.to_vec()),
        &column(limits, |limit| limit.most)
    )
    .fetch_one(app)
    .await?;
    wait.map_or(Ok(()), |seconds| Err(Error::too_often(seconds.unsigned_abs())))
}

/// Counts one attempt, and gives a 429 if that is one too many. Attempts that passed [`check`]
/// side by side are caught here.
pub async fn count(app: &App, limits: &[Limit]) -> Result<()> {
    let mut exceeded = false;
    for limit in limits {
        let count = query_scalar!(
            "insert into throttles as t (key, count, resets_at) values ($1, 1, now() + $2::interval)
            on conflict (key) do update set
                count = case when t.resets_at > now() then t.count + 1 else 1 end,
                resets_at = case when t.resets_at > now() then t.resets_at else excluded.resets_at end
            returning count",
            &limit.key[..],
            limit.window as _
        )
        .fetch_one(app)
        .await?;
        exceeded |= count > limit.most;
    }
    if exceeded { check(app, limits).await } else { Ok(()) }
}

pub async fn clear(app: &App, limit: &Limit) -> Result<()> {
    query!("delete from throttles where key = $1", &limit.key[..]).execute(app).await?;
    Ok(())
}

pub async fn prune(app: &App) -> Result<u64> {
    Ok(query!("delete from throttles where resets_at < now()").execute(app).await?.rows_affected())
}
