//! From a file's bytes to UTF-8.

use std::io::{BufReader, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use super::{Problem, error::excerpt};

/// Code page 850 from 0x80 on, as far as it holds letters.
const DOS_LETTERS: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ";
const DOS_SHARP_S: u8 = 0xE1;

pub type Decoded<R> = BufReader<DecodeReaderBytes<R, Vec<u8>>>;

/// Without an encoding, the bytes pass as they are.
pub fn decoded<R: Read>(input: R, encoding: Option<&'static Encoding>) -> Decoded<R> {
    let mut builder = DecodeReaderBytesBuilder::new();
    BufReader::new(builder.encoding(encoding).utf8_passthru(encoding.is_none()).strip_bom(true).build(input))
}

/// By a byte order mark, or by the zero that UTF-16 puts beside an ASCII character.
pub fn marked(head: &[u8]) -> Option<&'static Encoding> {
    match head {
        [1..=127, 0, ..] => Some(UTF_16LE),
        [0, 1..=127, ..] => Some(UTF_16BE),
        _ => Encoding::for_bom(head).map(|(encoding, _)| encoding),
    }
}

pub fn of_xml(head: &[u8]) -> Result<&'static Encoding, Problem> {
    if let Some(encoding) = marked(head) {
        return Ok(encoding);
    }
    let head = String::from_utf8_lossy(head);
    let Some(label) = declared(&head) else { return Ok(UTF_8) };
    match Encoding::for_label_no_replacement(label.as_bytes()) {
        // The declaration was readable as single bytes, so the file has been converted since.
        Some(encoding) if encoding == UTF_16LE || encoding == UTF_16BE => Ok(UTF_8),
        Some(encoding) => Ok(encoding),
        None => Err(Problem::Encoding(excerpt(label, 40))),
    }
}

fn declared(head: &str) -> Option<&str> {
    let (declaration, _) = head.trim_start().strip_prefix("<?xml")?.split_once("?>")?;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

/// MT940 declares nothing. Where DOS has its letters, Windows has rare punctuation, and where
/// Windows has its letters, DOS draws boxes.
pub fn guess(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    let has_dos_letter =
        bytes.iter().any(|byte| matches!(byte, 0x81..=0x84 | 0x87..=0x90 | 0x94 | 0x99 | 0x9A));
    let has_windows_sign = bytes.iter().any(|&byte| byte == 0x93 || (byte >= 0xC0 && byte != DOS_SHARP_S));
    if !has_dos_letter || has_windows_sign {
        return WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned();
    }
    let letter = |byte: u8| match byte {
        ..0x80 => char::from(byte),
        DOS_SHARP_S => 'ß',
        _ => DOS_LETTERS.chars().nth(usize::from(byte - 0x80)).unwrap_or(char::REPLACEMENT_CHARACTER),
    };
    bytes.iter().copied().map(letter).collect()
}
