//! Reading a CSV file or a workbook as people save it.

mod cell_text;
mod charset;
mod dates;
mod decoding;
mod header;
mod hint;
mod numbers;
mod reader;
mod record;
mod records;
mod row;
mod source;
mod western;
mod workbook;

pub use cell_text::quoted;
pub use decoding::encoding_named;
pub use header::{Column, Layout};
pub use reader::{Reader, zone_of};
pub use record::MAX_FILE_BYTES;
pub use row::{Row, name_and_fee};
