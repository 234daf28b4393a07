//! A file's rows.
//!
//! The file is read through once before any row is given out. That settles how its dates and
//! numbers are written, and finds what would stop it half-way, while nothing is stored yet.

use std::{fs::File, sync::Arc};

use tariffa_dto::imports::{DateOrder, DecimalMark, ImportOptions};

use super::{
    cell_text::quoted,
    dates,
    header::{Column, Kind, Layout},
    hint::FormatHint,
    numbers,
    record::{CellKind, MAX_FILE_BYTES},
    records::Records,
    row::{self, Format, Row, name_and_fee},
    source::Source,
};
use crate::platform::{clock::Zone, installation::Installation, prelude::*};

pub fn zone_of(options: &ImportOptions) -> Result<Option<Zone>> {
    options
        .time_zone
        .as_deref()
        .map(str::parse)
        .transpose()
        .map_err(|reason| Error::invalid("/time_zone", reason))
}

pub struct Reader {
    /// What was assumed or passed over, for whoever imports the file.
    pub notes: Vec<String>,
    records: Records,
    format: Arc<Format>,
    last_line: u64,
    line: u64,
}

impl Reader {
    pub fn open(
        file: File,
        columns: &'static [Column],
        layouts: &[Layout],
        options: &ImportOptions,
        installation: Arc<Installation>,
    ) -> Result<Self> {
        if file.metadata()?.len() > MAX_FILE_BYTES {
            return Err(Error::too_large(MAX_FILE_BYTES));
        }
        let mut notes = Vec::new();
        let (source, header) = Source::find(file, columns, layouts, options, &mut notes)?;
        notes.extend(header.note_on_unknown_columns());
        let (date_order, decimal_mark) = (options.date_order, options.decimal_mark);
        let zone = zone_of(options)?.unwrap_or_else(|| installation.time_zone.clone());
        let mut format = Format { source, header, date_order, decimal_mark, zone, installation };
        let last_line = survey(&mut format)?;
        let records = format.source.records()?;
        Ok(Self { notes, records, format: Arc::new(format), last_line, line: 0 })
    }

    /// Empty at the end of the file.
    pub fn next_rows(&mut self, most: usize) -> Result<Vec<Row>> {
        let (mut rows, mut bytes) = (Vec::new(), 0);
        while rows.len() < most
            && bytes < 4 << 20
            && let Some(record) = self.format.header.next_row(&mut self.records)?
        {
            (self.line, bytes) = (record.line, bytes + record.cells.as_slice().len());
            rows.push(Row::new(record, self.format.clone()));
        }
        Ok(rows)
    }

    pub fn is_last(&self, row: &Row) -> bool {
        row.line == self.last_line
    }

    pub fn percent_done(&self) -> i32 {
        (self.line * 100 / self.last_line.max(1)).min(100) as i32
    }
}

struct Evidence<T> {
    shown: Vec<T>,
    first_ambiguous: Option<(u64, String)>,
}

impl<T: Copy + PartialEq> Evidence<T> {
    fn new() -> Self {
        Self { shown: Vec::new(), first_ambiguous: None }
    }

    fn add(&mut self, hint: FormatHint<T>, line: u64, text: &str) {
        match hint {
            FormatHint::Shows(way) if !self.shown.contains(&way) => self.shown.push(way),
            FormatHint::Ambiguous if self.first_ambiguous.is_none() => {
                self.first_ambiguous = Some((line, text.to_owned()))
            }
            _ => {}
        }
    }

    /// The way in which ambiguous values are read, or an error that asks for the option.
    fn settle(self, usual: Option<T>, question: &str) -> Result<Option<T>> {
        match (&self.shown[..], self.first_ambiguous) {
            ([way], _) => Ok(Some(*way)),
            (_, None) => Ok(None),
            ([], _) if usual.is_some() => Ok(usual),
            (_, Some((line, text))) => {
                Err(Error::unreadable(format!("Line {line}: {} {question}", quoted(&text))))
            }
        }
    }
}

/// Completes the format from the file's own values, and returns the number of its last row's line.
fn survey(format: &mut Format) -> Result<u64> {
    let (mut orders, mut marks, mut last_line) =
        (Evidence::<DateOrder>::new(), Evidence::<DecimalMark>::new(), 0);
    let (mut records, mut comma_in_doubt) = (format.source.records()?, false);
    while let Some(record) = format.header.next_row(&mut records)? {
        let line = record.line;
        last_line = line;
        for (column, _, text) in format.header.used_cells(&record).filter(|it| it.1 == CellKind::Text) {
            let mut add_number = |text: &str| {
                let hint = numbers::hint(text, format.installation.currency);
                comma_in_doubt |= matches!(hint, FormatHint::Ambiguous) && text.contains(',');
                marks.add(hint, line, text);
            };
            match column.kind {
                Kind::Date => orders.add(dates::hint(text), line, text),
                Kind::Number => add_number(text),
                Kind::PricedList => {
                    row::entries(text).filter_map(|entry| name_and_fee(entry).1).for_each(add_number)
                }
                Kind::Text => {}
            }
        }
    }
    if format.date_order.is_none() {
        let question = "could have the day or the month first. Set the date order: --date-order dmy or mdy.";
        format.date_order = orders.settle(None, question)?;
    }
    if format.decimal_mark.is_none() {
        // Programs that separate cells with commas write decimal points.
        let usual = (format.source.delimiter() == Some(',') && !comma_in_doubt).then_some(DecimalMark::Point);
        let question =
            "could have decimals or thousands. Set the decimal mark: --decimal-mark point or comma.";
        format.decimal_mark = marks.settle(usual, question)?;
    }
    Ok(last_line)
}
