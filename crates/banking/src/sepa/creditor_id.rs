//! The id under which a seller collects: country, check digits, business code and national id.

use std::str::FromStr;

use super::{Invalid, MAX_ID, compact};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct CreditorId(String);

impl CreditorId {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for CreditorId {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text = compact(text);
        let is_shaped = matches!(text.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z', b'0'..=b'9', b'0'..=b'9', ..])
            && (8..=MAX_ID).contains(&text.len())
            && text.bytes().all(|byte| byte.is_ascii_alphanumeric());
        if !is_shaped {
            return Err(Invalid("must be a creditor id such as DE98ZZZ09999999999"));
        }
        // The seller chooses the business code freely, so the check leaves it out.
        let values = text[7..].chars().chain(text[..4].chars()).filter_map(|sign| sign.to_digit(36));
        match values.fold(0, |rest, value| (rest * if value < 10 { 10 } else { 100 } + value) % 97) {
            1 => Ok(Self(text)),
            _ => Err(Invalid("has a typing error: its check digits do not match")),
        }
    }
}
