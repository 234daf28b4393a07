//! Secrets that must be read again, and so cannot be hashed.
//!
//! Each is stored as the id of its key, a nonce and the sealed text, and opens only for its own record.

use ring::aead::{Aad, CHACHA20_POLY1305, LessSafeKey, NONCE_LEN, Nonce, UnboundKey};
use uuid::Uuid;

use super::{
    app::App,
    error::{Error, Result},
    secrets::{digest, sign},
};

pub const MIN_KEY_CHARACTERS: usize = 32;
const ID_BYTES: usize = 4;

/// The first seals. The last is the database's own, which serves while no other is set.
pub struct Keys(Vec<[u8; 32]>);

pub struct Sealed {
    pub owner: Uuid,
    pub bytes: Vec<u8>,
}

fn cipher(key: &[u8; 32]) -> Result<LessSafeKey> {
    UnboundKey::new(&CHACHA20_POLY1305, key).map(LessSafeKey::new).map_err(Error::internal)
}

fn id_of(key: &[u8; 32]) -> Vec<u8> {
    digest(key)[..ID_BYTES].to_vec()
}

impl Keys {
    pub async fn of(app: &App) -> Result<Self> {
        let installation = app.installation().await?;
        let given = app.config.encryption_key.iter().filter(|key| !key.is_empty());
        let all = given.chain([&installation.signing_key]);
        Ok(Self(all.map(|key| sign(key.trim().as_bytes(), &[b"encryption"])).collect()))
    }

    /// How everything that the first key has sealed begins.
    pub fn current_id(&self) -> Vec<u8> {
        id_of(&self.0[0])
    }

    pub fn seal(&self, owner: impl Into<Uuid>, text: &str) -> Result<Vec<u8>> {
        let (nonce, mut bytes) = (rand::random::<[u8; NONCE_LEN]>(), text.as_bytes().to_vec());
        cipher(&self.0[0])?
            .seal_in_place_append_tag(
                Nonce::assume_unique_for_key(nonce),
                Aad::from(owner.into()),
                &mut bytes,
            )
            .map_err(Error::internal)?;
        Ok([&self.current_id(), &nonce[..], &bytes].concat())
    }

    pub fn open(&self, owner: impl Into<Uuid>, sealed: &[u8]) -> Result<String> {
        let unknown = || Error::internal("a secret was encrypted with a key that this node lacks");
        let key = self.0.iter().find(|key| sealed.starts_with(&id_of(key))).ok_or_else(unknown)?;
        let (nonce, bytes) = sealed[ID_BYTES..].split_first_chunk().ok_or_else(unknown)?;
        let mut bytes = bytes.to_vec();
        let text = cipher(key)?
            .open_in_place(Nonce::assume_unique_for_key(*nonce), Aad::from(owner.into()), &mut bytes)
            .map_err(Error::internal)?;
        String::from_utf8(text.to_vec()).map_err(Error::internal)
    }
}
