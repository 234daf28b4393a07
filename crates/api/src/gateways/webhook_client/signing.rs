//! Secrets and signatures.

use anyhow::Context;
use base64::{Engine, engine::general_purpose::STANDARD};

use crate::platform::secrets;

const SECRET_PREFIX: &str = "whsec_";

pub fn new_secret() -> String {
    format!("{SECRET_PREFIX}{}", STANDARD.encode(secrets::random_bytes()))
}

/// The `webhook-signature` header: one signature for each secret.
pub fn signatures(all_secrets: &[String], content: &[&[u8]]) -> anyhow::Result<String> {
    let sign = |secret: &String| {
        let key = STANDARD.decode(secret.strip_prefix(SECRET_PREFIX).context("the secret is damaged")?)?;
        Ok(format!("v1,{}", STANDARD.encode(secrets::sign(&key, content))))
    };
    Ok(all_secrets.iter().map(sign).collect::<anyhow::Result<Vec<_>>>()?.join(" "))
}
