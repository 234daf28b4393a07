//! Members of staff.

use sqlx::QueryBuilder;
use tariffa_domain::kinds::Role;
use tariffa_dto::staff::{Member, MemberQuery, NewMember};

use crate::platform::{prelude::*, text::fold};

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Member>> {
    Ok(query_as!(
        Member,
        "select id, username, email, roles, disabled, totp_enabled, last_login_at, created_at
        from staff where id = any($1) order by id desc",
        ids
    )
    .fetch_all(db)
    .await?)
}

pub async fn get(db: impl PgExecutor<'_>, id: StaffId) -> Result<Member> {
    by_ids(db, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &MemberQuery) -> Result<Page<Member>> {
    let mut select = QueryBuilder::new("select id from staff where true");
    if let Some(search) = query.search.as_deref().map(fold) {
        select.push(" and (strpos(username_key, ").push_bind(&search);
        select.push(") > 0 or strpos(lower(email), ").push_bind(&search).push(") > 0)");
    }
    select.page(&app.pool, query, async |db, ids| by_ids(db, ids).await).await
}

pub async fn any_admin(db: impl PgExecutor<'_>) -> Result<bool> {
    Ok(query_scalar!(
        r#"select exists (select from staff where 'admin' = any(roles) and not disabled) as "any!""#
    )
    .fetch_one(db)
    .await?)
}

/// So that two admins cannot each remove the other.
pub async fn lock_all(tx: &mut Tx) -> Result<()> {
    query!("select from staff order by id for no key update").execute(tx).await?;
    Ok(())
}

pub async fn insert(tx: &mut Tx, id: StaffId, new: &NewMember, roles: &[Role], hash: &str) -> Result<Member> {
    query!(
        "insert into staff (id, username, username_key, email, password_hash, roles, created_at)
        values ($1, $2, $3, $4, $5, $6, $7)",
        id.to_sql(),
        new.username.to_sql(),
        fold(&new.username),
        new.email.to_sql(),
        hash,
        &roles.to_sql(),
        tx.now.to_sql()
    )
    .execute(&mut *tx)
    .await
    .taken("staff_username", "/username")?;
    get(tx, id).await
}

pub async fn save(tx: &mut Tx, member: &Member, new_hash: Option<&str>) -> Result<()> {
    query!(
        "update staff set email = $2, roles = $3, disabled = $4, totp_enabled = $5,
            totp_secret = case when totp_enabled = $5 then totp_secret end,
            password_hash = coalesce($6, password_hash) where id = $1",
        member.id.to_sql(),
        member.email,
        &member.roles.to_sql(),
        member.disabled,
        member.totp_enabled,
        new_hash
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// False if the password has changed since `checked_hash` was read.
pub async fn record_login(tx: &mut Tx, id: Uuid, checked_hash: Option<&str>) -> Result<bool> {
    let update = query!(
        "update staff set last_login_at = $2 where id = $1 and password_hash = $3",
        id,
        tx.now.to_sql(),
        checked_hash
    );
    Ok(update.execute(tx).await?.rows_affected() == 1)
}

pub async fn set_password(tx: &mut Tx, id: Uuid, hash: &str) -> Result<()> {
    query!("update staff set password_hash = $2 where id = $1", id, hash).execute(tx).await?;
    Ok(())
}

/// False if TOTP is already on.
pub async fn set_totp_secret(app: &App, id: StaffId, secret: &[u8]) -> Result<bool> {
    let update = query!(
        "update staff set totp_secret = $2, totp_step = 0 where id = $1 and not totp_enabled",
        id.to_sql(),
        secret
    );
    Ok(update.execute(app).await?.rows_affected() == 1)
}

pub async fn totp_secret(app: &App, id: StaffId) -> Result<Option<Vec<u8>>> {
    Ok(query_scalar!("select totp_secret from staff where id = $1", id.to_sql()).fetch_one(app).await?)
}

/// False if a code of this step or a later one was used before.
pub async fn use_totp_step(app: &App, id: StaffId, step: i64) -> Result<bool> {
    let update =
        query!("update staff set totp_step = $2 where id = $1 and totp_step < $2", id.to_sql(), step);
    Ok(update.execute(app).await?.rows_affected() == 1)
}

pub async fn switch_totp(tx: &mut Tx, id: StaffId, on: bool) -> Result<Member> {
    query!(
        "update staff set totp_enabled = $2, totp_secret = case when $2 then totp_secret end where id = $1",
        id.to_sql(),
        on
    )
    .execute(&mut *tx)
    .await?;
    get(tx, id).await
}
