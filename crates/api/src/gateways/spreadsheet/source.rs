//! Where a file's rows are: in text of some encoding and delimiter, or on one sheet of a workbook.

use std::{fs::File, io::Read};

use encoding_rs::Encoding;
use tariffa_dto::imports::ImportOptions;

use super::{
    cell_text::quoted,
    decoding::{self, rewound},
    header::{Column, Header, Layout},
    records::Records,
    workbook::{self, Sheet},
};
use crate::platform::{prelude::*, text::fold};

const DELIMITERS: [u8; 4] = *b",;\t|";

pub enum Source {
    Text { file: File, encoding: &'static Encoding, delimiter: u8 },
    Sheet(Sheet),
}

impl Source {
    pub fn find(
        file: File,
        columns: &'static [Column],
        layouts: &[Layout],
        options: &ImportOptions,
        notes: &mut Vec<String>,
    ) -> Result<(Self, Header)> {
        let mut head = Vec::new();
        rewound(&file)?.take(4).read_to_end(&mut head)?;
        if head == workbook::MARK {
            return choose_sheet(workbook::sheets(&file)?, columns, layouts, options.sheet.as_deref(), notes);
        }
        let encoding = decoding::detect(&file, options.encoding.as_deref(), notes)?;
        let as_text = |delimiter| Ok(Self::Text { file: file.try_clone()?, encoding, delimiter });
        let mut ranked = rank(DELIMITERS.into_iter().map(as_text).collect::<Result<_>>()?, columns, layouts)?;
        let (source, header) = ranked.remove(0);
        Ok((source, Header::checked(header, columns)?))
    }

    /// From the start. Only the newest may be read.
    pub fn records(&self) -> Result<Records> {
        match self {
            Self::Text { file, encoding, delimiter } => Records::of_text(file, encoding, *delimiter),
            Self::Sheet(sheet) => sheet.rows().map(Records::Sheet),
        }
    }

    pub fn delimiter(&self) -> Option<char> {
        match self {
            Self::Text { delimiter, .. } => Some(char::from(*delimiter)),
            Self::Sheet(_) => None,
        }
    }

    pub fn encoding(&self) -> &'static Encoding {
        match self {
            Self::Text { encoding, .. } => encoding,
            Self::Sheet(_) => encoding_rs::UTF_8,
        }
    }

    pub fn sheet(&self) -> Option<&Sheet> {
        match self {
            Self::Text { .. } => None,
            Self::Sheet(sheet) => Some(sheet),
        }
    }
}

/// Each with its header, and the one that names the most columns first.
fn rank(
    sources: Vec<Source>,
    columns: &'static [Column],
    layouts: &[Layout],
) -> Result<Vec<(Source, Option<Header>)>> {
    let with_header =
        |source: Source| Ok((Header::find(source.records()?, source.delimiter(), columns, layouts)?, source));
    let mut ranked = sources.into_iter().map(with_header).collect::<Result<Vec<_>>>()?;
    ranked.sort_by_key(|(header, _)| std::cmp::Reverse(header.as_ref().map(Header::columns_found)));
    Ok(ranked.into_iter().map(|(header, source)| (source, header)).collect())
}

fn choose_sheet(
    mut sheets: Vec<Sheet>,
    columns: &'static [Column],
    layouts: &[Layout],
    wanted: Option<&str>,
    notes: &mut Vec<String>,
) -> Result<(Source, Header)> {
    let all = names(&sheets);
    sheets.retain(|sheet| wanted.is_none_or(|name| fold(name) == fold(&sheet.name)));
    let is_choice = sheets.len() > 1;
    let (mut filled, mut rest) = (Vec::new(), Vec::new());
    for (source, header) in rank(sheets.into_iter().map(Source::Sheet).collect(), columns, layouts)? {
        match header {
            Some(header)
                if header.is_complete(columns) && header.next_row(&mut source.records()?)?.is_some() =>
            {
                filled.push((source, header))
            }
            other => rest.push((source, other)),
        }
    }
    let most = filled.first().map(|(_, header)| header.columns_found());
    filled.retain(|(_, header)| Some(header.columns_found()) == most);
    if filled.len() > 1 {
        let alike = names(filled.iter().filter_map(|(source, _)| source.sheet()));
        return Err(Error::unreadable(format!(
            "The sheets {alike} have such rows. Set the sheet, and import each in turn: --sheet NAME."
        )));
    }
    let chosen = filled.pop().map(|(source, header)| (source, Some(header))).or(rest.into_iter().next());
    let (source, header) = chosen.ok_or_else(|| match wanted {
        Some(name) if !all.is_empty() => {
            Error::unreadable(format!("No sheet is named {}. There are {all}.", quoted(name)))
        }
        _ => Error::unreadable("This file is no spreadsheet, or all its sheets are hidden."),
    })?;
    notes.extend(is_choice.then(|| format!("Of the sheets {all}, only {} was read.", names(source.sheet()))));
    Ok((source, Header::checked(header, columns)?))
}

fn names<'a>(sheets: impl IntoIterator<Item = &'a Sheet>) -> String {
    sheets.into_iter().map(|sheet| quoted(&sheet.name)).collect::<Vec<_>>().join(", ")
}
