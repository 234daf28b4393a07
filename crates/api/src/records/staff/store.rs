use tariffa_domain::kinds::Role;
use tariffa_dto::staff::{Member, MemberQuery, NewMember};

use crate::platform::{prelude::*, text::fold};

pub async fn get(db: impl Into<Db<'_>>, id: StaffId) -> Result<Member> {
    sql("select * from staff where id = $1").bind(id).one(db).await
}

pub async fn list(app: &App, query: &MemberQuery) -> Result<Page<Member>> {
    sql("select * from staff where true")
        .and(
            "(strpos(username_key, $?) > 0 or strpos(lower(email), $?) > 0)",
            query.search.as_deref().map(fold),
        )
        .page(app, "id", query)
        .await
}

pub async fn any_admin(db: impl Into<Db<'_>>) -> Result<bool> {
    sql("select exists (select from staff where 'admin' = any(roles) and not disabled)").value(db).await
}

/// So that two admins cannot each remove the other.
pub async fn lock_all(tx: &mut Tx) -> Result<()> {
    sql("select from staff order by id for no key update").run(tx).await.map(drop)
}

pub async fn insert(tx: &mut Tx, id: StaffId, new: &NewMember, roles: &[Role], hash: &str) -> Result<Member> {
    sql("insert into staff (id, username, username_key, email, password_hash, roles, created_at)
        values ($1, $2, $3, $4, $5, $6, $7) returning *")
    .bind(id)
    .bind(&new.username)
    .bind(fold(&new.username))
    .bind(&new.email)
    .bind(hash)
    .bind(roles)
    .bind(tx.now)
    .one(tx)
    .await
    .taken("staff_username", "/username")
}

pub async fn save(tx: &mut Tx, member: &Member, new_hash: Option<&str>) -> Result<()> {
    sql("update staff set email = $2, roles = $3, disabled = $4, totp_enabled = $5,
         totp_secret = case when totp_enabled = $5 then totp_secret end,
        password_hash = coalesce($6, password_hash) where id = $1")
    .bind(member.id)
    .bind(&member.email)
    .bind(&member.roles)
    .bind(member.disabled)
    .bind(member.totp_enabled)
    .bind(new_hash)
    .run(tx)
    .await
    .map(drop)
}

/// False if TOTP is already on.
pub async fn set_totp_secret(app: &App, id: StaffId, secret: &[u8]) -> Result<bool> {
    let statement =
        sql("update staff set totp_secret = $2, totp_step = 0 where id = $1 and not totp_enabled");
    Ok(statement.bind(id).bind(secret).run(app).await? == 1)
}

pub async fn totp_secret(app: &App, id: StaffId) -> Result<Option<Vec<u8>>> {
    sql("select totp_secret from staff where id = $1").bind(id).value(app).await
}

/// False if a code of this step or a later one was used before.
pub async fn use_totp_step(app: &App, id: StaffId, step: i64) -> Result<bool> {
    Ok(sql("update staff set totp_step = $2 where id = $1 and totp_step < $2")
        .bind(id)
        .bind(step)
        .run(app)
        .await?
        == 1)
}

pub async fn switch_totp(tx: &mut Tx, id: StaffId, on: bool) -> Result<Member> {
    sql("update staff set totp_enabled = $2, totp_secret = case when $2 then totp_secret end where id = $1 returning *")
        .bind(id)
        .bind(on)
        .one(tx)
        .await
}
