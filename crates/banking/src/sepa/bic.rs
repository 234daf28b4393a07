//! Bank identifiers. They have no check digits, so only their form is known to be right.

use std::str::FromStr;

use super::{Invalid, compact};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Bic(String);

impl Bic {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for Bic {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text = compact(text);
        let bytes = text.as_bytes();
        let is_bic = matches!(bytes.len(), 8 | 11)
            && bytes.iter().all(u8::is_ascii_alphanumeric)
            && bytes[4..6].iter().all(u8::is_ascii_alphabetic);
        is_bic.then_some(Self(text)).ok_or(Invalid("must be a BIC of 8 or 11 letters and digits"))
    }
}
