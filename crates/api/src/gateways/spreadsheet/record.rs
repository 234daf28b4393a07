//! One row's cells, and the limits on size.

use csv::StringRecord;

pub const MAX_FILE_BYTES: u64 = 256 * 1024 * 1024;

pub const MAX_RECORD_BYTES: usize = 64 * 1024;

pub struct Record {
    pub line: u64,
    pub cells: StringRecord,
    /// For each cell of a sheet; empty for a text file.
    pub held: Vec<CellKind>,
}

/// What a cell holds.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum CellKind {
    #[default]
    Text,
    /// Written with a decimal point, whatever the file's text has.
    Number,
    /// A number with more digits than a spreadsheet keeps.
    Rounded,
    Error,
    /// A formula that was saved without its result.
    Uncomputed,
}

impl CellKind {
    pub const ALL: [Self; 5] = [Self::Text, Self::Number, Self::Rounded, Self::Error, Self::Uncomputed];
}

impl Record {
    pub fn held(&self, index: usize) -> CellKind {
        self.held.get(index).copied().unwrap_or_default()
    }
}
