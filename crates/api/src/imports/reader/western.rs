//! Whether text makes sense in Windows-1252. Nearly any bytes decode in it, so its spelling must tell.

use encoding_rs::{
    Encoding, ISO_8859_2, ISO_8859_4, ISO_8859_13, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257,
    WINDOWS_1258,
};

const OTHER_LATIN: [&Encoding; 7] =
    [WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258, ISO_8859_2, ISO_8859_4, ISO_8859_13];

/// `sample` has a cell on each line, and `guess` is what the detector takes it for.
pub fn is_likely(sample: &[u8], guess: &'static Encoding) -> bool {
    let text = WINDOWS_1252.decode_without_bom_handling(sample).0;
    let words = || text.split(char::is_whitespace).filter(|word| !word.is_ascii());
    let odd = words().filter(|word| is_odd(word)).count();
    // A real file has the odd oddity, such as `m²x` or `Öö`.
    let is_spelled_well = odd == 0 || odd * 4 <= words().count() && guess.is_single_byte();
    is_spelled_well && !is_other_latin(sample, guess)
}

/// The detector alone takes one short Western file in thirty for its neighbours, so spelling must agree.
pub fn is_other_latin(sample: &[u8], guess: &'static Encoding) -> bool {
    let [western, guessed] = [WINDOWS_1252, guess].map(|it| it.decode_without_bom_handling(sample).0);
    let mut words = western.split([' ', '\n']).zip(guessed.split([' ', '\n']));
    OTHER_LATIN.contains(&guess)
        && words.any(|(word, other)| word != other && (is_odd(word) || is_foreign(&word.to_lowercase())))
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
    // A two-byte character whose second byte is ASCII.
    let is_pair = matches!(characters[..], [lead, trail] if trail.is_ascii()
        && ("ŠŒŽšœžŸ".contains(lead) || !is_letter(lead) && !"°µ".contains(lead))
        && trail >= '@');
    has_long_run
        || has_no_stem
        || is_pair
        || in_context(word).any(|(before, it, after)| !fits(before, it, after))
}

fn fits(before: char, it: char, after: char) -> bool {
    let (follows_letter, precedes_letter) = (is_letter(before), is_letter(after));
    match it {
        _ if it.is_ascii() => true,
        'Š' | 'Œ' | 'Ž' | 'Ÿ' if !follows_letter => precedes_letter,
        _ if is_letter(it) && it.is_uppercase() => !before.is_lowercase(),
        _ if is_letter(it) => !after.is_uppercase() || before.is_uppercase() || it == 'ß',
        '’' | '‘' | '´' | '–' | '—' | '·' | '…' | '\u{ad}' => true,
        '¿' | '¡' | '„' | '‚' | '£' | '¥' | '§' | 'µ' | '±' | '•' | '©' => !follows_letter,
        '«' | '»' | '‹' | '›' | '“' | '”' | '€' | '×' => !(follows_letter && precedes_letter),
        'º' | 'ª' | '°' => before.is_ascii_digit() || !precedes_letter || it == '°' && !follows_letter,
        '®' | '™' | '²' | '†' => !precedes_letter,
        '¹' | '³' | '¼' | '½' | '¾' | '¢' | '‰' | '÷' => {
            !precedes_letter && (!follows_letter || before == 'm')
        }
        _ => false,
    }
}

/// What ı, ş, ğ, ń, ő, ě, ů, ă, č, ć, ř and their like turn into, where Western spelling has no such thing.
fn is_foreign(word: &str) -> bool {
    in_context(word).any(|(before, it, after)| match it {
        'ý' | 'þ' | 'ð' => !word.contains(['á', 'í', 'ó', 'ú', 'é', 'æ']),
        'ñ' => !"aeiouáéíóú".contains(after),
        'õ' => after != 'e',
        'ã' => is_letter(after) && !"eios".contains(after),
        'ì' | 'ò' | 'ù' => is_letter(after),
        'è' => "aáeiíkoóu".contains(after) || word.contains(['æ', 'á', 'í', 'š', 'ž']),
        'æ' => before == 'i' || !is_letter(after),
        'ø' => "áíéìi".contains(after) || "áíé".contains(before),
        _ => false,
    })
}
