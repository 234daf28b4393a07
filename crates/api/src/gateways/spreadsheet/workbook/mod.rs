//! Excel and OpenDocument workbooks. Their cells are copied to a temporary file, as text, and read from there.

mod archive;
mod cells;
mod ods;
mod spool;
mod xlsx;

pub use spool::{Sheet, SheetRows};

use std::{fmt::Display, fs::File};

use self::spool::Spool;
use super::row::quoted;
use crate::platform::prelude::*;

pub const MARK: &[u8] = b"PK\x03\x04";

/// Those that are not hidden.
pub fn sheets(file: &File) -> Result<Vec<Sheet>> {
    let (mut archive, mut spool) = (archive::open(file)?, Spool::new()?);
    match archive.index_for_name("content.xml") {
        Some(index) => ods::copy(archive.by_index(index).map_err(damaged)?, &mut spool)?,
        None => xlsx::copy(file, &mut spool)?,
    }
    spool.finish()
}

pub fn damaged(cause: impl Display) -> Error {
    let cause = quoted(&cause.to_string());
    Error::unreadable(format!(
        "This file is not an .xlsx or .ods spreadsheet, or is damaged or has a password: {cause}. \
         Save it again, or as CSV."
    ))
}

pub fn too_large(what: impl Display) -> Error {
    Error::unreadable(format!("This workbook is too large: {what}. Split it, or save the sheet as CSV."))
}
