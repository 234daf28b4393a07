//! One row's cells as typed values, with errors that name the column and the value.

use std::{fmt::Display, str::FromStr, sync::Arc};

use tariffa_domain::text::Name;
use tariffa_dto::imports::{DateOrder, DecimalMark};

use super::{
    cell_text::{UNREADABLE, clean, quoted},
    dates::{self, When},
    header::{Header, bare},
    numbers,
    record::{CellKind, Record},
    source::Source,
};
use crate::platform::{clock::Zone, installation::Installation, prelude::*};

const ROUNDED: &str = "was rounded by a spreadsheet: format the column as text, and save it again";
/// The days from 30 December 1899 to 1 January 1904.
const DAYS_TO_1904: i64 = 1462;

pub struct Format {
    pub source: Source,
    pub header: Header,
    pub date_order: Option<DateOrder>,
    pub decimal_mark: Option<DecimalMark>,
    /// Of times that have no offset.
    pub zone: Zone,
    pub installation: Arc<Installation>,
}

pub struct Row {
    pub line: u64,
    record: Record,
    format: Arc<Format>,
}

pub fn entries(list: &str) -> impl Iterator<Item = &str> {
    list.split([';', '|', '\n']).map(str::trim).filter(|it| !it.is_empty())
}

pub fn name_and_fee(entry: &str) -> (&str, Option<&str>) {
    entry.rsplit_once('=').map_or((entry, None), |(name, fee)| (name, Some(fee.trim())))
}

impl Row {
    pub fn new(record: Record, format: Arc<Format>) -> Self {
        Self { line: record.line, record, format }
    }

    pub fn cell(&self, column: &str) -> Option<&str> {
        let cell = self.record.cells.get(self.format.header.position(column)?)?;
        Some(clean(cell)).filter(|text| !text.is_empty())
    }

    fn holds_number(&self, column: &str) -> bool {
        self.format.header.position(column).is_some_and(|index| self.record.held(index) == CellKind::Number)
    }

    pub fn has(&self, column: &str) -> bool {
        self.cell(column).is_some()
    }

    /// The digits after the last point or comma, if a text file's row ends with this column.
    pub fn final_decimals(&self, column: &str) -> Option<usize> {
        self.format.source.delimiter()?;
        self.format.header.position(column).filter(|index| index + 1 == self.record.cells.len())?;
        self.decimals(column)
    }

    pub fn decimals(&self, column: &str) -> Option<usize> {
        let fraction = self.cell(column)?.rsplit_once(['.', ',']).map_or("", |(_, fraction)| fraction);
        Some(fraction.chars().filter(char::is_ascii_digit).count())
    }

    /// As the file spells it.
    pub fn heading(&self, column: &str) -> &str {
        self.format.header.heading(column).unwrap_or_default()
    }

    pub fn has_column(&self, column: &str) -> bool {
        self.format.header.position(column).is_some()
    }

    pub fn missing(column: &str) -> Error {
        Error::invalid(&format!("/{column}"), "is required")
    }

    pub fn refuse(&self, column: &str, reason: impl Display) -> Error {
        Error::invalid(
            &format!("/{column}"),
            format!("{} {reason}", quoted(self.cell(column).unwrap_or_default())),
        )
    }

    /// Refuses a row whose cells are not what was meant.
    pub fn check_shape(&self) -> Result<()> {
        for (column, held, _) in self.format.header.used_cells(&self.record) {
            let reason = match held {
                CellKind::Text | CellKind::Number => continue,
                CellKind::Rounded => ROUNDED,
                CellKind::Error => "is a formula's error",
                CellKind::Uncomputed => {
                    "is a formula without its result: open the file in a spreadsheet, and save it again"
                }
            };
            return Err(self.refuse(column.name, reason));
        }
        // A stray delimiter would move every later value into the wrong column.
        if let Some(delimiter) = self.format.source.delimiter()
            && self.record.cells.iter().skip(self.format.header.width()).any(|cell| !clean(cell).is_empty())
        {
            let reason = format!(
                "The row has more cells than the header: put quotes around values with {delimiter:?}"
            );
            return Err(Error::unreadable(reason));
        }
        if let Some(cell) = self.record.cells.iter().find(|cell| cell.contains(UNREADABLE)) {
            return Err(Error::unreadable(format!(
                "{} has a byte that cannot be read as {}: retype it, or set the file's encoding",
                quoted(cell),
                self.format.source.encoding().name()
            )));
        }
        Ok(())
    }

    fn read<T, E: Display>(
        &self,
        column: &str,
        parse: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<Option<T>> {
        self.cell(column).map(parse).transpose().map_err(|reason| self.refuse(column, reason))
    }

    pub fn text<T: FromStr<Err: Display>>(&self, column: &str) -> Result<Option<T>> {
        self.read(
            column,
            |text| if text.contains('\n') { text.replace('\n', " ").parse() } else { text.parse() },
        )
    }

    pub fn required<T: FromStr<Err: Display>>(&self, column: &str) -> Result<T> {
        self.text(column)?.ok_or_else(|| Self::missing(column))
    }

    /// Refuses `1.23457E+11`: many different ids end up spelled like that.
    pub fn identifier(&self, column: &str) -> Result<Option<Name>> {
        let is_digits =
            |text: &str| !text.is_empty() && text.chars().all(|c| c.is_ascii_digit() || ".,".contains(c));
        match self.cell(column).and_then(|text| text.split_once("E+")) {
            Some((digits, exponent)) if is_digits(digits) && is_digits(exponent) => {
                Err(self.refuse(column, ROUNDED))
            }
            _ => self.text(column),
        }
    }

    pub fn list(&self, column: &str) -> impl Iterator<Item = &str> {
        entries(self.cell(column).unwrap_or_default())
    }

    pub fn flag(&self, column: &str) -> Result<Option<bool>> {
        self.read(column, |text| match bare(text).as_str() {
            "yes" | "y" | "true" | "t" | "1" | "x" => Ok(true),
            "no" | "n" | "false" | "f" | "0" => Ok(false),
            _ => Err("must be yes or no"),
        })
    }

    pub fn choice<T: Copy>(&self, column: &str, all: &[T], name: fn(T) -> &'static str) -> Result<Option<T>> {
        let names = || all.iter().map(|it| name(*it)).collect::<Vec<_>>().join(", ");
        self.read(column, |text| {
            all.iter()
                .copied()
                .find(|it| bare(name(*it)) == bare(text))
                .ok_or_else(|| format!("must be one of {}", names()))
        })
    }

    pub fn number<T: FromStr<Err: Display>>(&self, column: &str) -> Result<Option<T>> {
        let mark =
            if self.holds_number(column) { Some(DecimalMark::Point) } else { self.format.decimal_mark };
        self.read(column, |text| self.marked_number(text, mark))
    }

    /// Reads a part of a cell as the file's other numbers are read.
    pub fn number_in<T: FromStr<Err: Display>>(&self, text: &str) -> Result<T, String> {
        self.marked_number(text, self.format.decimal_mark)
    }

    fn marked_number<T: FromStr<Err: Display>>(
        &self,
        text: &str,
        mark: Option<DecimalMark>,
    ) -> Result<T, String> {
        let plain = numbers::plain(text, mark, self.format.installation.currency);
        plain.ok_or("must be a number such as 12.50")?.parse().map_err(|it: T::Err| it.to_string())
    }

    fn when(&self, text: &str) -> Result<When, &'static str> {
        let counts_from_1904 = self.format.source.sheet().is_some_and(|sheet| sheet.counts_from_1904);
        match dates::parse(text, self.format.date_order) {
            Some(When::Local(local))
                if counts_from_1904 && text.parse::<f64>().is_ok_and(|day| day < 1e5) =>
            {
                Ok(When::Local(local + time::Duration::days(DAYS_TO_1904)))
            }
            when => when.ok_or("must be a date such as 2027-01-31, or 2027-01-31 09:30"),
        }
    }

    pub fn date(&self, column: &str) -> Result<Option<Date>> {
        Ok(self.read(column, |text| self.when(text))?.map(|when| match when {
            When::Local(local) => local.date(),
            When::Instant(instant) => self.format.installation.time_zone.date_of(instant.into()),
        }))
    }

    pub fn zone(&self) -> &Zone {
        &self.format.zone
    }

    /// A time without an offset is in the file's time zone. Its day may have a column of its own.
    pub fn time(&self, day_column: &str, time_column: &str) -> Result<Option<Timestamp>> {
        let when = match (self.cell(day_column), self.cell(time_column)) {
            (Some(day), Some(time)) if !day.contains(':') => {
                self.read(day_column, |_| self.when(&format!("{day} {time}")))
            }
            (Some(_), _) => self.read(day_column, |text| self.when(text)),
            (None, _) => self.read(time_column, |text| self.when(text)),
        };
        Ok(when?.map(|when| match when {
            When::Local(local) => self.format.zone.instant_of(local),
            When::Instant(instant) => instant.into(),
        }))
    }
}
