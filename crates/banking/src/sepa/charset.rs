//! The characters that every SEPA bank must pass on.

use super::Invalid;
use crate::latin::to_ascii;

pub const MAX_ID: usize = 35;
pub const MAX_NAME: usize = 70;
pub const MAX_MESSAGE: usize = 140;

fn is_safe_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || "/-?:().,'+ ".contains(character)
}

pub fn is_safe(text: &str) -> bool {
    text.chars().all(is_safe_character)
}

/// The nearest safe spelling, cut to `length`. It is empty if the script has none.
pub fn safe_text(text: &str, length: usize) -> String {
    let replace = |character| match character {
        '&' => '+',
        '"' | '`' => '\'',
        '[' | '{' | '<' => '(',
        ']' | '}' | '>' => ')',
        '_' | '~' => '-',
        ';' => ',',
        '!' => '.',
        '\\' | '|' => '/',
        _ if is_safe_character(character) => character,
        _ => ' ',
    };
    let replaced: String = to_ascii(text).chars().map(replace).collect();
    let mut safe = replaced.split_whitespace().collect::<Vec<_>>().join(" ");
    safe.truncate(length);
    safe.trim_end().to_owned()
}

/// An id is refused rather than respelt, because it must come back from the bank unchanged.
pub fn check_id(id: &str) -> Result<(), Invalid> {
    if !is_safe(id) {
        Err(Invalid("may hold only plain letters, digits, spaces and / - ? : ( ) . , ' +"))
    } else if !(1..=MAX_ID).contains(&id.len()) {
        Err(Invalid("must have 1 to 35 characters"))
    } else if id.starts_with(['/', ' ']) || id.ends_with(['/', ' ']) || id.contains("//") || id.contains("  ")
    {
        Err(Invalid("must not have a slash or a space at either end, or two in a row"))
    } else {
        Ok(())
    }
}
