//! Telling a file's format from its first bytes.

use super::{Error, Problem, encoding};

/// How much of a file [`detect`] looks at.
pub const HEAD_BYTES: usize = 8192;
/// Banks put a few lines of their own before an MT940 statement.
const MAX_HEADER_LINES: usize = 12;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Format {
    Camt053,
    Camt054,
    Mt940,
    /// For entries that a caller has read from a table. [`detect`] never gives it.
    Csv,
}

impl Format {
    pub fn name(self) -> &'static str {
        match self {
            Self::Camt053 => "camt.053",
            Self::Camt054 => "camt.054",
            Self::Mt940 => "MT940",
            Self::Csv => "CSV",
        }
    }
}

/// `None` if the file is in no bank format, and so may be CSV.
pub fn detect(head: &[u8]) -> Result<Option<Format>, Error> {
    let head = &head[..head.len().min(HEAD_BYTES)];
    let (text, _) = encoding::marked(head).unwrap_or(encoding_rs::UTF_8).decode_with_bom_removal(head);
    let text = text.trim_start_matches(|character: char| character <= ' ');
    if text.starts_with('<') {
        return of_xml(text).map_err(|problem| Error { line: 1, problem });
    }
    let mut lines = text.lines().filter(|line| !line.trim().is_empty()).take(MAX_HEADER_LINES);
    Ok((text.starts_with("{1:") || lines.any(|line| line.starts_with(":20:") || line.contains("{4::20:")))
        .then_some(Format::Mt940))
}

fn of_xml(text: &str) -> Result<Option<Format>, Problem> {
    // Some banks' "Excel" export is a web page, and its DOCTYPE is not what is wrong with it.
    let lower = text.to_ascii_lowercase();
    if lower.contains("<!doctype") && !lower.contains("<!doctype html") {
        return Err(Problem::Doctype);
    }
    let elements = ["BkToCstmrAcctRpt", "BkToCstmrStmt", "BkToCstmrDbtCdtNtfctn"];
    let namespaces = ["xsd:camt.052", "xsd:camt.053", "xsd:camt.054"];
    let first = |names: [&str; 3]| (0..3).filter_map(|index| Some((text.find(names[index])?, index))).min();
    match first(elements).or_else(|| first(namespaces)) {
        None => Ok(None),
        Some((_, 0)) => Err(Problem::Provisional("camt.052")),
        Some((_, 1)) => Ok(Some(Format::Camt053)),
        Some(_) => Ok(Some(Format::Camt054)),
    }
}
