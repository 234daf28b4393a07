//! An `account` here is a customer's or a member of staff's id; the two never coincide.

use tariffa_domain::kinds::Role;

use crate::platform::{auth::tokens::Audience, prelude::*};

#[derive(Deserialize)]
pub struct Credentials {
    pub id: Uuid,
    pub username: String,
    pub password_hash: Option<String>,
    pub disabled: bool,
    #[serde(default)]
    pub roles: Vec<Role>,
    #[serde(default)]
    pub totp_enabled: bool,
}

#[derive(Deserialize)]
pub struct Recipient {
    pub id: CustomerId,
    pub username: String,
    pub name: String,
    pub email: String,
}

/// How long after login a session can be refreshed.
pub fn lifetime_days(audience: Audience) -> i32 {
    match audience {
        Audience::Customer => 30,
        Audience::Staff => 7,
    }
}

fn table(audience: Audience) -> &'static str {
    match audience {
        Audience::Customer => "customers",
        Audience::Staff => "staff",
    }
}

pub async fn credentials_by_name(app: &App, audience: Audience, name: &str) -> Result<Option<Credentials>> {
    sql("select * from").push(table(audience)).push("where username_key = $1").bind(name).optional(app).await
}

pub async fn credentials_by_session(
    app: &App,
    audience: Audience,
    id: SessionId,
) -> Result<Option<Credentials>> {
    sql("select * from")
        .push(table(audience))
        .push("where id = (select coalesce(customer_id, staff_id) from sessions where id = $1 and expires_at > now())")
        .bind(id)
        .optional(app)
        .await
}

pub async fn open(
    app: &'static App,
    audience: Audience,
    account: &Credentials,
    id: SessionId,
    refresh_hash: [u8; 32],
) -> Result<()> {
    let mut tx = app.begin().await?;
    // A password changed while the old one was being checked must not open a session.
    let unchanged = sql("update")
        .push(table(audience))
        .push("set last_login_at = $2 where id = $1 and password_hash = $3")
        .bind(account.id)
        .bind(tx.now)
        .bind(&account.password_hash)
        .run(&mut tx)
        .await?;
    if unchanged == 0 {
        return Err(Error::unauthorized("wrong_credentials", "The username or password is wrong."));
    }
    sql("insert into sessions (id, customer_id, staff_id, refresh_hash, expires_at)
        values ($1, $2, $3, $4, now() + make_interval(days => $5))")
    .bind(id)
    .bind((audience == Audience::Customer).then_some(account.id))
    .bind((audience == Audience::Staff).then_some(account.id))
    .bind(refresh_hash)
    .bind(lifetime_days(audience))
    .run(&mut tx)
    .await?;
    tx.commit().await
}

pub async fn rotate(app: &App, id: SessionId, current: [u8; 32], next: [u8; 32]) -> Result<bool> {
    let statement =
        sql("update sessions set previous_hash = refresh_hash, refresh_hash = $3, rotated_at = now()
        where id = $1 and refresh_hash = $2");
    Ok(statement.bind(id).bind(current).bind(next).run(app).await? == 1)
}

#[derive(Deserialize)]
pub struct Rotation {
    /// It was only moments ago.
    pub recent: bool,
    pub replaced_this: bool,
}

pub async fn last_rotation(app: &App, id: SessionId, secret: [u8; 32]) -> Result<Option<Rotation>> {
    sql("select rotated_at > now() - interval '10 seconds' as recent, previous_hash = $2 as replaced_this
         from sessions where id = $1 and previous_hash is not null")
    .bind(id)
    .bind(secret)
    .optional(app)
    .await
}

pub async fn end(app: &App, id: SessionId) -> Result<()> {
    sql("delete from sessions where id = $1").bind(id).run(app).await.map(drop)
}

pub async fn end_with_secret(app: &App, id: SessionId, secret: [u8; 32]) -> Result<()> {
    let statement = sql("delete from sessions where id = $1 and $2 in (refresh_hash, previous_hash)");
    statement.bind(id).bind(secret).run(app).await.map(drop)
}

pub async fn end_all(db: impl Into<Db<'_>>, account: Uuid, except: Option<SessionId>) -> Result<()> {
    let statement =
        sql("delete from sessions where (customer_id = $1 or staff_id = $1) and id is distinct from $2");
    statement.bind(account).bind(except).run(db).await.map(drop)
}

pub async fn password_hash(app: &App, account: Uuid) -> Result<Option<String>> {
    sql("select password_hash from customers where id = $1 union all select password_hash from staff where id = $1")
        .bind(account)
        .value(app)
        .await
}

/// Also ends the account's sessions, all but `keep`, and voids its reset links.
pub async fn set_password(tx: &mut Tx, account: Uuid, hash: &str, keep: Option<SessionId>) -> Result<()> {
    sql("with customer as (update customers set password_hash = $2 where id = $1)
        update staff set password_hash = $2 where id = $1")
    .bind(account)
    .bind(hash)
    .run(&mut *tx)
    .await?;
    void_resets(tx, account.into()).await?;
    end_all(tx, account, keep).await
}

pub async fn add_reset(tx: &mut Tx, email_key: &str, token_hash: [u8; 32]) -> Result<Option<Recipient>> {
    let query = sql("select id, username, name, email from customers where email_key = $1 and not disabled");
    let customer: Option<Recipient> = query.bind(email_key).optional(&mut *tx).await?;
    if let Some(customer) = &customer {
        let statement = sql("insert into password_resets values ($1, $2, now() + interval '1 hour')");
        statement.bind(token_hash).bind(customer.id).run(tx).await?;
    }
    Ok(customer)
}

pub async fn take_reset(tx: &mut Tx, token_hash: [u8; 32]) -> Result<Option<CustomerId>> {
    let statement =
        sql("delete from password_resets where token_hash = $1 and expires_at > now() returning customer_id");
    Ok(statement.bind(token_hash).values(tx).await?.pop())
}

pub async fn void_resets(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    sql("delete from password_resets where customer_id = $1").bind(customer).run(tx).await.map(drop)
}
