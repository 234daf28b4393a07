//! The refresh cookie. Scripts cannot read it, other sites cannot send it, and it goes only to
//! its own kind of session's routes.

use actix_web::cookie::{Cookie, SameSite, time::Duration};
use tariffa_dto::{endpoint::Endpoint, sessions::Session};

use crate::{
    platform::{auth::tokens::Audience, prelude::*},
    records::sessions,
    workflows::accounts::{self, Opened},
};

fn name_and_path(audience: Audience) -> (&'static str, &'static str) {
    match audience {
        Audience::Customer => ("tariffa_session", "/api/v1/sessions"),
        Audience::Staff => ("tariffa_staff_session", "/api/v1/staff/sessions"),
    }
}

fn set<E: Endpoint>(call: &Call<E>, audience: Audience, value: String, lifetime: Duration) {
    let (name, path) = name_and_path(audience);
    let secure = call.app.config.public_url.as_ref().is_some_and(|url| url.scheme() == "https");
    let cookie =
        Cookie::build(name, value).path(path).http_only(true).same_site(SameSite::Strict).secure(secure);
    call.set_cookie(cookie.max_age(lifetime).finish());
}

fn read<E: Endpoint>(call: &Call<E>, audience: Audience) -> Option<String> {
    call.request.cookie(name_and_path(audience).0).map(|cookie| cookie.value().to_owned())
}

pub fn hand_over<E: Endpoint>(call: &Call<E>, opened: Opened) -> Session {
    if let Some(token) = opened.refresh_token {
        set(call, opened.audience, token, Duration::days(sessions::lifetime_days(opened.audience).into()));
    }
    opened.session
}

pub async fn refresh<E: Endpoint>(call: &Call<E>, audience: Audience) -> Result<Session> {
    Ok(hand_over(call, accounts::refresh(call.app, audience, read(call, audience).as_deref()).await?))
}

pub async fn log_out<E: Endpoint>(call: &Call<E>, audience: Audience) -> Result<()> {
    if let Some((id, secret)) = read(call, audience).as_deref().and_then(accounts::split_refresh_token) {
        sessions::end_with_secret(call.app, id, secret).await?;
    }
    if let Some(id) = call.known_caller().await?.session() {
        sessions::end(call.app, id).await?;
    }
    set(call, audience, String::new(), Duration::ZERO);
    Ok(())
}
