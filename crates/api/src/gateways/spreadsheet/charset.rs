//! What the bytes beyond ASCII say about a file that does not mark its encoding.
//!
//! A few names are too little for statistics, so only UTF-8 and Windows-1252 are ever assumed, each
//! on evidence of its own. The detector's guess at another encoding is only a suggestion.

use std::io::{self, BufRead};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};
use unicode_script::{Script, UnicodeScript};

use super::western;

const SAMPLE_BYTES: usize = 64 * 1024;

pub enum Verdict {
    /// Perhaps with stray bytes, which spoil only their own rows.
    Utf8,
    Western,
    /// Both of those, with the first line that is not UTF-8.
    Mixed(u64),
    Other {
        line: u64,
        /// With how that line's first such word reads in it.
        guess: Option<(&'static Encoding, String)>,
    },
}

/// A run is an unbroken stretch of bytes beyond ASCII.
#[derive(Default)]
struct Tally {
    /// Runs of UTF-8 that would hardly come about by chance.
    sound: u64,
    /// Runs that are valid UTF-8, but no word of any script.
    jumbled: u64,
    broken: u64,
    first_doubt: Option<u64>,
    /// The first cells that are not ASCII, a line each.
    sample: Vec<u8>,
    /// The first of them that is in doubt.
    example: Vec<u8>,
}

pub fn judge(mut file: impl BufRead) -> io::Result<Verdict> {
    let (mut tally, mut bytes) = (Tally::default(), Vec::new());
    let (mut line, mut after_return) = (1, false);
    while read_piece(&mut file, &mut bytes)? {
        for text in bytes.split_inclusive(|byte| b"\r\n".contains(byte)) {
            if !text.is_ascii() {
                let cells = text.split(|byte| b",;\t\"\r\n".contains(byte));
                cells.filter(|cell| !cell.is_ascii()).for_each(|cell| tally.add(line, cell));
            }
            line += u64::from(
                text.ends_with(b"\r") || text.ends_with(b"\n") && !(after_return && text.len() == 1),
            );
            after_return = text.ends_with(b"\r");
        }
    }
    Ok(tally.verdict())
}

/// Up to the end of a line, unless the line is longer than any row may be.
fn read_piece(file: &mut impl BufRead, bytes: &mut Vec<u8>) -> io::Result<bool> {
    bytes.clear();
    while bytes.len() < 1 << 20 {
        let buffer = file.fill_buf()?;
        let end = buffer.iter().rposition(|byte| b"\r\n".contains(byte));
        let count = end.map_or(buffer.len(), |end| end + 1);
        bytes.extend(&buffer[..count]);
        file.consume(count);
        if end.is_some() || count == 0 {
            break;
        }
    }
    Ok(!bytes.is_empty())
}

impl Tally {
    fn add(&mut self, line: u64, cell: &[u8]) {
        let mut start = 0;
        for run in cell.chunk_by(|one, next| one.is_ascii() == next.is_ascii()) {
            let neighbours = [cell[..start].last(), cell.get(start + run.len())];
            let is_in_word = neighbours.into_iter().flatten().any(u8::is_ascii_alphabetic);
            start += run.len();
            match std::str::from_utf8(run) {
                _ if run.is_ascii() => {}
                Ok(text) if !is_in_word && is_jumbled(text) || run == cell && is_lone_rarity(text) => {
                    self.jumbled += 1
                }
                Ok(text) => self.sound += u64::from(is_telling(text, is_in_word)),
                Err(_) => self.broken += 1,
            }
        }
        if self.first_doubt.is_none() && self.jumbled + self.broken > 0 {
            (self.first_doubt, self.example) = (Some(line), cell.to_vec());
        }
        if self.sample.len() < SAMPLE_BYTES {
            self.sample.extend(cell.iter().chain(b"\n"));
        }
    }

    fn verdict(self) -> Verdict {
        let Some(line) = self.first_doubt else { return Verdict::Utf8 };
        let few_strays = self.broken <= self.sound || self.broken <= 3 && self.jumbled == 0;
        if self.sound > 0 && few_strays {
            return Verdict::Utf8;
        }
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&self.sample, true);
        let guess = detector.guess(None, Utf8Detection::Deny);
        let is_western = self.broken > 0 && western::is_likely(&self.sample, guess);
        let beyond_ascii: Vec<_> = self.sample.iter().filter(|byte| !byte.is_ascii()).collect();
        match beyond_ascii[..] {
            // As a file's only accent, ÿ is far rarer than the damage that leaves this byte.
            [0xff] => Verdict::Utf8,
            _ if self.sound > 0 && (is_western || self.sound * 5 >= self.broken) => Verdict::Mixed(line),
            _ if is_western => Verdict::Western,
            // One stray byte, unless it and the next are a name of one character.
            [_] if self.example.len() != 2 && !western::is_other_latin(&self.sample, guess) => Verdict::Utf8,
            _ => {
                let reading = guess.decode_without_bom_handling(&self.example).0.into_owned();
                Verdict::Other { line, guess: (guess != WINDOWS_1252).then_some((guess, reading)) }
            }
        }
    }
}

/// One Chinese or Korean character in six is by chance a two-byte character of UTF-8, of any script.
fn is_jumbled(run: &str) -> bool {
    let mut scripts =
        run.chars().map(|c| c.script()).filter(|it| !matches!(it, Script::Common | Script::Inherited));
    let first = scripts.next();
    run.chars().all(|c| c.len_utf8() == 2)
        && (first == Some(Script::Unknown) || scripts.any(|script| Some(script) != first))
}

/// Nobody's name is `ʯ` or `κ`, though an initial may be `Ş` or `Я`.
fn is_lone_rarity(cell: &str) -> bool {
    cell.parse().is_ok_and(|only| matches!(only, 'ƀ'..'Ș' | 'Ȝ'..'Α' | 'ά'..'Ѐ' | 'а'..='\u{7ff}'))
}

fn is_telling(run: &str, is_in_word: bool) -> bool {
    let mut characters = run.chars();
    match (characters.next(), characters.next()) {
        (_, Some(_)) | (Some(..='ÿ'), _) => true,
        // In Windows-1252, `É’` and `é »` are valid UTF-8 too, but for no Latin letter or punctuation.
        (Some(only), _) if is_in_word => {
            matches!(only, 'Ā'..='ț' | '\u{300}'..='\u{36f}' | '\u{1e00}'..='\u{27ff}' | '\u{feff}'..)
        }
        (only, _) => only.is_some_and(|only| only.len_utf8() > 2),
    }
}
