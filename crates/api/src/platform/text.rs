//! Comparing and searching users' text.

use std::fmt::Display;

use tariffa_domain::text::Name;
use unicode_normalization::UnicodeNormalization;

use super::error::{Error, Result};

/// The form in which names are compared: case, spacing and Unicode spelling make no difference.
pub fn fold(text: &str) -> String {
    let folded = text.nfkc().collect::<String>().to_lowercase();
    folded.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The words under which a record is found, without accents.
pub fn search_words(text: &str) -> Vec<String> {
    let plain: String =
        fold(text).nfd().filter(|c| !unicode_normalization::char::is_combining_mark(*c)).collect();
    let words = plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(|word| word.chars().take(64).collect()).collect()
}

/// A `tsquery` that matches records having a word that begins with each word of `text`.
pub fn prefix_query(text: &str) -> String {
    search_words(text).iter().map(|word| format!("'{word}':*")).collect::<Vec<_>>().join(" & ")
}

/// An optional field in the form that `check` gives it.
pub fn normalised<T: ToString, E: Display>(
    pointer: &str,
    given: Option<Name>,
    check: impl Fn(&str) -> Result<T, E>,
) -> Result<Option<Name>> {
    let Some(given) = given else { return Ok(None) };
    let checked = check(&given).map_err(|reason| Error::invalid(pointer, reason))?;
    checked.to_string().parse().map(Some).map_err(|reason| Error::invalid(pointer, reason))
}
