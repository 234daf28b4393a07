//! Excel workbooks, a cell at a time.

use std::{fs::File, io::BufReader};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::{cells::Cell, errors::damaged, spool::Spool};
use crate::{gateways::spreadsheet::decoding::rewound, platform::prelude::*};

type Workbook = Xlsx<BufReader<File>>;

pub fn copy(file: &File, spool: &mut Spool) -> Result<()> {
    let mut workbook = Xlsx::new(BufReader::new(rewound(file)?)).map_err(damaged)?;
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible {
            spool.start_sheet(sheet.name.clone(), workbook.has_1904_epoch())?;
            copy_sheet(&mut workbook, &sheet.name, spool)?;
        }
    }
    Ok(())
}

fn copy_sheet(workbook: &mut Workbook, name: &str, spool: &mut Spool) -> Result<()> {
    let Padded { patterns, cells: padded } = Padded::find(workbook, name)?;
    let mut padded = padded.into_iter().peekable();
    let (mut cells, mut row) = (workbook.worksheet_cells_reader(name).map_err(damaged)?, 0);
    while let Some(read) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        if read.pos.0 != row {
            spool.end_row(row.into(), 1)?;
            row = read.pos.0;
        }
        let mut cell = cell(read.value, read.formula.is_some());
        if let Some((_, style)) = padded.next_if(|(position, _)| *position == read.pos) {
            let shown = fill(&patterns[style as usize], &cell.text);
            cell = cell.shown_as(&shown);
        }
        spool.put(read.pos.1.into(), 1, &cell)?;
    }
    spool.end_row(row.into(), 1)
}

fn cell(value: DataRef, is_formula: bool) -> Cell {
    match value {
        DataRef::Empty if is_formula => Cell::uncomputed(),
        DataRef::Empty => Cell::default(),
        DataRef::Int(number) => Cell::number(number as f64),
        DataRef::Float(number) => Cell::number(number),
        DataRef::String(text) | DataRef::DurationIso(text) => Cell::text(text),
        DataRef::SharedString(text) => Cell::text(text),
        DataRef::Bool(flag) => Cell::text(flag.to_string()),
        DataRef::DateTime(it) if it.is_duration() || it.as_f64() < 1.0 => {
            Cell::duration(it.as_f64() * 86_400.0)
        }
        DataRef::DateTime(it) => {
            let (year, month, day, hour, minute, second, milli) = it.to_ymd_hms_milli();
            let iso = format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}.{milli:03}");
            Cell::moment(iso.trim_end_matches(".000"))
        }
        DataRef::DateTimeIso(iso) => Cell::moment(&iso),
        DataRef::Error(error) => Cell::error(error.to_string()),
    }
}

/// The numbers with a format such as `00000` or `+0`.
struct Padded {
    /// For each style; empty if it is of another kind.
    patterns: Vec<String>,
    cells: Vec<((u32, u32), u32)>,
}

impl Padded {
    /// A pass of its own, since the reader gives a cell's style or its formula, but not both.
    fn find(workbook: &mut Workbook, name: &str) -> Result<Self> {
        let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let formats = reader.styles().iter().map(|style| style.number_format.as_ref());
        let patterns: Vec<_> =
            formats.map(|it| it.and_then(|it| pattern(&it.format_code)).unwrap_or_default()).collect();
        let mut cells = Vec::new();
        if patterns.iter().any(|pattern| !pattern.is_empty()) {
            while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
                if matches!(cell.get_value(), DataRef::Float(_))
                    && patterns.get(style).is_some_and(|it| !it.is_empty())
                {
                    cells.push((cell.get_position(), style as u32));
                }
            }
        }
        Ok(Self { patterns, cells })
    }
}

fn pattern(format: &str) -> Option<String> {
    let pattern = format.split(';').next()?.replace(['\\', '"'], "");
    let is_digits = pattern.len() <= 40 && pattern.chars().all(|c| "0#+-() ".contains(c));
    (is_digits && pattern.starts_with(['0', '+']) && pattern != "0").then_some(pattern)
}

/// From the right, with the digits that are left over in the first place.
fn fill(pattern: &str, number: &str) -> String {
    let (mut digits, mut shown) = (number.chars().rev(), Vec::new());
    let first_place = pattern.find(['0', '#']);
    for (index, sign) in pattern.char_indices().rev() {
        match sign {
            '0' => shown.push(digits.next().unwrap_or('0')),
            '#' => shown.extend(digits.next()),
            other => shown.push(other),
        }
        if Some(index) == first_place {
            shown.extend(&mut digits);
        }
    }
    shown.into_iter().rev().collect()
}
