//! Short-lived access tokens.

use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation, errors::ErrorKind};
use serde::{Deserialize, Serialize};
use tariffa_domain::ids::SessionId;
use uuid::Uuid;

use crate::platform::{
    clock::real_time,
    error::{Error, Result},
    installation::Installation,
};

pub const LIFETIME_SECONDS: u32 = 15 * 60;

/// The kind of account. A token of one kind is worthless for the other.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Audience {
    Customer,
    Staff,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Claims {
    pub sub: Uuid,
    pub sid: SessionId,
    pub aud: Audience,
    exp: i64,
}

pub fn issue(
    installation: &Installation,
    audience: Audience,
    account: Uuid,
    session: SessionId,
) -> Result<String> {
    let exp = real_time().instant().unix_timestamp() + i64::from(LIFETIME_SECONDS);
    let claims = Claims { sub: account, sid: session, aud: audience, exp };
    let key = EncodingKey::from_secret(installation.signing_key.as_bytes()).map_err(Error::internal)?;
    jsonwebtoken::encode(&Header::new(Algorithm::HS256), &claims, &key).map_err(Error::internal)
}

pub fn read(installation: &Installation, token: &str) -> Result<Claims> {
    let mut validation = Validation::new(Algorithm::HS256);
    validation.set_audience(&["customer", "staff"]);
    let key = DecodingKey::from_secret(installation.signing_key.as_bytes()).map_err(Error::internal)?;
    match jsonwebtoken::decode(token, &key, &validation) {
        Ok(token) => Ok(token.claims),
        Err(error) if matches!(error.kind(), ErrorKind::ExpiredSignature) => Err(Error::unauthorized(
            "token_expired",
            "The access token has expired. Refresh it, or log in again.",
        )),
        Err(_) => Err(Error::unauthorized("invalid_token", "The access token is not valid. Log in again.")),
    }
}
