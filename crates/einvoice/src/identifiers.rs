//! The forms and check digits of the ids that name parties and accounts.

use crate::{
    codes,
    text::{compact, one_line},
};

/// Reads `scheme:value`, and returns it as it should be stored. The error follows the field's name.
pub fn check_peppol_id(text: &str) -> Result<String, &'static str> {
    let text = one_line(text);
    // The Peppol directory shows ids with this prefix.
    let id = text.strip_prefix("iso6523-actorid-upis::").unwrap_or(&text);
    let (scheme, value) =
        id.split_once(':').ok_or("must be a scheme and a value, such as 9930:DE123456789")?;
    let (scheme, value) = (scheme.trim(), value.replace(' ', ""));
    if !codes::is_address_scheme(scheme) {
        return Err("must start with a Peppol scheme, such as 0088, 0204 or 9930");
    }
    if !(1..=130).contains(&value.len()) || !value.bytes().all(|byte| byte.is_ascii_graphic()) {
        return Err("must have 1 to 130 Latin letters, digits or signs after the scheme");
    }
    let number = compact(&value);
    let (holds, reason) = match scheme {
        "0002" => (matches!(digits(&number).len(), 9 | 14), "must be a SIREN or SIRET of 9 or 14 digits"),
        "0007" => (is_swedish_number(&number), "must be a valid Swedish organisation number of 10 digits"),
        "0009" => (digits(&number).len() == 14, "must be a SIRET of 14 digits"),
        "0088" => (is_gln(&number), "must be a valid GLN of 13 digits"),
        "0106" => (digits(&number).len() == 8, "must be a KvK number of 8 digits"),
        "0151" => (is_abn(&number), "must be a valid ABN of 11 digits"),
        "0184" => (is_danish_number(&number), "must be DK and a CVR number of 8 digits"),
        "0190" => (digits(&number).len() == 20, "must be an OIN of 20 digits"),
        "0192" => (is_norwegian_number(&number), "must be a valid Norwegian organisation number of 9 digits"),
        "0201" => (is_code(&number, &[6]), "must be an IPA code of 6 letters or digits"),
        "0208" => (is_belgian_number(&number), "must be a valid Belgian enterprise number of 10 digits"),
        "0210" => (is_code(&number, &[11, 16]), "must be a codice fiscale of 11 or 16 characters"),
        "0211" => (is_italian_vat_id(&number), "must be a valid partita IVA of 11 digits"),
        _ => return Ok(format!("{scheme}:{value}")),
    };
    if holds { Ok(format!("{scheme}:{number}")) } else { Err(reason) }
}

/// Empty unless the text is all digits.
pub fn digits(text: &str) -> Vec<u32> {
    text.chars().map(|character| character.to_digit(10)).collect::<Option<_>>().unwrap_or_default()
}

fn is_code(text: &str, lengths: &[usize]) -> bool {
    lengths.contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

/// `None` unless there is a digit for each weight.
fn weighted_sum(number: &str, weights: &[u32]) -> Option<u32> {
    let digits = digits(number);
    (digits.len() == weights.len()).then(|| digits.iter().zip(weights).map(|(a, b)| a * b).sum())
}

fn passes_luhn(number: &str, length: usize) -> bool {
    let digits = digits(number);
    let weighted = digits.iter().rev().zip([1, 2].repeat(length)).map(|(digit, weight)| digit * weight);
    digits.len() == length && weighted.map(|value| value / 10 + value % 10).sum::<u32>() % 10 == 0
}

fn is_gln(number: &str) -> bool {
    weighted_sum(number, &[1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1]).is_some_and(|sum| sum % 10 == 0)
}

fn is_abn(number: &str) -> bool {
    weighted_sum(number, &[10, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19]).is_some_and(|sum| sum % 89 == 10)
}

pub fn is_norwegian_number(number: &str) -> bool {
    weighted_sum(number, &[3, 2, 7, 6, 5, 4, 3, 2, 1]).is_some_and(|sum| sum > 0 && sum % 11 == 0)
}

pub fn is_swedish_number(number: &str) -> bool {
    passes_luhn(number, 10)
}

fn is_danish_number(number: &str) -> bool {
    number.strip_prefix("DK").is_some_and(|rest| digits(rest).len() == 8)
}

fn is_belgian_number(number: &str) -> bool {
    digits(number).len() == 10 && number.parse::<u64>().is_ok_and(|all| 97 - all / 100 % 97 == all % 100)
}

fn is_italian_vat_id(id: &str) -> bool {
    passes_luhn(id.strip_prefix("IT").unwrap_or(id), 11)
}

/// Greece's VAT ids start with EL.
pub fn is_vat_id(id: &str) -> bool {
    id.len() > 2 && id.get(..2).is_some_and(|prefix| prefix == "EL" || codes::is_country(prefix))
}

pub fn is_iban(text: &str) -> bool {
    text.parse::<iban::BaseIban>().is_ok()
}

pub fn is_email(address: &str) -> bool {
    let Some((user, host)) = address.split_once('@') else { return false };
    let is_part = |part: &str| !part.is_empty() && !part.contains(['@', ' ']);
    is_part(user) && host.contains('.') && host.split('.').all(is_part)
}
