//! Spelling European text in ASCII, as banks do.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

const GREEK: [&str; 25] = [
    "a", "v", "g", "d", "e", "z", "i", "th", "i", "k", "l", "m", "n", "x", "o", "p", "r", "s", "s", "t", "y",
    "f", "ch", "ps", "o",
];
/// In the Bulgarian manner, as that is the Cyrillic of the euro area.
const CYRILLIC: [&str; 32] = [
    "a", "b", "v", "g", "d", "e", "zh", "z", "i", "y", "k", "l", "m", "n", "o", "p", "r", "s", "t", "u", "f",
    "h", "ts", "ch", "sh", "sht", "a", "y", "y", "e", "yu", "ya",
];

/// ASCII stays as it is, and what has no spelling becomes a space.
pub fn to_ascii(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let mut ascii = String::with_capacity(text.len());
    for character in text.nfc() {
        if push_spelling(&mut ascii, character) {
            continue;
        }
        for base in std::iter::once(character).nfkd().filter(|part| !is_combining_mark(*part)) {
            if !push_spelling(&mut ascii, base) {
                ascii.push(' ');
            }
        }
    }
    ascii
}

fn push_spelling(ascii: &mut String, character: char) -> bool {
    if character.is_ascii() {
        ascii.push(character);
        return true;
    }
    let Some(spelling) = character.to_lowercase().next().and_then(spelling) else { return false };
    let start = ascii.len();
    ascii.push_str(spelling);
    if character.is_uppercase() {
        ascii[start..=start].make_ascii_uppercase();
    }
    true
}

fn spelling(lower: char) -> Option<&'static str> {
    Some(match lower {
        'ä' | 'æ' => "ae",
        'ö' | 'œ' => "oe",
        'ü' => "ue",
        'ß' => "ss",
        'ø' => "o",
        'đ' | 'ð' => "d",
        'þ' => "th",
        'ħ' => "h",
        'ł' => "l",
        'ı' | 'і' => "i",
        'ј' => "j",
        'љ' => "lj",
        'њ' => "nj",
        'ђ' => "dj",
        'ћ' => "c",
        'џ' | 'ѕ' => "dz",
        '€' => "EUR",
        '‐'..='―' | '−' => "-",
        '‘'..='‟' | '«' | '»' | '´' => "'",
        'α'..='ω' => GREEK[lower as usize - 'α' as usize],
        'а'..='я' => CYRILLIC[lower as usize - 'а' as usize],
        _ => return None,
    })
}
