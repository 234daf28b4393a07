//! Values that the formats write alike.

use rust_decimal::Decimal;

use super::{Problem, limits::MAX_AMOUNT_DIGITS};

/// ISO 20022 allows five.
const MAX_DECIMALS: usize = 5;

pub fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Without a sign, and with a decimal point or comma.
pub fn amount(text: &str) -> Result<Decimal, Problem> {
    let invalid = || Problem::invalid("amount", text);
    let digits = text.trim().trim_start_matches('+');
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
    if (whole.is_empty() && fraction.is_empty()) || !is_digits(whole) || !is_digits(fraction) {
        return Err(invalid());
    }
    let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
    if whole.len() > MAX_AMOUNT_DIGITS || fraction.len() > MAX_DECIMALS {
        return Err(invalid());
    }
    Decimal::from_str_exact(&format!("0{whole}.{fraction:0<2}")).map_err(|_| invalid())
}

pub fn signed(amount: Decimal, is_credit: bool) -> Decimal {
    if is_credit || amount.is_zero() { amount } else { -amount }
}

pub fn currency(text: &str) -> Result<String, Problem> {
    let is_code = text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_code.then(|| text.to_ascii_uppercase()).ok_or_else(|| Problem::invalid("currency", text))
}

/// On one line, with single spaces and none of the control characters that databases refuse.
pub fn tidy(text: &str) -> String {
    let words = text.split(|character: char| character.is_whitespace() || character.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// `None` for the words that banks write where they have nothing to say.
pub fn given(text: &str) -> Option<String> {
    let text = tidy(text);
    let blanks = ["", "NOTPROVIDED", "NOT PROVIDED", "NONREF"];
    (!blanks.iter().any(|blank| text.eq_ignore_ascii_case(blank))).then_some(text)
}

/// By shape alone: a statement is not wrong because a check digit in it is.
pub fn iban(text: &str) -> Option<String> {
    let compact = text.split_whitespace().collect::<String>().to_ascii_uppercase();
    let is_iban = matches!(compact.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z', b'0'..=b'9', b'0'..=b'9', rest @ ..]
        if (11..=30).contains(&rest.len()) && rest.iter().all(u8::is_ascii_alphanumeric));
    is_iban.then_some(compact)
}

/// Text that a bank has cut into pieces of a fixed width.
#[derive(Default)]
pub struct Joined {
    pub text: String,
    ends_mid_word: bool,
}

impl Joined {
    /// A full piece was cut wherever it happened to end; a shorter one ended a line.
    pub fn push(&mut self, piece: &str, width: usize) {
        if !self.ends_mid_word && !self.text.is_empty() {
            self.text.push('\n');
        }
        self.text.push_str(piece);
        self.ends_mid_word = piece.chars().count() == width;
    }
}
