//! A file's entries by day. They wait on disk, so that memory holds only where each one is.

use std::{
    collections::BTreeMap,
    fs::File,
    io::{BufReader, BufWriter, Read, Seek, Write},
    os::unix::fs::FileExt,
    sync::Arc,
};

use sha2::{Digest, Sha256};
use tariffa_banking::{
    duplicates::Fingerprint,
    statement::{self, Entry, HEAD_BYTES},
};
use tariffa_domain::{calendar::YEARS, money::Amount};
use tariffa_dto::imports::{ImportOptions, LineError};

use super::csv_rows;
use crate::{
    gateways::spreadsheet::{MAX_FILE_BYTES, Reader, quoted},
    platform::{installation::Installation, prelude::*},
};

const MAX_ENTRIES: usize = 500_000;
const KEPT_ERRORS: usize = 1000;
const MAX_TEXT: usize = 2000;

#[derive(Serialize, Deserialize)]
pub struct StatementEntry {
    pub amount: Money,
    pub text: String,
    pub name: Option<String>,
    pub iban: Option<String>,
    pub payment_ids: String,
    pub return_reason: Option<String>,
    pub is_reversal: bool,
    /// One of several that the bank booked as one sum.
    pub is_part: bool,
    pub fingerprint: String,
}

#[derive(Clone, Copy)]
pub struct Place {
    /// Of the entry's fingerprint.
    pub digest: Uuid,
    offset: u64,
    length: usize,
}

pub struct Statement {
    spool: File,
    pub days: BTreeMap<Date, Vec<Place>>,
    pub count: usize,
    pub rejected: usize,
    /// The first few.
    pub errors: Vec<LineError>,
    pub notes: Vec<String>,
}

struct Collector {
    installation: Arc<Installation>,
    out: BufWriter<File>,
    written: u64,
    statement: Statement,
}

impl Statement {
    /// It blocks.
    pub fn read(mut file: File, options: &ImportOptions, installation: Arc<Installation>) -> Result<Self> {
        if file.metadata()?.len() > MAX_FILE_BYTES {
            return Err(Error::too_large(MAX_FILE_BYTES));
        }
        let (spool, mut head) = (tempfile::tempfile()?, Vec::new());
        let out = BufWriter::new(spool.try_clone()?);
        let statement = Self {
            spool,
            days: BTreeMap::new(),
            count: 0,
            rejected: 0,
            errors: Vec::new(),
            notes: Vec::new(),
        };
        let mut collector = Collector { installation: installation.clone(), out, written: 0, statement };
        let unreadable =
            |error: statement::Error| Error::unreadable(format!("Line {}: {}.", error.line, error.problem));
        file.rewind()?;
        (&file).take(HEAD_BYTES as u64).read_to_end(&mut head)?;
        file.rewind()?;
        if statement::detect(&head).map_err(unreadable)?.is_some() {
            for entry in statement::read(BufReader::new(file)).map_err(unreadable)? {
                collector.add(entry.map_err(unreadable)?)?;
            }
        } else {
            let (ends_in_a_row, mut decimals) =
                (!ends_with_line_break(&file)?, csv_rows::Decimals::default());
            let mut reader = Reader::open(file, csv_rows::COLUMNS, &[], options, installation.clone())?;
            collector.statement.notes = std::mem::take(&mut reader.notes);
            while let rows @ [_, ..] = &reader.next_rows(1000)?[..] {
                for row in rows {
                    let whole = if ends_in_a_row && reader.is_last(row) {
                        decimals.check_not_cut(row)
                    } else {
                        Ok(())
                    };
                    decimals.note(row);
                    match whole.and_then(|()| csv_rows::entry(&installation, row)) {
                        Ok(entry) => entry.map_or(Ok(()), |entry| collector.add(entry))?,
                        Err(error) => collector.reject(row.line, error.detail().to_owned()),
                    }
                }
            }
        }
        collector.out.flush()?;
        Ok(collector.statement)
    }

    pub fn entry(&self, place: Place) -> Result<StatementEntry> {
        let mut bytes = vec![0; place.length];
        self.spool.read_exact_at(&mut bytes, place.offset)?;
        Ok(serde_json::from_slice(&bytes)?)
    }
}

/// Two bytes, for UTF-16.
fn ends_with_line_break(file: &File) -> Result<bool> {
    let mut tail = [0; 2];
    file.read_at(&mut tail, file.metadata()?.len().saturating_sub(2))?;
    Ok(tail.contains(&b'\n') || tail.contains(&b'\r'))
}

/// Fit to be stored and shown.
fn plain(text: &str) -> String {
    let is_hidden =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace(is_hidden, " ").trim().chars().take(MAX_TEXT).collect()
}

impl Collector {
    fn reject(&mut self, line: u64, detail: String) {
        self.statement.rejected += 1;
        if self.statement.errors.len() < KEPT_ERRORS {
            self.statement.errors.push(LineError { line, detail });
        }
    }

    fn refusal(&self, entry: &Entry) -> Option<String> {
        let own = self.installation.currency;
        if entry.currency != own.code() {
            Some(format!("The entry is in {}, and this shop's currency is {own}.", quoted(&entry.currency)))
        } else if !YEARS.contains(&entry.booked_on.year()) {
            Some("The date must be in the years 1970 to 2999.".to_owned())
        } else {
            Amount::new(entry.amount.abs()).err().map(|reason| format!("The amount {reason}."))
        }
    }

    fn add(&mut self, entry: Entry) -> Result<()> {
        if let Some(reason) = self.refusal(&entry) {
            self.reject(entry.position.line, reason);
            return Ok(());
        } else if entry.amount.is_zero() {
            return Ok(());
        } else if self.statement.count == MAX_ENTRIES {
            return Err(Error::unreadable(format!(
                "The file has more than {MAX_ENTRIES} entries. Split it by days."
            )));
        }
        let fingerprint = Fingerprint::of(&entry).to_string();
        let digest = Uuid::from_slice(&Sha256::digest(&fingerprint)[..16]).map_err(Error::internal)?;
        let ids = [&entry.end_to_end_id, &entry.payment_id].into_iter().flatten();
        let bytes = serde_json::to_vec(&StatementEntry {
            amount: Money::exact(entry.amount),
            text: plain(&entry.text),
            name: entry.counterparty_name.as_deref().map(plain),
            iban: entry.counterparty_iban.as_deref().map(plain).filter(|iban| iban.len() <= 40),
            payment_ids: plain(&column(ids, String::as_str).join(", ")),
            return_reason: entry.return_reason.as_deref().map(plain),
            is_reversal: entry.is_reversal,
            is_part: entry.part_of.is_some(),
            fingerprint,
        })?;
        self.out.write_all(&bytes)?;
        let place = Place { digest, offset: self.written, length: bytes.len() };
        self.statement.days.entry(entry.booked_on).or_default().push(place);
        (self.written, self.statement.count) = (self.written + bytes.len() as u64, self.statement.count + 1);
        Ok(())
    }
}
