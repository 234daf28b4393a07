//! Why a statement was refused, in words for the person who uploaded it.

use super::limits::*;

#[derive(Debug, thiserror::Error)]
#[error("line {line}: {problem}")]
pub struct Error {
    pub line: u64,
    pub problem: Problem,
}

#[derive(Debug, thiserror::Error)]
pub enum Problem {
    #[error("the file is not a camt.053, camt.054 or MT940 statement")]
    NotABankFormat,
    #[error("{0} is a provisional report of the day; export camt.053, camt.054 or MT940 instead")]
    Provisional(&'static str),
    #[error("the file ends before the statement does; download it again")]
    Truncated,
    #[error("XML with a DOCTYPE is not accepted")]
    Doctype,
    #[error("the XML entity &{0}; is not accepted")]
    Entity(String),
    #[error("the encoding {0} is not known")]
    Encoding(String),
    #[error("elements are nested more than {MAX_DEPTH} deep")]
    TooDeep,
    #[error("a text is longer than {MAX_TEXT_BYTES} bytes")]
    TextTooLong,
    #[error("a line is longer than {MAX_LINE_BYTES} bytes")]
    LineTooLong,
    #[error("an entry has more than {MAX_PARTS} parts")]
    TooManyParts,
    #[error("an entry is larger than {MAX_ENTRY_BYTES} bytes")]
    EntryTooLarge,
    #[error("the {0} is missing")]
    Missing(&'static str),
    #[error("{found:?} is not a valid {what}")]
    Invalid { what: &'static str, found: String },
    #[error("the XML is not well-formed: {0}")]
    Xml(String),
    #[error("the file could not be read: {0}")]
    Io(#[from] std::io::Error),
}

impl Problem {
    pub(super) fn invalid(what: &'static str, found: &str) -> Self {
        Self::Invalid { what, found: excerpt(found, 40) }
    }
}

/// Messages are stored and shown, so they quote little of the file and no control characters.
pub(super) fn excerpt(text: &str, length: usize) -> String {
    text.chars().filter(|character| !character.is_control()).take(length).collect()
}
