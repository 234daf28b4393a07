//! Countries, by their ISO 3166 codes.

use std::{fmt, str::FromStr};

use crate::Invalid;

/// Two capital letters. The server checks that a country has them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CountryCode([u8; 2]);

impl CountryCode {
    pub(crate) const fn of(letters: &[u8; 2]) -> Self {
        Self(*letters)
    }

    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or_default()
    }
}

impl FromStr for CountryCode {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        match text.trim().to_ascii_uppercase().as_bytes() {
            &[first @ b'A'..=b'Z', second @ b'A'..=b'Z'] => Ok(Self([first, second])),
            _ => Err(Invalid::new("must be a country's two letters, such as DE")),
        }
    }
}

impl fmt::Display for CountryCode {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.as_str())
    }
}

impl fmt::Debug for CountryCode {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.as_str())
    }
}

crate::wire_string!(CountryCode);
crate::wire_schema!(CountryCode, {
    "type": "string", "pattern": "^[A-Za-z]{2}$", "description": "ISO 3166-1 alpha-2.", "examples": ["DE"]
});
crate::wire_column!(CountryCode as String, |code| code.as_str(), |stored| stored.parse());
