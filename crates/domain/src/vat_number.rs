//! The form of the EU's VAT numbers. Only VIES knows whether one was issued.

use std::{fmt, str::FromStr};

use crate::{Invalid, country::CountryCode};

/// What follows each prefix. `9` is a digit, `A` a letter and `X` either; the rest stand for themselves.
const FORMS: [(&str, &str); 27] = [
    ("AT", "U99999999"),
    ("BE", "0999999999 1999999999"),
    ("BG", "999999999 9999999999"),
    ("CY", "99999999A"),
    ("CZ", "99999999 999999999 9999999999"),
    ("DE", "999999999"),
    ("DK", "99999999"),
    ("EE", "999999999"),
    ("EL", "999999999"),
    ("ES", "X9999999X"),
    ("FI", "99999999"),
    ("FR", "XX999999999"),
    ("HR", "99999999999"),
    ("HU", "99999999"),
    ("IE", "9X99999A 9999999AA 9+99999A 9*99999A"),
    ("IT", "99999999999"),
    ("LT", "999999999 999999999999"),
    ("LU", "99999999"),
    ("LV", "99999999999"),
    ("MT", "99999999"),
    ("NL", "999999999B99"),
    ("PL", "9999999999"),
    ("PT", "999999999"),
    ("RO", "99 999 9999 99999 999999 9999999 99999999 999999999 9999999999"),
    ("SE", "999999999901"),
    ("SI", "99999999"),
    ("SK", "9999999999"),
];

/// In capitals, with its prefix and without separators.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct VatNumber(String);

/// Greece has a prefix that is not its code.
pub fn prefix_of(state: CountryCode) -> String {
    state.as_str().replace("GR", "EL")
}

pub fn state_of_prefix(prefix: &str) -> Option<CountryCode> {
    crate::vat::member_state(prefix.to_ascii_uppercase().replace("EL", "GR").parse().ok()?)
}

fn fits(form: &str, number: &str) -> bool {
    form.len() == number.len()
        && form.bytes().zip(number.bytes()).all(|(wanted, given)| match wanted {
            b'9' => given.is_ascii_digit(),
            b'A' => given.is_ascii_uppercase(),
            b'X' => given.is_ascii_alphanumeric(),
            _ => given == wanted,
        })
}

impl VatNumber {
    pub fn prefix(&self) -> &str {
        &self.0[..2]
    }

    pub fn national_part(&self) -> &str {
        &self.0[2..]
    }

    pub fn state(&self) -> Option<CountryCode> {
        state_of_prefix(self.prefix())
    }
}

impl FromStr for VatNumber {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let plain = text.replace(|c: char| c.is_whitespace() || ".-".contains(c), "").to_ascii_uppercase();
        let plain = plain.strip_prefix("GR").map_or(plain.clone(), |number| format!("EL{number}"));
        let known =
            FORMS.iter().find_map(|&(prefix, forms)| Some((prefix, forms, plain.strip_prefix(prefix)?)));
        let Some((prefix, forms, number)) = known else {
            return Err(Invalid::new("must be a VAT number that starts with its country's two letters"));
        };
        if forms.split(' ').any(|form| fits(form, number)) {
            return Ok(Self(plain));
        }
        let example = forms.split(' ').rev().max_by_key(|form| form.len()).unwrap_or_default();
        Err(Invalid(format!("must be a VAT number of the form {prefix}{example}")))
    }
}

impl fmt::Display for VatNumber {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}
