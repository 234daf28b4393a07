//! Why a workbook is refused.

use std::fmt::Display;

use crate::{gateways::spreadsheet::cell_text::quoted, platform::prelude::*};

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
