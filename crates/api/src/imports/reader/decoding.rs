//! Telling which encoding a file is in.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Read, Seek},
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::platform::prelude::*;

const NOT_TEXT: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "a spreadsheet or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "a spreadsheet"),
    (b"\x1f\x8b", "compressed"),
    (b"%PDF", "a PDF"),
    (b"\xff\xfe\0\0", "in UTF-32"),
    (b"\0\0\xfe\xff", "in UTF-32"),
];

pub fn encoding_named(name: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or_else(|| Error::invalid("/encoding", "must name an encoding, such as utf-8 or windows-1250"))
}

/// A handle at the file's start. Handles share their position, so only the newest may be read.
pub fn rewound(file: &File) -> io::Result<File> {
    let mut handle = file.try_clone()?;
    handle.rewind()?;
    Ok(handle)
}

pub fn detect(file: &File, given: Option<&str>, notes: &mut Vec<String>) -> Result<&'static Encoding> {
    let mut head = Vec::new();
    rewound(file)?.take(256).read_to_end(&mut head)?;
    if let Some((_, what)) = NOT_TEXT.iter().find(|(mark, _)| head.starts_with(mark)) {
        return Err(Error::unreadable(format!("This file is {what}. Save it as CSV, in UTF-8.")));
    }
    if let Some((marked, _)) = Encoding::for_bom(&head) {
        return Ok(marked);
    }
    if let Some(name) = given {
        return encoding_named(name);
    }
    let zeros_from = |start| head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count();
    if let Some(wide) = [(1, UTF_16LE), (0, UTF_16BE)].iter().find(|it| zeros_from(it.0) * 4 > head.len()) {
        return Ok(wide.1);
    }
    if is_utf8(file)? {
        return Ok(UTF_8);
    }
    notes.push("The file is not UTF-8, and was read as Windows-1252.".to_owned());
    Ok(WINDOWS_1252)
}

/// False for Windows-1252, and an error for what looks like neither.
fn is_utf8(file: &File) -> Result<bool> {
    let (mut reader, mut bytes) = (BufReader::new(rewound(file)?), Vec::new());
    let (mut has_utf8, mut first_other) = (false, None);
    for line in 1u64.. {
        bytes.clear();
        if reader.by_ref().take(1 << 20).read_until(b'\n', &mut bytes)? == 0 {
            break;
        }
        match std::str::from_utf8(&bytes) {
            Ok(text) => has_utf8 |= !text.is_ascii(),
            // Only the limit above can end a piece inside a character.
            Err(_) if bytes.len() == 1 << 20 => return Ok(first_other.is_none()),
            Err(_) if looks_western(&bytes) => drop(first_other.get_or_insert(line)),
            Err(_) => {
                return Err(Error::unreadable(format!(
                    "Line {line} is neither UTF-8 nor Western European text. \
                     Set the encoding, such as --encoding windows-1250 or windows-1251."
                )));
            }
        }
    }
    match first_other {
        Some(line) if has_utf8 => Err(Error::unreadable(format!(
            "Line {line} is not UTF-8, but other lines are. Save the whole file in one encoding."
        ))),
        other => Ok(other.is_none()),
    }
}

/// Read as Windows-1252, other alphabets give long runs of accents, or symbols inside words.
fn looks_western(bytes: &[u8]) -> bool {
    let unused = |byte: &u8| matches!(byte, 0x81 | 0x8d | 0x8f | 0x90 | 0x9d);
    let symbol =
        |byte: u8| matches!(byte, 0x80..=0x89 | 0xa1..=0xa9 | 0xb1 | 0xb3 | 0xb6 | 0xb9 | 0xbc..=0xbf);
    let in_word =
        |three: &[u8]| three[0].is_ascii_alphabetic() && symbol(three[1]) && three[2].is_ascii_lowercase();
    !bytes.iter().any(unused)
        && !bytes.windows(3).any(in_word)
        && !bytes.windows(4).any(|four| four.iter().all(|byte| *byte >= 0xc0))
}
