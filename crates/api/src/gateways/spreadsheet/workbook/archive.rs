//! A workbook is a zip archive, and a small one can unpack to any size. This bounds it before it is parsed.

use std::{
    fs::File,
    io::{BufRead, BufReader, Read},
};

use quick_xml::events::Event;
use zip::ZipArchive;

use super::errors::{damaged, too_large};
use crate::{gateways::spreadsheet::decoding::rewound, platform::prelude::*};

const MB: u64 = 1024 * 1024;
const MAX_PACKED: u64 = 50 * MB;
const MAX_UNPACKED: u64 = 256 * MB;
/// These two parts are held in memory.
const MAX_SHARED_TEXT: u64 = 64 * MB;
const MAX_STYLES: u64 = 8 * MB;

pub fn open(file: &File) -> Result<ZipArchive<BufReader<File>>> {
    if file.metadata()?.len() > MAX_PACKED {
        return Err(too_large(format!("the limit is {} MB", MAX_PACKED / MB)));
    }
    let mut archive = ZipArchive::new(BufReader::new(rewound(file)?))
        .map_err(|_| damaged("its list of contents is missing"))?;
    let mut unpacked = 0u64;
    for index in 0..archive.len() {
        unpacked = unpacked.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    check_size("its content", unpacked, MAX_UNPACKED)?;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let (name, size) = (part.name().map_err(damaged)?.to_ascii_lowercase(), part.size());
        let mut bytes = BufReader::new(part.take(size + 1));
        if name.ends_with("sharedstrings.xml") {
            check_size("its text", size, MAX_SHARED_TEXT)?;
        } else if name.ends_with("styles.xml") {
            check_size("its formatting", size, MAX_STYLES)?;
            check_styles(&mut bytes)?;
        }
        read_through(&mut bytes, name.ends_with(".xml"))?;
        if bytes.get_ref().limit() == 0 {
            return Err(damaged("a part is larger than it says"));
        }
    }
    Ok(archive)
}

fn check_size(what: &str, size: u64, limit: u64) -> Result<()> {
    if size > limit {
        Err(too_large(format!("{what} unpacks to more than {} MB", limit / MB)))
    } else {
        Ok(())
    }
}

/// A parser holds one tag or text at a time, so that is bounded too.
fn read_through(bytes: &mut impl BufRead, is_xml: bool) -> Result<()> {
    let mut since_tag = 0;
    loop {
        let buffer = bytes.fill_buf().map_err(damaged)?;
        let count = buffer.len();
        if count == 0 {
            return Ok(());
        }
        since_tag = if is_xml && !buffer.contains(&b'<') { since_tag + count as u64 } else { 0 };
        check_size("one cell", since_tag, MB)?;
        bytes.consume(count);
    }
}

/// Each cell format is kept with a copy of its font's name and its number format, however long they are.
fn check_styles(bytes: impl BufRead) -> Result<()> {
    let (mut xml, mut buffer) = (quick_xml::Reader::from_reader(bytes), Vec::new());
    let (mut formats, mut longest) = (0, 0);
    loop {
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) | Event::Empty(tag) => match tag.local_name().as_ref() {
                "xf" => formats += 1,
                "styleSheet" => {}
                _ => longest = tag.len().max(longest),
            },
            Event::Eof => {
                return check_size("its formatting", formats * (longest as u64 + 512), MAX_SHARED_TEXT);
            }
            _ => {}
        }
        buffer.clear();
    }
}
