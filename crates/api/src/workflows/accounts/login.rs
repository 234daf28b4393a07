//! Opening and refreshing sessions.

use tariffa_dto::sessions::{Login, Session, StaffLogin};

use super::totp;
use crate::{
    platform::{
        auth::{
            passwords,
            throttle::{self, Limit},
            tokens::{self, Audience},
        },
        prelude::*,
        secrets::{digest, random_token},
        text::fold,
    },
    records::{
        customers,
        sessions::{self, Credentials, Rotation},
        staff,
    },
};

pub struct Opened {
    pub audience: Audience,
    pub session: Session,
    /// `SESSION.SECRET`; `None` where the browser already holds the newest one.
    pub refresh_token: Option<String>,
}

pub async fn log_in_customer(app: &'static App, client: &str, login: &Login) -> Result<Opened> {
    log_in(app, Audience::Customer, client, &login.username, &login.password, None).await
}

pub async fn log_in_staff(app: &'static App, client: &str, login: &StaffLogin) -> Result<Opened> {
    log_in(app, Audience::Staff, client, &login.username, &login.password, login.totp_code.as_deref()).await
}

async fn log_in(
    app: &'static App,
    audience: Audience,
    client: &str,
    username: &str,
    password: &str,
    code: Option<&str>,
) -> Result<Opened> {
    passwords::check_room()?;
    let name = fold(username);
    let kind = audience as u8;
    // The tight limit is for one name from one address, so that a stranger cannot easily lock its owner out.
    let limits = [
        Limit::new(&format!("login {kind} {client} {name}"), 10, 15),
        Limit::new(&format!("login name {kind} {name}"), 100, 15),
        Limit::new(&format!("login address {client}"), 200, 15),
    ];
    throttle::check(app, &limits).await?;
    let found = sessions::credentials_by_name(app, audience, &name).await?;
    let matches =
        passwords::matches(password, found.as_ref().and_then(|found| found.password_hash.clone())).await?;
    let Some(account) = found.filter(|account| matches && !account.disabled) else {
        throttle::count(app, &limits).await?;
        return Err(Error::unauthorized("wrong_credentials", "The username or password is wrong."));
    };
    // Guesses that waited for the hasher side by side must not outrun the limit.
    throttle::check(app, &limits).await?;
    if account.totp_enabled {
        let required = || Error::unauthorized("totp_required", "Enter the code from your authenticator app.");
        if !totp::accepts(app, account.id.into(), code.ok_or_else(required)?).await? {
            throttle::count(app, &limits).await?;
            return Err(Error::unauthorized(
                "wrong_totp_code",
                "That code is wrong or used. Wait for the next one.",
            ));
        }
    }
    throttle::clear(app, &limits[0]).await?;
    let (id, secret) = (new_id(), random_token());
    open_session(app, audience, &account, id, digest(&secret)).await?;
    opened(app, audience, account, id, Some(secret)).await
}

/// Trades a refresh token for a new one. A replaced token still works for a moment, for a second
/// tab that sent it at the same time; after that the use of any old one means theft, and ends the session.
pub async fn refresh(app: &App, audience: Audience, token: Option<&str>) -> Result<Opened> {
    let ended = || Error::unauthorized("session_ended", "The session has ended. Log in again.");
    let (id, secret) = token.and_then(split_refresh_token).ok_or_else(ended)?;
    let account = sessions::credentials_by_session(app, audience, id).await?;
    let account = account.filter(|account| !account.disabled).ok_or_else(ended)?;
    let next = random_token();
    if sessions::rotate(app, id, secret, digest(&next)).await? {
        return opened(app, audience, account, id, Some(next)).await;
    }
    match sessions::last_rotation(app, id, secret).await? {
        Some(Rotation { recent: true, replaced_this: true }) => {
            opened(app, audience, account, id, None).await
        }
        Some(Rotation { recent: false, .. }) => sessions::end(app, id).await.and(Err(ended())),
        _ => Err(ended()),
    }
}

/// A refresh token's session, and the hash of its secret.
pub fn split_refresh_token(token: &str) -> Option<(SessionId, [u8; 32])> {
    let (id, secret) = token.split_once('.')?;
    Some((id.parse().ok()?, digest(secret)))
}

async fn opened(
    app: &App,
    audience: Audience,
    account: Credentials,
    id: SessionId,
    secret: Option<String>,
) -> Result<Opened> {
    let session = Session {
        access_token: tokens::issue(&*app.installation().await?, audience, account.id, id)?,
        token_type: "Bearer".to_owned(),
        expires_in: tokens::LIFETIME_SECONDS,
        username: account.username,
        roles: account.roles,
    };
    Ok(Opened { audience, session, refresh_token: secret.map(|secret| format!("{id}.{secret}")) })
}

async fn open_session(
    app: &'static App,
    audience: Audience,
    account: &Credentials,
    id: SessionId,
    refresh_hash: [u8; 32],
) -> Result<()> {
    let (mut tx, hash) = (app.begin().await?, account.password_hash.as_deref());
    // A password changed while the old one was being checked must not open a session.
    let unchanged = match audience {
        Audience::Customer => customers::record_login(&mut tx, account.id, hash).await?,
        Audience::Staff => staff::record_login(&mut tx, account.id, hash).await?,
    };
    if !unchanged {
        return Err(Error::unauthorized("wrong_credentials", "The username or password is wrong."));
    }
    sessions::insert(&mut tx, audience, account.id, id, refresh_hash).await?;
    tx.commit().await
}
