//! The sessions of customers and staff.

use crate::platform::{auth::tokens::Audience, prelude::*};

/// How long after login a session can be refreshed.
pub fn lifetime_days(audience: Audience) -> i32 {
    match audience {
        Audience::Customer => 30,
        Audience::Staff => 7,
    }
}

pub async fn insert(
    tx: &mut Tx,
    audience: Audience,
    account: Uuid,
    id: SessionId,
    refresh_hash: [u8; 32],
) -> Result<()> {
    query!(
        "insert into sessions (id, customer_id, staff_id, refresh_hash, expires_at)
        values ($1, $2, $3, $4, now() + make_interval(days => $5))",
        id.to_sql(),
        (audience == Audience::Customer).then_some(account),
        (audience == Audience::Staff).then_some(account),
        &refresh_hash[..],
        lifetime_days(audience)
    )
    .execute(tx)
    .await?;
    Ok(())
}

pub async fn rotate(app: &App, id: SessionId, current: [u8; 32], next: [u8; 32]) -> Result<bool> {
    let update = query!(
        "update sessions set previous_hash = refresh_hash, refresh_hash = $3, rotated_at = now()
        where id = $1 and refresh_hash = $2",
        id.to_sql(),
        &current[..],
        &next[..]
    );
    Ok(update.execute(app).await?.rows_affected() == 1)
}

pub struct Rotation {
    /// It was only moments ago.
    pub recent: bool,
    pub replaced_this: bool,
}

pub async fn last_rotation(app: &App, id: SessionId, secret: [u8; 32]) -> Result<Option<Rotation>> {
    Ok(query_as!(
        Rotation,
        r#"select rotated_at > now() - interval '10 seconds' as "recent!",
            previous_hash = $2 as "replaced_this!"
        from sessions where id = $1 and previous_hash is not null"#,
        id.to_sql(),
        &secret[..]
    )
    .fetch_optional(app)
    .await?)
}

pub async fn end(app: &App, id: SessionId) -> Result<()> {
    query!("delete from sessions where id = $1", id.to_sql()).execute(app).await?;
    Ok(())
}

pub async fn end_with_secret(app: &App, id: SessionId, secret: [u8; 32]) -> Result<()> {
    query!(
        "delete from sessions where id = $1 and $2 in (refresh_hash, previous_hash)",
        id.to_sql(),
        &secret[..]
    )
    .execute(app)
    .await?;
    Ok(())
}

pub async fn end_all(db: impl PgExecutor<'_>, account: Uuid, except: Option<SessionId>) -> Result<()> {
    query!(
        "delete from sessions where (customer_id = $1 or staff_id = $1) and id is distinct from $2",
        account,
        except.to_sql()
    )
    .execute(db)
    .await?;
    Ok(())
}

pub async fn prune(app: &App) -> Result<u64> {
    Ok(query!("delete from sessions where expires_at < now()").execute(app).await?.rows_affected())
}
