//! Telling which encoding a file is in.

use std::{
    fs::File,
    io::{self, BufReader, Read, Seek},
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{
    cell_text::quoted,
    charset::{self, Verdict},
};
use crate::platform::prelude::*;

const NOT_TEXT: [(&[u8], &str); 5] = [
    (b"\xd0\xcf\x11\xe0", "an old .xls spreadsheet, or has a password"),
    (b"\x1f\x8b", "compressed"),
    (b"%PDF", "a PDF"),
    (b"\xff\xfe\0\0", "in UTF-32"),
    (b"\0\0\xfe\xff", "in UTF-32"),
];

/// By its name on the web, its code page's number, or as Python and Java spell it.
pub fn encoding_named(name: &str) -> Result<&'static Encoding> {
    let dashed = name.to_ascii_lowercase().replace(['_', ' '], "-");
    let joined = dashed.replace('-', "");
    let number =
        ["cp", "ms", "windows", "win", "ibm", ""].iter().find_map(|it| joined.strip_prefix(it)?.parse().ok());
    let alias = match joined.as_str() {
        "utf8sig" | "utf8bom" => "utf-8",
        "uhc" | "euckr" => "euc-kr",
        "eucjp" => "euc-jp",
        "shiftjis" => "shift_jis",
        "macroman" => "macintosh",
        other => other,
    };
    let labelled =
        [name, &dashed, alias].into_iter().find_map(|it| Encoding::for_label_no_replacement(it.as_bytes()));
    labelled
        .or_else(|| codepage::to_encoding_no_replacement(number?))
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
        return Err(Error::unreadable(format!("This file is {what}. Save it as .xlsx, or as CSV in UTF-8.")));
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
    match charset::judge(BufReader::new(rewound(file)?))? {
        Verdict::Utf8 => Ok(UTF_8),
        Verdict::Western => {
            notes.push("The file is not UTF-8, and was read as Windows-1252.".to_owned());
            Ok(WINDOWS_1252)
        }
        Verdict::Mixed(line) => Err(Error::unreadable(format!(
            "Line {line} is not UTF-8, but other lines are. Save the whole file in one encoding, \
             or set the encoding: --encoding utf-8 rejects only the rows that are not."
        ))),
        Verdict::Other { line, guess } => {
            let guess = guess.map(|(encoding, reading)| {
                format!(
                    " A guess: with --encoding {} it reads {}.",
                    encoding.name().to_lowercase(),
                    quoted(&reading)
                )
            });
            Err(Error::unreadable(format!(
                "Line {line} looks like neither UTF-8 nor Western European text. Set the encoding: \
                 --encoding windows-1251, gbk, cp932 or another.{}",
                guess.unwrap_or_default()
            )))
        }
    }
}
