//! Rate limits that all nodes share.

use std::time::Duration;

use crate::platform::{
    app::App,
    db::sql,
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
    let wait: Option<i64> = sql("select ceil(extract(epoch from max(resets_at) - now()))::bigint
        from throttles join unnest($1, $2) as limits (key, most) using (key)
        where count >= most and resets_at > now()")
    .bind(limits.iter().map(|limit| limit.key).collect::<Vec<_>>())
    .bind(limits.iter().map(|limit| limit.most).collect::<Vec<_>>())
    .value(app)
    .await?;
    wait.map_or(Ok(()), |seconds| Err(Error::too_often(seconds.unsigned_abs())))
}

/// Counts one attempt, and gives a 429 if that is one too many. Attempts that passed [`check`]
/// side by side are caught here.
pub async fn count(app: &App, limits: &[Limit]) -> Result<()> {
    let mut exceeded = false;
    for limit in limits {
        let count: i32 = sql("insert into throttles as t values ($1, 1, now() + $2)
            on conflict (key) do update set
                count = case when t.resets_at > now() then t.count + 1 else 1 end,
                resets_at = case when t.resets_at > now() then t.resets_at else excluded.resets_at end
            returning count")
        .bind(limit.key)
        .bind(limit.window)
        .value(app)
        .await?;
        exceeded |= count > limit.most;
    }
    if exceeded { check(app, limits).await } else { Ok(()) }
}

pub async fn clear(app: &App, limit: &Limit) -> Result<()> {
    sql("delete from throttles where key = $1").bind(limit.key).run(app).await.map(drop)
}
