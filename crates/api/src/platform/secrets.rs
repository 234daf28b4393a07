//! Random tokens and their hashes.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use hmac::{Hmac, KeyInit, Mac};
use sha2::{Digest, Sha256};

pub fn random_bytes() -> [u8; 32] {
    rand::random()
}

pub fn random_token() -> String {
    URL_SAFE_NO_PAD.encode(random_bytes())
}

/// For storing random tokens, which are too long to guess and so need no slow hash.
pub fn digest(data: impl AsRef<[u8]>) -> [u8; 32] {
    Sha256::digest(data).into()
}

/// HMAC-SHA256 of the parts, one after another.
pub fn sign(key: &[u8], parts: &[&[u8]]) -> [u8; 32] {
    let mut mac = Hmac::<Sha256>::new_from_slice(key).expect("HMAC takes a key of any length");
    parts.iter().for_each(|part| mac.update(part));
    mac.finalize().into_bytes().into()
}
