//! Phone numbers as switches write them, and the prefixes that rate them.

use std::{fmt, str::FromStr};

use crate::Invalid;

const MAX_DIGITS: usize = 15;
const MAX_SHORT_DIGITS: usize = 6;
/// With fewer, a number without a prefix lacks its area code, and must not pass for another country's.
const MIN_INTERNATIONAL_DIGITS: usize = 10;
const SHORT: &str = "short:";

/// How numbers are dialled in one country.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DialPlan {
    pub calling_code: String,
    /// What a national number starts with, and drops abroad. Italy has none, and so keeps its 0.
    pub trunk_prefix: Option<String>,
    /// Besides `00`.
    pub exit_code: Option<String>,
    /// Of a mobile number, without the trunk prefix.
    pub national_length: usize,
}

/// A number in E.164 form or a short code, or the start of either.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prefix(
    /// A 1, or a 2 for a short code, and then the digits.
    u64,
);

impl Prefix {
    fn new(is_short: bool, digits: &str) -> Option<Self> {
        let fits = digits.len() <= MAX_DIGITS && digits.bytes().all(|byte| byte.is_ascii_digit());
        let append = |number, digit| number * 10 + u64::from(digit - b'0');
        fits.then(|| Self(digits.bytes().fold(1 + u64::from(is_short), append)))
    }

    /// Itself, and then each shorter one.
    pub fn and_shorter(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |prefix| (prefix.0 > 9).then_some(Self(prefix.0 / 10)))
    }

    /// `None` if it is no number, or needs an area code or a country that is not known.
    pub fn of_dialled(dialled: &str, plan: Option<&DialPlan>) -> Option<Self> {
        let text = without_punctuation(dialled);
        let exit_codes =
            ["+"].into_iter().chain(plan.and_then(|plan| plan.exit_code.as_deref())).chain(["00"]);
        if let Some(number) = exit_codes.into_iter().find_map(|code| text.strip_prefix(code)) {
            return Self::new(false, number).filter(|_| !number.is_empty() && !number.starts_with('0'));
        }
        let code = text.trim_matches(['*', '#']);
        if code.len() <= MAX_SHORT_DIGITS {
            return Self::new(true, code).filter(|_| !code.is_empty());
        }
        match plan.and_then(|plan| Some((plan, plan.national(&text)?))) {
            Some((plan, number)) => Self::new(false, &format!("{}{number}", plan.calling_code)),
            None => Self::new(false, &text)
                .filter(|_| text.len() >= MIN_INTERNATIONAL_DIGITS && !text.starts_with('0')),
        }
    }
}

/// `+44 (0)20` has a 0 that is not dialled.
fn without_punctuation(text: &str) -> String {
    let text = text.trim();
    let text = if text.starts_with("(0)") { text.to_owned() } else { text.replacen("(0)", "", 1) };
    text.chars().filter(|c| !c.is_whitespace() && !"-./()".contains(*c)).collect()
}

impl DialPlan {
    fn national<'a>(&self, digits: &'a str) -> Option<&'a str> {
        match self.trunk_prefix.as_deref() {
            Some(trunk) if trunk.starts_with('0') => digits.strip_prefix(trunk),
            Some(_) if digits.len() == self.national_length => Some(digits),
            Some(trunk) => digits.strip_prefix(trunk).filter(|rest| rest.len() == self.national_length),
            None => Some(digits).filter(|_| digits.starts_with('0') || digits.len() <= self.national_length),
        }
    }
}

/// The ways in which staff may have written a caller's number, apart from its own.
pub fn other_spellings(number: &str, plan: Option<&DialPlan>) -> Vec<String> {
    let Some(digits) = Prefix::of_dialled(number, plan).map(|it| it.to_string()) else { return Vec::new() };
    let national = plan.and_then(|plan| Some((plan, digits.strip_prefix(&plan.calling_code)?)));
    let national = national.map(|(plan, rest)| match plan.trunk_prefix.as_deref() {
        Some(trunk) if trunk.starts_with('0') => format!("{trunk}{rest}"),
        _ => rest.to_owned(),
    });
    let all = [format!("+{digits}"), format!("00{digits}"), digits.clone()].into_iter().chain(national);
    all.filter(|other| other != number && !digits.starts_with(SHORT)).collect()
}

impl FromStr for Prefix {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text = without_punctuation(&text.to_ascii_lowercase());
        let digits = text.strip_prefix('+').or(text.strip_prefix("00")).unwrap_or(&text);
        let prefix = match text.strip_prefix(SHORT) {
            Some(code) => Self::new(true, code),
            None => Self::new(false, digits).filter(|_| !digits.is_empty() && !digits.starts_with('0')),
        };
        prefix.ok_or_else(|| {
            Invalid::new("must be up to 15 digits that start with a country code, or be like short:112")
        })
    }
}

impl fmt::Display for Prefix {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.0.to_string();
        write!(out, "{}{}", if text.starts_with('2') { SHORT } else { "" }, &text[1..])
    }
}

crate::wire_string!(Prefix);
crate::wire_schema!(Prefix, { "type": "string", "examples": ["447"] });
