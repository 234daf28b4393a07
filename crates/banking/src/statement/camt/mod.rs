//! camt.053 and camt.054. Elements are found by their names, which hardly differ between versions.

mod draft;
mod split;
mod xml;

use std::io::BufRead;

use self::{
    draft::Draft,
    split::Split,
    xml::{Elements, Step},
};
use super::{Entry, Error, Format, Position, Problem, values};

pub struct Reader<R> {
    elements: Elements<R>,
    /// The format of the open statement, and the length of its path.
    statement: Option<(Format, usize)>,
    has_seen_message: bool,
    account: Option<String>,
    entries_seen: u64,
    draft: Option<Draft>,
    ready: Option<Split>,
}

impl<R: BufRead> Reader<R> {
    pub fn new(input: R) -> Self {
        Self {
            elements: Elements::new(input),
            statement: None,
            has_seen_message: false,
            account: None,
            entries_seen: 0,
            draft: None,
            ready: None,
        }
    }

    pub fn next_entry(&mut self) -> Result<Option<Entry>, Error> {
        self.advance().map_err(|problem| Error { line: self.elements.line(), problem })
    }

    fn advance(&mut self) -> Result<Option<Entry>, Problem> {
        loop {
            if let Some(entry) = self.ready.as_mut().and_then(Iterator::next) {
                return Ok(Some(entry));
            }
            self.ready = None;
            match self.elements.step()? {
                Step::Opened => self.open()?,
                Step::Closed => self.close()?,
                Step::End if self.has_seen_message => return Ok(None),
                Step::End => return Err(Problem::Missing("statement")),
            }
        }
    }

    fn open(&mut self) -> Result<(), Problem> {
        let path = &self.elements.path;
        let Some((_, start)) = self.statement else {
            if path.ends_with("/BkToCstmrAcctRpt") {
                return Err(Problem::Provisional("camt.052"));
            } else if path.ends_with("/BkToCstmrStmt/Stmt") {
                self.statement = Some((Format::Camt053, path.len()));
            } else if path.ends_with("/BkToCstmrDbtCdtNtfctn/Ntfctn") {
                self.statement = Some((Format::Camt054, path.len()));
            } else if path.ends_with("/Ntry") {
                return Err(Problem::Missing("statement around the entry"));
            }
            self.has_seen_message |= self.statement.is_some();
            return Ok(());
        };
        let line = self.elements.line();
        match (path[start..].strip_prefix("/Ntry"), &mut self.draft) {
            (Some(""), _) => {
                self.entries_seen += 1;
                self.draft = Some(Draft::new(Position { line, entry: self.entries_seen, part: None }));
            }
            (Some(inner), Some(draft)) => draft.open(inner, line)?,
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self) -> Result<(), Problem> {
        let Some((format, start)) = self.statement else { return Ok(()) };
        let Elements { path, text, currency, .. } = &self.elements;
        match &path[start..] {
            "" => (self.statement, self.account) = (None, None),
            "/Acct/Id/IBAN" | "/Acct/Id/Othr/Id" => {
                self.account = values::iban(text).or_else(|| values::given(text));
            }
            "/Ntry" => {
                let account = self.account.as_ref().ok_or(Problem::Missing("statement's account"))?;
                if let Some(draft) = self.draft.take() {
                    self.ready = Split::of(draft, format, account)?;
                }
            }
            other => {
                if let (Some(inner), Some(draft)) = (other.strip_prefix("/Ntry"), &mut self.draft) {
                    draft.close(inner, text, currency)?;
                }
            }
        }
        Ok(())
    }
}
