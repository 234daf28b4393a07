//! Excel and OpenDocument workbooks. Their cells are copied to a temporary file, as text, and read from
//! there.

mod archive;
mod cells;
mod errors;
mod ods;
mod spool;
mod xlsx;

pub use spool::{Sheet, SheetRows};

use std::fs::File;

use self::{errors::damaged, spool::Spool};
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
