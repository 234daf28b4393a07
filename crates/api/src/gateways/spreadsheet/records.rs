//! A file's records, each with the line on which an editor shows it.

use std::{
    fs::File,
    io::{self, Read},
};

use csv::{ReaderBuilder, StringRecord};
use encoding_rs::Encoding;
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use super::{
    decoding::rewound,
    record::{MAX_RECORD_BYTES, Record},
    workbook::SheetRows,
};
use crate::platform::prelude::*;

pub enum Records {
    Text(csv::Reader<Lines>),
    Sheet(SheetRows),
}

impl Records {
    pub fn of_text(file: &File, encoding: &'static Encoding, delimiter: u8) -> Result<Self> {
        let mut decoder = DecodeReaderBytesBuilder::new();
        let text = decoder.encoding(Some(encoding)).bom_override(true).strip_bom(true).build(rewound(file)?);
        let lines = Lines { text: text.chain(b"\n"), after_return: false, since_record: 0 };
        Ok(Self::Text(
            ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(lines),
        ))
    }

    pub fn next(&mut self) -> Result<Option<Record>> {
        let reader = match self {
            Self::Text(reader) => reader,
            Self::Sheet(rows) => return rows.next(),
        };
        let (mut record, from_line) = (StringRecord::new(), reader.position().line());
        reader.get_mut().since_record = 0;
        let unreadable = |error| Error::unreadable(format!("Line {from_line}: {error}."));
        if !reader.read_record(&mut record).map_err(unreadable)? {
            return Ok(None);
        }
        // Counted back from its end, because the reader skips empty lines before a record unseen.
        let breaks = record.as_slice().matches('\n').count() as u64;
        let line = (reader.position().line() - breaks - 1).max(from_line);
        Ok(Some(Record { line, cells: record, held: Vec::new() }))
    }
}

/// The text with `\n` for every line end, and a bound on what one record may take.
pub struct Lines {
    text: io::Chain<DecodeReaderBytes<File, Vec<u8>>, &'static [u8]>,
    after_return: bool,
    since_record: usize,
}

impl Read for Lines {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.since_record > MAX_RECORD_BYTES {
            return Err(io::Error::other("the row is longer than 64 kB, or has a quote that is not closed"));
        }
        loop {
            let (count, mut kept) = (self.text.read(buffer)?, 0);
            for index in 0..count {
                let byte = buffer[index];
                let was_after_return = std::mem::replace(&mut self.after_return, byte == b'\r');
                // Ctrl-Z ends files from old Windows programs.
                if byte != 0x1a && !(byte == b'\n' && was_after_return) {
                    buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                    kept += 1;
                }
            }
            self.since_record += kept;
            if kept > 0 || count == 0 {
                return Ok(kept);
            }
        }
    }
}
