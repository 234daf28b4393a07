//! Account numbers.

use std::{fmt, str::FromStr};

use ::iban::{ParseBaseIbanError, ParseIbanError};

use super::{Invalid, compact};

const EEA: &str = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK";
const SEPA_BEYOND_EEA: &str = "AD AL CH GB GI MC MD ME MK RS SM VA";

/// With the length, layout and check digits of its country. `Debug` masks it, to keep it out of logs.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Iban(String);

impl Iban {
    /// Without spaces.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn country(&self) -> &str {
        &self.0[..2]
    }

    pub fn is_in_eea(&self) -> bool {
        EEA.split(' ').any(|country| country == self.country())
    }

    pub fn is_in_sepa(&self) -> bool {
        self.is_in_eea() || SEPA_BEYOND_EEA.split(' ').any(|country| country == self.country())
    }

    /// Enough for its owner to recognise it: `DE•• •••• 3000`.
    pub fn masked(&self) -> String {
        format!("{}•• •••• {}", self.country(), &self.0[self.0.len() - 4..])
    }
}

impl FromStr for Iban {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text = compact(text);
        match text.parse::<::iban::Iban>() {
            Ok(_) => Ok(Self(text)),
            Err(ParseIbanError::InvalidBaseIban { source: ParseBaseIbanError::InvalidChecksum }) => {
                Err(Invalid("has a typing error: its check digits do not match"))
            }
            Err(ParseIbanError::InvalidBban(_)) => {
                Err(Invalid("has the wrong length or form for its country"))
            }
            Err(_) => Err(Invalid("must be an IBAN such as DE89 3704 0044 0532 0130 00")),
        }
    }
}

/// In groups of four, for people.
impl fmt::Display for Iban {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let groups: Vec<_> = self.0.as_bytes().chunks(4).map(String::from_utf8_lossy).collect();
        out.write_str(&groups.join(" "))
    }
}

impl fmt::Debug for Iban {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.masked())
    }
}
