//! Reading bank statements, one entry at a time.

mod camt;
mod encoding;
mod entry;
mod error;
mod format;
pub mod limits;
mod mt940;
pub(crate) mod values;

use std::io::{BufRead, Cursor, Read};

pub use entry::{Booking, Entry, Kind, Position};
pub use error::{Error, Problem};
pub use format::{Format, HEAD_BYTES, detect};

type Rejoined<R> = encoding::Decoded<std::io::Chain<Cursor<Vec<u8>>, R>>;

/// The booked entries of a file. It ends after its first error. A file may turn out to be cut short
/// only at its end, so nothing should be committed before the iterator has returned `None`.
pub struct Entries<R> {
    format: Format,
    reader: Option<Reader<Rejoined<R>>>,
}

enum Reader<R> {
    Camt(Box<camt::Reader<R>>),
    Mt940(Box<mt940::Reader<R>>),
}

/// Reads a file of any [`Format`]. To keep the input for another reader, ask [`detect`] first.
pub fn read<R: BufRead>(mut input: R) -> Result<Entries<R>, Error> {
    let at_start = |problem| Error { line: 1, problem };
    let mut head = Vec::new();
    input.by_ref().take(HEAD_BYTES as u64).read_to_end(&mut head).map_err(|error| at_start(error.into()))?;
    let format = detect(&head)?.ok_or(at_start(Problem::NotABankFormat))?;
    let encoding = match format {
        Format::Mt940 => encoding::marked(&head).filter(|marked| *marked != encoding_rs::UTF_8),
        Format::Camt053 | Format::Camt054 => Some(encoding::of_xml(&head).map_err(at_start)?),
        Format::Csv => return Err(at_start(Problem::NotABankFormat)),
    };
    let input = encoding::decoded(Cursor::new(head).chain(input), encoding);
    let reader = match format {
        Format::Mt940 => Reader::Mt940(Box::new(mt940::Reader::new(input))),
        _ => Reader::Camt(Box::new(camt::Reader::new(input))),
    };
    Ok(Entries { format, reader: Some(reader) })
}

impl<R> Entries<R> {
    pub fn format(&self) -> Format {
        self.format
    }
}

impl<R: BufRead> Iterator for Entries<R> {
    type Item = Result<Entry, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = match self.reader.as_mut()? {
            Reader::Camt(reader) => reader.next_entry(),
            Reader::Mt940(reader) => reader.next_entry(),
        };
        if !matches!(next, Ok(Some(_))) {
            self.reader = None;
        }
        next.transpose()
    }
}
