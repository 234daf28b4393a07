//! `Idempotency-Key`: a repeated POST replays the first answer.

mod store;

pub use store::prune_idempotency_keys;

use actix_web::{HttpRequest, web::Bytes};
use ring::aead::{Aad, CHACHA20_POLY1305, LessSafeKey, NONCE_LEN, Nonce, UnboundKey};

use self::store::EarlierUse;
use super::{call::Operation, input::header, reply::Content};
use crate::platform::{
    app::App,
    auth::Caller,
    error::{Error, Result},
    secrets::sign,
};

const HEADER: &str = "idempotency-key";
const MAX_KEY_LENGTH: usize = 255;

pub struct Key {
    /// The key itself is never stored, so a copy of the database cannot open the answers.
    secret: [u8; 32],
    stored: [u8; 32],
    fingerprint: [u8; 32],
}

pub enum Claim {
    Run(Operation),
    Replay(Content),
}

impl Key {
    pub async fn of(app: &App, request: &HttpRequest, caller: &Caller, body: &[u8]) -> Result<Option<Self>> {
        if !request.headers().contains_key(HEADER) {
            return Ok(None);
        }
        let key = header(request, HEADER)
            .filter(|key| (1..=MAX_KEY_LENGTH).contains(&key.len()))
            .ok_or_else(|| {
                Error::unreadable(format!(
                    "The Idempotency-Key must be 1 to {MAX_KEY_LENGTH} ASCII characters."
                ))
            })?;
        let signing_key = &app.installation().await?.signing_key;
        let secret = sign(signing_key.as_bytes(), &[b"idempotency", caller.id().as_bytes(), key.as_bytes()]);
        let fingerprint = sign(&secret, &[request.path().as_bytes(), b" ", body]);
        Ok(Some(Self { secret, stored: sign(&secret, &[b"key"]), fingerprint }))
    }

    /// A try that never answered is taken over after its lease, under the same operation id.
    pub async fn claim(&self, app: &'static App) -> Result<Claim> {
        if let Some(operation) = store::claim(app, self.stored, self.fingerprint).await? {
            return Ok(Claim::Run(operation));
        }
        match store::earlier(app, self.stored, self.fingerprint).await? {
            Some(EarlierUse { same_request: false, .. }) => {
                Err(Error::invalid("", "this Idempotency-Key was used for another request")
                    .with_code("idempotency_key_reused"))
            }
            Some(EarlierUse { answer: Some(sealed), .. }) => self.open(sealed).map(Claim::Replay),
            _ => Err(Error::conflict(
                "request_in_progress",
                "A request with this Idempotency-Key is still running.",
            )),
        }
    }

    pub async fn finish(
        &self,
        app: &'static App,
        operation: Operation,
        result: &Result<Content>,
    ) -> Result<()> {
        let answer = match result {
            Ok(Content::Json(json)) => Some(self.seal(json)?),
            Ok(_) => Some(self.seal(&[])?),
            // A refusal did nothing, so the key is free for a corrected request.
            Err(error) if error.status().is_client_error() && !operation.resumed => {
                return store::forget(app, self.stored).await;
            }
            Err(_) => None,
        };
        store::release(app, self.stored, answer).await
    }

    fn cipher(&self) -> Result<LessSafeKey> {
        let key = UnboundKey::new(&CHACHA20_POLY1305, &sign(&self.secret, &[b"answer"]));
        key.map(LessSafeKey::new).map_err(Error::internal)
    }

    fn seal(&self, json: &[u8]) -> Result<Vec<u8>> {
        let (nonce, mut sealed) = (rand::random::<[u8; NONCE_LEN]>(), json.to_vec());
        self.cipher()?
            .seal_in_place_append_tag(Nonce::assume_unique_for_key(nonce), Aad::empty(), &mut sealed)
            .map_err(Error::internal)?;
        sealed.extend(nonce);
        Ok(sealed)
    }

    fn open(&self, mut sealed: Vec<u8>) -> Result<Content> {
        let nonce = sealed.split_off(sealed.len().saturating_sub(NONCE_LEN));
        let nonce = Nonce::try_assume_unique_for_key(&nonce).map_err(Error::internal)?;
        let json = self.cipher()?.open_in_place(nonce, Aad::empty(), &mut sealed).map_err(Error::internal)?;
        Ok(if json.is_empty() { Content::Empty } else { Content::Json(Bytes::copy_from_slice(json)) })
    }
}
