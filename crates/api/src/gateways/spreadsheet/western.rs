//! Whether text makes sense in Windows-1252. Nearly any bytes decode in it, so its spelling must tell.

use encoding_rs::{
    Encoding, ISO_8859_2, ISO_8859_4, ISO_8859_13, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257,
    WINDOWS_1258,
};

const OTHER_LATIN: [&Encoding; 7] =
    [WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258, ISO_8859_2, ISO_8859_4, ISO_8859_13];

const SPACES: [char; 3] = [' ', '\n', '\u{a0}'];

/// `sample` has a cell on each line, and `guess` is what the detector takes it for.
pub fn is_likely(sample: &[u8], guess: &'static Encoding) -> bool {
    let text = WINDOWS_1252.decode_without_bom_handling(sample).0;
    let words = || text.split(SPACES).filter(|word| !word.is_ascii());
    // The second byte of a Chinese, Japanese or Korean character may be an ASCII letter, but the next is not.
    let is_cut_up = |word: &str| {
        let has_stem = word.as_bytes().windows(2).any(|two| two.iter().all(u8::is_ascii_alphabetic));
        !guess.is_single_byte() && !has_stem && word.chars().skip(1).any(|c| c >= '@')
    };
    let odd = words().filter(|word| is_odd(word) || is_cut_up(word)).count();
    // A real file may have a few such words, such as `Öö`.
    let is_spelled_well = odd == 0 || odd * 4 <= words().count() && guess.is_single_byte();
    is_spelled_well && !is_other_latin(sample, guess)
}

/// The detector alone takes one short Western file in thirty for its neighbours, so spelling must agree.
pub fn is_other_latin(sample: &[u8], guess: &'static Encoding) -> bool {
    let [western, guessed] = [WINDOWS_1252, guess].map(|it| it.decode_without_bom_handling(sample).0);
    let mut words = western.split(SPACES).zip(guessed.split(SPACES));
    let is_icelandic = western.contains("sson") || western.contains("dóttir");
    OTHER_LATIN.contains(&guess)
        && words.any(|(word, other)| {
            word != other && (is_odd(word) || is_foreign(&word.to_lowercase(), is_icelandic))
        })
}

/// Each character between its neighbours, with a space at either end.
fn in_context(word: &str) -> impl Iterator<Item = (char, char, char)> {
    let (before, after) = (std::iter::once(' ').chain(word.chars()), word.chars().skip(1).chain([' ']));
    before.zip(word.chars()).zip(after).map(|((before, it), after)| (before, it, after))
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !"ªºµƒˆ".contains(c)
}

/// Other scripts come out as strings of accents, or as symbols and capitals inside words.
fn is_odd(word: &str) -> bool {
    let characters: Vec<_> = word.chars().collect();
    let accents = characters.iter().filter(|c| !c.is_ascii()).count();
    let has_long_run = characters.windows(4).any(|four| four.iter().all(|c| !c.is_ascii() && is_letter(*c)));
    let has_no_stem = accents > 1 && !characters.iter().any(char::is_ascii_alphanumeric);
    let is_shift_jis = characters.chunks(2).all(|pair| {
        let is_lead = |c: char| "ŠŒŽšœžŸ".contains(c) || !c.is_ascii() && !is_letter(c) && !"°µ".contains(c);
        matches!(*pair, [lead, trail @ '@'..='~'] if is_lead(lead) && (accents == 1 || !trail.is_lowercase()))
    });
    has_long_run
        || has_no_stem
        || is_shift_jis
        || in_context(word).any(|(before, it, after)| !fits(before, it, after))
}

fn fits(before: char, it: char, after: char) -> bool {
    let (follows_letter, precedes_letter) = (is_letter(before), is_letter(after));
    match it {
        _ if it.is_ascii() => true,
        'Š' | 'Œ' | 'Ž' | 'Ÿ' if !follows_letter => precedes_letter,
        // Polish ń.
        'ñ' if "cdksz".contains(after) => false,
        // Irish, as in `Ó hÉalaí`.
        'Á' | 'É' | 'Í' | 'Ó' | 'Ú' if before == 'h' => true,
        _ if is_letter(it) && it.is_uppercase() => {
            !(before.is_lowercase() || follows_letter && after.is_lowercase())
        }
        _ if is_letter(it) => !after.is_uppercase() || before.is_uppercase() || it == 'ß',
        '’' | '‘' | '´' | '–' | '—' | '·' | '…' | '\u{ad}' => true,
        '£' | '¥' => !follows_letter && !precedes_letter,
        '¿' | '¡' | '„' | '‚' | '§' | 'µ' | '±' | '•' | '©' => !follows_letter,
        '«' | '»' | '‹' | '›' | '“' | '”' | '€' | '×' => !(follows_letter && precedes_letter),
        'º' | 'ª' if !before.is_ascii() => false,
        'º' | 'ª' | '°' => before.is_ascii_digit() || !precedes_letter || it == '°' && !follows_letter,
        '®' | '™' | '²' | '†' => !precedes_letter,
        '¹' | '³' | '¼' | '½' | '¾' | '¢' | '‰' | '÷' => {
            !precedes_letter && (!follows_letter || before == 'm')
        }
        _ => false,
    }
}

/// What ı, ş, ğ, ń, ő, ě, ů, ă, č, ć, ř and their like turn into, where Western spelling has no such thing.
fn is_foreign(word: &str, is_icelandic: bool) -> bool {
    in_context(word).any(|(before, it, after)| match it {
        'ý' | 'þ' | 'ð' => !is_icelandic && !word.contains(['á', 'í', 'ó', 'ú', 'é', 'æ']),
        'ñ' => !"aeiouáéíóú".contains(after),
        'ç' => is_letter(after) && !"aãeoõuà".contains(after),
        'ï' => !"aeou".contains(before),
        'õ' => after != 'e',
        'ã' => is_letter(after) && !"eios".contains(after),
        'ì' | 'ò' | 'ù' => is_letter(after),
        'è' => "aáeiíkoóu".contains(after) || word.contains(['æ', 'á', 'í', 'š', 'ž']),
        'æ' => before == 'i' || !is_letter(after),
        'ø' => "áíéìi".contains(after) || "áíé".contains(before),
        _ => false,
    })
}
