//! OpenDocument spreadsheets, a cell at a time.
//!
//! Calamine reads these only whole, with every repeated row and cell written out, so a file of a few
//! kilobytes could take gigabytes of memory.

use std::{
    collections::HashSet,
    io::{BufRead, BufReader, Read},
};

use quick_xml::{
    Reader, XmlVersion,
    escape::unescape,
    events::{BytesStart, Event},
};

use super::{
    cells::Cell,
    errors::{damaged, too_large},
    spool::Spool,
};
use crate::{gateways::spreadsheet::record::MAX_RECORD_BYTES, platform::prelude::*};

pub fn copy(content: impl Read, spool: &mut Spool) -> Result<()> {
    let (mut xml, mut buffer) = (Reader::from_reader(BufReader::new(content)), Vec::new());
    xml.config_mut().expand_empty_elements = true;
    let (mut style, mut hidden_styles, mut counts_from_1904) = (None, HashSet::new(), false);
    loop {
        buffer.clear();
        let tag = match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => tag,
            Event::Eof => return Ok(()),
            _ => continue,
        };
        match tag.name().as_ref() {
            "style:style" => style = attribute(&tag, "style:name")?,
            "table:null-date" => {
                counts_from_1904 =
                    attribute(&tag, "table:date-value")?.is_some_and(|it| it.starts_with("1904"))
            }
            "style:table-properties" if attribute(&tag, "table:display")?.as_deref() == Some("false") => {
                hidden_styles.extend(style.take())
            }
            "table:table"
                if !attribute(&tag, "table:style-name")?.is_some_and(|it| hidden_styles.contains(&it)) =>
            {
                spool.start_sheet(attribute(&tag, "table:name")?.unwrap_or_default(), counts_from_1904)?;
                copy_sheet(&mut xml, spool)?;
            }
            _ => {}
        }
    }
}

fn copy_sheet(xml: &mut Reader<impl BufRead>, spool: &mut Spool) -> Result<()> {
    let (mut buffer, mut row, mut rows, mut column) = (Vec::new(), 0u64, 1, 0u64);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => match tag.name().as_ref() {
                "table:table-row" => (rows, column) = (count(&tag, "table:number-rows-repeated")?, 0),
                "table:table-cell" | "table:covered-table-cell" => {
                    let columns = count(&tag, "table:number-columns-repeated")?;
                    spool.put(column, columns, &cell(&tag, shown_text(xml)?)?)?;
                    column = column.saturating_add(columns);
                }
                // A chart brings a table of its own.
                "table:shapes" => skip(xml)?,
                _ => {}
            },
            Event::End(tag) if tag.name().as_ref() == "table:table-row" => {
                spool.end_row(row, rows)?;
                row = row.saturating_add(rows);
            }
            Event::End(tag) if tag.name().as_ref() == "table:table" => return Ok(()),
            Event::Eof => return Err(cut_short()),
            _ => {}
        }
    }
}

fn cell(tag: &BytesStart, shown: Option<String>) -> Result<Cell> {
    if !tag.attributes_raw().contains("value-type") && shown.is_none() {
        return Ok(attribute(tag, "table:formula")?.map(|_| Cell::uncomputed()).unwrap_or_default());
    }
    let shown = shown.unwrap_or_default();
    if attribute(tag, "calcext:value-type")?.as_deref() == Some("error") {
        return Ok(Cell::error(shown));
    }
    let value = |name| attribute(tag, name)?.ok_or_else(|| damaged(format!("a cell has no {name}")));
    Ok(match attribute(tag, "office:value-type")?.as_deref() {
        Some("float" | "currency" | "percentage") => {
            Cell::number(value("office:value")?.trim().parse().map_err(damaged)?).shown_as(&shown)
        }
        Some("date") => Cell::moment(&value("office:date-value")?),
        Some("time") => seconds(&value("office:time-value")?).map_or(Cell::error(shown), Cell::duration),
        Some("boolean") => Cell::text(value("office:boolean-value")?),
        _ => Cell::text(attribute(tag, "office:string-value")?.filter(|it| !it.is_empty()).unwrap_or(shown)),
    })
}

/// From a duration such as `PT09H30M00S`.
fn seconds(iso: &str) -> Option<f64> {
    let (mut rest, mut total) = (iso.trim_start_matches(['-', 'P']), 0.0);
    for (unit, length) in [('D', 86_400.0), ('H', 3600.0), ('M', 60.0), ('S', 1.0)] {
        if let Some((number, after)) = rest.trim_start_matches('T').split_once(unit) {
            (rest, total) = (after, total + number.parse::<f64>().ok()? * length);
        }
    }
    rest.is_empty().then_some(if iso.starts_with('-') { -total } else { total })
}

/// A cell's paragraphs, if it has any, without its comments and drawings. Reads up to the cell's end.
fn shown_text(xml: &mut Reader<impl BufRead>) -> Result<Option<String>> {
    let (mut buffer, mut text, mut paragraphs, mut depth) = (Vec::new(), String::new(), 0, 0);
    while text.len() <= MAX_RECORD_BYTES {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) if !tag.name().as_ref().starts_with("text:") => skip(xml)?,
            Event::Start(tag) => {
                depth += 1;
                match tag.name().as_ref() {
                    "text:p" => {
                        text.extend((paragraphs > 0).then_some('\n'));
                        paragraphs += 1;
                    }
                    "text:s" => text += &" ".repeat(count(&tag, "text:c")?.min(1 << 17) as usize),
                    "text:tab" => text.push('\t'),
                    "text:line-break" => text.push('\n'),
                    _ => {}
                }
            }
            Event::End(_) if depth == 0 => return Ok((paragraphs > 0).then_some(text)),
            Event::End(_) => depth -= 1,
            Event::Text(part) if depth > 0 => text += &part.xml10_content(),
            Event::CData(part) => text += &part.xml10_content(),
            Event::GeneralRef(name) => {
                text += &unescape(&format!("&{};", name.xml10_content())).map_err(damaged)?
            }
            Event::Eof => return Err(cut_short()),
            _ => {}
        }
    }
    Err(too_large("a row is longer than 64 kB"))
}

/// Reads up to the end of the element that has just started.
fn skip(xml: &mut Reader<impl BufRead>) -> Result<()> {
    let (mut buffer, mut depth) = (Vec::new(), 1);
    while depth > 0 {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth -= 1,
            Event::Eof => return Err(cut_short()),
            _ => {}
        }
    }
    Ok(())
}

fn attribute(tag: &BytesStart, name: &str) -> Result<Option<String>> {
    let Some(found) = tag.try_get_attribute(name).map_err(damaged)? else { return Ok(None) };
    Ok(Some(found.normalized_value(XmlVersion::Implicit1_0).map_err(damaged)?.into_owned()))
}

fn count(tag: &BytesStart, name: &str) -> Result<u64> {
    attribute(tag, name)?.map_or(Ok(1), |text| text.parse().map_err(damaged))
}

fn cut_short() -> Error {
    damaged("it ends too early")
}
