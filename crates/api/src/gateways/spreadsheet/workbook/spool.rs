//! Sheets in a temporary file: a record for each row, with its number, what its cells hold, and their text.

use std::{
    fs::File,
    io::{Read, Seek, SeekFrom, Take},
    ops::Range,
    sync::Arc,
};

use csv::{ReaderBuilder, StringRecord, WriterBuilder};

use super::{
    cells::Cell,
    errors::{damaged, too_large},
};
use crate::{
    gateways::spreadsheet::record::{CellKind, MAX_FILE_BYTES, MAX_RECORD_BYTES, Record},
    platform::prelude::*,
};

const MAX_SHEETS: usize = 100;
const MAX_ROWS: u64 = 1 << 20;
/// Cells further right are passed over, so that a stray one does not make every row wide.
const MAX_COLUMNS: u64 = 1000;

pub struct Sheet {
    pub name: String,
    pub counts_from_1904: bool,
    file: Arc<File>,
    bytes: Range<u64>,
}

impl Sheet {
    /// Readers share their position, so only the newest may be read.
    pub fn rows(&self) -> Result<SheetRows> {
        let mut file = self.file.try_clone()?;
        file.seek(SeekFrom::Start(self.bytes.start))?;
        let part = file.take(self.bytes.end - self.bytes.start);
        Ok(SheetRows(ReaderBuilder::new().has_headers(false).flexible(true).from_reader(part)))
    }
}

pub struct SheetRows(csv::Reader<Take<File>>);

impl SheetRows {
    pub fn next(&mut self) -> Result<Option<Record>> {
        let mut stored = StringRecord::new();
        if !self.0.read_record(&mut stored).map_err(Error::internal)? {
            return Ok(None);
        }
        let held = stored[1].bytes().map(|code| CellKind::ALL[usize::from(code - b'0')]).collect();
        let line = stored[0].parse().map_err(Error::internal)?;
        Ok(Some(Record { line, cells: stored.iter().skip(2).collect(), held }))
    }
}

pub struct Spool {
    file: Arc<File>,
    writer: csv::Writer<Arc<File>>,
    sheets: Vec<Sheet>,
    /// The row so far.
    cells: StringRecord,
    held: String,
    size: u64,
}

impl Spool {
    pub fn new() -> Result<Self> {
        let file = Arc::new(tempfile::tempfile()?);
        let writer = WriterBuilder::new().flexible(true).from_writer(file.clone());
        Ok(Self {
            file,
            writer,
            sheets: Vec::new(),
            cells: StringRecord::new(),
            held: String::new(),
            size: 0,
        })
    }

    pub fn start_sheet(&mut self, name: String, counts_from_1904: bool) -> Result<()> {
        if self.sheets.len() == MAX_SHEETS {
            return Err(too_large(format!("it has more than {MAX_SHEETS} sheets")));
        }
        let start = self.end_sheet()?;
        self.sheets.push(Sheet { name, counts_from_1904, file: self.file.clone(), bytes: start..start });
        Ok(())
    }

    /// Puts the cell in `count` columns. Columns count from 0, and come in order.
    pub fn put(&mut self, column: u64, count: u64, cell: &Cell) -> Result<()> {
        if cell.text.is_empty() || column >= MAX_COLUMNS {
            return Ok(());
        }
        if column < self.cells.len() as u64 {
            return Err(damaged("its cells are out of order"));
        }
        for index in self.cells.len() as u64..column.saturating_add(count).min(MAX_COLUMNS) {
            let (text, held) =
                if index < column { ("", CellKind::Text) } else { (cell.text.as_str(), cell.held) };
            self.cells.push_field(text);
            self.held.push(char::from(b'0' + held as u8));
            if self.cells.as_slice().len() > MAX_RECORD_BYTES {
                return Err(too_large("a row is longer than 64 kB"));
            }
        }
        Ok(())
    }

    /// Writes the row `count` times. Rows count from 0, and empty ones cost nothing.
    pub fn end_row(&mut self, row: u64, count: u64) -> Result<()> {
        if self.cells.is_empty() {
            return Ok(());
        }
        if row.saturating_add(count) > MAX_ROWS {
            return Err(too_large("a sheet has more than 1,048,576 rows"));
        }
        self.size += count * (self.cells.as_slice().len() + 2 * self.cells.len()) as u64;
        if self.size > MAX_FILE_BYTES {
            return Err(too_large(format!("its cells come to more than {} MB", MAX_FILE_BYTES >> 20)));
        }
        for line in row + 1..=row + count {
            let line = line.to_string();
            let fields = [line.as_str(), &self.held].into_iter().chain(&self.cells);
            self.writer.write_record(fields).map_err(Error::internal)?;
        }
        self.cells.clear();
        self.held.clear();
        Ok(())
    }

    fn end_sheet(&mut self) -> Result<u64> {
        self.writer.flush()?;
        let end = self.file.metadata()?.len();
        if let Some(sheet) = self.sheets.last_mut() {
            sheet.bytes.end = end;
        }
        Ok(end)
    }

    pub fn finish(mut self) -> Result<Vec<Sheet>> {
        self.end_sheet()?;
        Ok(self.sheets)
    }
}
