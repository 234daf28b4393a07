//! Finding the row of column names.

use csv::StringRecord;

use super::{
    cell_text::{UNREADABLE, clean, quoted},
    record::{CellKind, Record},
    records::Records,
};
use crate::platform::{prelude::*, text::fold};

const MAX_ROWS_ABOVE: usize = 30;

#[derive(Clone, Copy)]
pub enum Kind {
    Text,
    Number,
    Date,
    /// Names, each with or without `=FEE`.
    PricedList,
}

pub struct Column {
    pub name: &'static str,
    other_names: &'static [&'static str],
    pub kind: Kind,
    is_required: bool,
}

impl Column {
    pub const fn text(name: &'static str) -> Self {
        Self { name, other_names: &[], kind: Kind::Text, is_required: false }
    }

    pub const fn number(name: &'static str) -> Self {
        Self { kind: Kind::Number, ..Self::text(name) }
    }

    pub const fn date(name: &'static str) -> Self {
        Self { kind: Kind::Date, ..Self::text(name) }
    }

    pub const fn priced_list(name: &'static str) -> Self {
        Self { kind: Kind::PricedList, ..Self::text(name) }
    }

    pub const fn or(self, other_names: &'static [&'static str]) -> Self {
        Self { other_names, ..self }
    }

    pub const fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    /// A heading with the column's own name wins over one with another of its names.
    fn position(&self, headings: &[Heading]) -> Option<usize> {
        let mut names = std::iter::once(&self.name).chain(self.other_names);
        names.find_map(|name| headings.iter().position(|heading| heading.is(&bare(name))))
    }
}

/// The columns of a program that writes no header.
pub struct Layout {
    pub program: &'static str,
    pub names: &'static [&'static str],
    /// Whether a row is this program's.
    pub fits: fn(&[&str]) -> bool,
}

/// `Subscription ID`, `subscription-id` and `subscriptionId` are one name.
pub fn bare(name: &str) -> String {
    fold(name).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// A bare name, in two parts if it has an unreadable byte.
struct Heading(String, Option<String>);

impl Heading {
    fn new(cell: &str) -> Self {
        match cell.split_once(UNREADABLE) {
            Some((start, end)) => Self(bare(start), Some(bare(end))),
            None => Self(bare(cell), None),
        }
    }

    /// The byte may have taken a letter's place, and a whole column should not be lost to that.
    fn is(&self, name: &str) -> bool {
        let Self(start, Some(end)) = self else { return self.0 == name };
        let between = name.strip_prefix(start.as_str()).and_then(|rest| rest.strip_suffix(end.as_str()));
        between.is_some_and(|lost| lost.len() <= 1)
    }
}

pub struct Header {
    delimiter: Option<char>,
    line: u64,
    cells: StringRecord,
    found: Vec<(&'static Column, usize)>,
    /// Set if the file has no header of its own.
    program: Option<&'static str>,
}

impl Header {
    /// Of the first rows, the one that names the most columns.
    pub fn find(
        mut records: Records,
        delimiter: Option<char>,
        columns: &'static [Column],
        layouts: &[Layout],
    ) -> Result<Option<Self>> {
        let mut best = None::<Self>;
        // Under the wrong delimiter a sound file may be unreadable.
        for Record { line, cells, .. } in
            std::iter::from_fn(|| records.next().ok().flatten()).take(MAX_ROWS_ABOVE)
        {
            let texts = column(&cells, clean);
            let is_open = !best.as_ref().is_some_and(|best| best.is_complete(columns));
            let layout = layouts.iter().find(|layout| is_open && (layout.fits)(&texts));
            let program = layout.map(|layout| layout.program);
            let (line, cells) =
                layout.map_or((line, cells), |layout| (0, StringRecord::from(layout.names.to_vec())));
            let headings: Vec<_> = cells.iter().map(Heading::new).collect();
            let found: Vec<_> = columns.iter().filter_map(|it| Some((it, it.position(&headings)?))).collect();
            if found.len() > best.as_ref().map_or(0, Self::columns_found) {
                best = Some(Self { delimiter, line, cells, found, program });
            }
        }
        Ok(best)
    }

    pub fn columns_found(&self) -> usize {
        self.found.len()
    }

    pub fn is_complete(&self, columns: &[Column]) -> bool {
        Self::missing(Some(self), columns).is_empty()
    }

    fn missing(header: Option<&Self>, columns: &[Column]) -> Vec<&'static str> {
        let required = columns.iter().filter(|column| column.is_required).map(|column| column.name);
        required.filter(|name| header.and_then(|it| it.position(name)).is_none()).collect()
    }

    pub fn checked(best: Option<Self>, columns: &[Column]) -> Result<Self> {
        let missing = Self::missing(best.as_ref(), columns);
        match best {
            Some(header) if missing.is_empty() => header.check_no_name_repeats(),
            Some(Self { line, .. }) => Err(Error::unreadable(format!(
                "The header on line {line} has no column {}.",
                missing.join(" or ")
            ))),
            None => {
                Err(Error::unreadable(format!("The file has no header that names {}.", missing.join(", "))))
            }
        }
    }

    fn check_no_name_repeats(self) -> Result<Self> {
        let repeats =
            |index: usize| self.cells.iter().filter(|it| bare(it) == bare(&self.cells[index])).count() > 1;
        match self.found.iter().find(|(_, index)| repeats(*index)) {
            Some((column, _)) => Err(Error::unreadable(format!("Two columns are named {}.", column.name))),
            None => Ok(self),
        }
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.found.iter().find(|(column, _)| column.name == name).map(|(_, index)| *index)
    }

    pub fn heading(&self, name: &str) -> Option<&str> {
        self.cells.get(self.position(name)?)
    }

    /// Up to its last named column.
    pub fn width(&self) -> usize {
        self.cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| !clean(cell).is_empty())
            .last()
            .map_or(0, |it| it.0 + 1)
    }

    pub fn note_on_unknown_columns(&self) -> Option<String> {
        if let Some(program) = self.program {
            return Some(format!("The file has no header, and was read as {program} writes it."));
        }
        let is_unknown = |(index, cell): &(usize, &str)| {
            !clean(cell).is_empty() && self.found.iter().all(|(_, position)| position != index)
        };
        let unknown = self.cells.iter().enumerate().filter(is_unknown).take(20);
        let names: Vec<_> = unknown.map(|(_, cell)| quoted(clean(cell))).collect();
        (!names.is_empty()).then(|| format!("These columns are not used: {}.", names.join(", ")))
    }

    /// The cells of the columns that are used.
    pub fn used_cells<'a>(
        &self,
        record: &'a Record,
    ) -> impl Iterator<Item = (&'static Column, CellKind, &'a str)> {
        self.found.iter().filter_map(|(column, index)| {
            Some((*column, record.held(*index), clean(record.cells.get(*index)?)))
        })
    }

    /// Passes over titles, blank rows, and the header itself where files were joined.
    pub fn next_row(&self, records: &mut Records) -> Result<Option<Record>> {
        while let Some(record) = records.next()? {
            let Record { line, cells, .. } = &record;
            let is_header = || cells.iter().map(clean).eq(self.cells.iter().map(clean));
            if *line <= self.line || cells.iter().all(|cell| clean(cell).is_empty()) || is_header() {
                continue;
            }
            let holds_rows = |cell: &str| {
                let separators = |text: &str| self.delimiter.map_or(0, |it| text.matches(it).count() + 1);
                cell.split('\n').skip(1).any(|text| separators(text) >= self.cells.len().max(3))
            };
            if cells.as_slice().contains('\n') && cells.iter().any(holds_rows) {
                return Err(Error::unreadable(format!("Line {line} has a quote that is not closed.")));
            }
            return Ok(Some(record));
        }
        Ok(None)
    }
}
