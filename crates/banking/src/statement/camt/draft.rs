//! Gathering the values of one `Ntry`.

use rust_decimal::Decimal;
use time::{Date, macros::format_description};

use crate::statement::{
    Position, Problem,
    limits::{MAX_ENTRY_BYTES, MAX_PARTS, MAX_TEXT_BYTES},
    values::{self, Joined, given},
};

const MESSAGE_WIDTH: usize = 140;

pub struct Draft {
    pub position: Position,
    pub status: Option<String>,
    pub booked_on: Option<Date>,
    pub value_on: Option<Date>,
    pub is_reversal: bool,
    /// What the entry says of itself, in the elements that it shares with its parts.
    pub whole: Part,
    pub parts: Vec<Part>,
    /// How many payments the bank says there are, listed or not.
    pub count: Option<u32>,
    /// The open `NtryDtls`, and how many parts came before it.
    batch: (Part, usize),
    bytes: usize,
}

/// A payment, or a batch that lists none.
#[derive(Default)]
pub struct Part {
    pub line: u64,
    pub is_batch: bool,
    pub count: Option<u32>,
    pub is_credit: Option<bool>,
    pub amount: Option<Sum>,
    pub transacted: Option<Sum>,
    pub converted: Option<Sum>,
    pub instructed: Option<Sum>,
    pub fees: Fees,
    pub debtor: Party,
    pub creditor: Party,
    pub message: Joined,
    pub bank_words: Option<String>,
    pub bank_reference: Option<String>,
    pub end_to_end_id: Option<String>,
    pub mandate_id: Option<String>,
    pub payment_id: Option<String>,
    pub is_return: bool,
    pub return_reason: Option<String>,
}

pub struct Sum {
    pub value: Decimal,
    pub currency: String,
}

#[derive(Default)]
pub struct Party {
    pub name: Option<String>,
    pub iban: Option<String>,
}

#[derive(Default)]
pub struct Fees {
    /// Version 02 cannot say whether fees are in the amount, so these may not be.
    pub stated: Decimal,
    pub included: Decimal,
    last: Decimal,
}

impl Draft {
    pub fn new(position: Position) -> Self {
        Self {
            position,
            status: None,
            booked_on: None,
            value_on: None,
            is_reversal: false,
            whole: Part::default(),
            parts: Vec::new(),
            count: None,
            batch: Default::default(),
            bytes: 0,
        }
    }

    pub fn open(&mut self, path: &str, line: u64) -> Result<(), Problem> {
        match path {
            "/NtryDtls" => self.batch = (Part { line, is_batch: true, ..Part::default() }, self.parts.len()),
            "/NtryDtls/TxDtls" => {
                let payment_id = self.batch.0.payment_id.clone();
                self.bytes += payment_id.as_ref().map_or(0, String::len);
                self.add(Part { line, payment_id, ..Part::default() })?;
            }
            _ => {}
        }
        Ok(())
    }

    pub fn close(&mut self, path: &str, text: &str, currency: &str) -> Result<(), Problem> {
        self.bytes += text.trim().len();
        if self.bytes > MAX_ENTRY_BYTES {
            return Err(Problem::EntryTooLarge);
        }
        if let (Some(inner), Some(part)) = (path.strip_prefix("/NtryDtls/TxDtls"), self.parts.last_mut()) {
            return part.set(inner, text, currency);
        }
        match path {
            "/Sts" | "/Sts/Cd" | "/Sts/Prtry" => self.status = self.status.take().or_else(|| given(text)),
            "/BookgDt/Dt" | "/BookgDt/DtTm" => self.booked_on = Some(date(text)?),
            "/ValDt/Dt" | "/ValDt/DtTm" => self.value_on = date(text).ok(),
            "/RvslInd" => self.is_reversal = is_true(text),
            "/NtryDtls/Btch/PmtInfId" => self.batch.0.payment_id = given(text),
            "/NtryDtls/Btch/NbOfTxs" => self.batch.0.count = text.trim().parse().ok(),
            "/NtryDtls/Btch/TtlAmt" => self.batch.0.amount = sum(text, currency).ok(),
            "/NtryDtls/Btch/CdtDbtInd" => self.batch.0.is_credit = Some(is_credit(text)?),
            "/NtryDtls" => self.close_batch()?,
            "/Amt" if self.whole.amount.is_some() => return Err(Problem::invalid("second amount", text)),
            "/Amt" => self.whole.amount = Some(sum(text, currency)?),
            _ => self.whole.set(path, text, currency)?,
        }
        Ok(())
    }

    fn close_batch(&mut self) -> Result<(), Problem> {
        let (batch, earlier_parts) = std::mem::take(&mut self.batch);
        if let Some(count) = batch.count {
            self.count = Some(self.count.unwrap_or(0).saturating_add(count));
        }
        let says_something = batch.count.is_some() || batch.payment_id.is_some() || batch.amount.is_some();
        if says_something && self.parts.len() == earlier_parts { self.add(batch) } else { Ok(()) }
    }

    fn add(&mut self, part: Part) -> Result<(), Problem> {
        if self.parts.len() == MAX_PARTS {
            return Err(Problem::TooManyParts);
        }
        self.parts.push(part);
        Ok(())
    }
}

impl Part {
    /// An unreadable amount counts as none here: the entry's own decides how much money moved.
    fn set(&mut self, path: &str, text: &str, currency: &str) -> Result<(), Problem> {
        match path {
            "/Amt" => self.amount = sum(text, currency).ok(),
            "/CdtDbtInd" => self.is_credit = Some(is_credit(text)?),
            "/AmtDtls/TxAmt/Amt" => self.transacted = sum(text, currency).ok(),
            "/AmtDtls/CntrValAmt/Amt" => self.converted = sum(text, currency).ok(),
            "/AmtDtls/InstdAmt/Amt" => self.instructed = sum(text, currency).ok(),
            "/Chrgs/Amt" | "/Chrgs/Rcrd/Amt" => {
                self.fees.last = values::amount(text).unwrap_or_default();
                self.fees.stated = self.fees.stated.saturating_add(self.fees.last);
            }
            "/Chrgs/Rcrd/ChrgInclInd" if is_true(text) => {
                self.fees.included = self.fees.included.saturating_add(std::mem::take(&mut self.fees.last));
            }
            "/AcctSvcrRef" | "/Refs/AcctSvcrRef" => self.bank_reference = given(text),
            "/Refs/EndToEndId" => self.end_to_end_id = given(text),
            "/Refs/MndtId" => self.mandate_id = given(text),
            "/Refs/PmtInfId" => self.payment_id = given(text).or(self.payment_id.take()),
            "/RltdPties/Dbtr/Nm" | "/RltdPties/Dbtr/Pty/Nm" => self.debtor.name = given(text),
            "/RltdPties/Cdtr/Nm" | "/RltdPties/Cdtr/Pty/Nm" => self.creditor.name = given(text),
            "/RltdPties/DbtrAcct/Id/IBAN" => self.debtor.iban = values::iban(text),
            "/RltdPties/CdtrAcct/Id/IBAN" => self.creditor.iban = values::iban(text),
            "/RmtInf/Ustrd"
            | "/RmtInf/Strd/CdtrRefInf/Ref"
            | "/RmtInf/Strd/RfrdDocInf/Nb"
            | "/RmtInf/Strd/AddtlRmtInf" => {
                self.message.push(text, MESSAGE_WIDTH);
                if self.message.text.len() > MAX_TEXT_BYTES {
                    return Err(Problem::TextTooLong);
                }
            }
            "/AddtlNtryInf" | "/AddtlTxInf" => self.bank_words = given(text),
            "/RtrInf" => self.is_return = true,
            "/RtrInf/Rsn/Cd" | "/RtrInf/Rsn/Prtry" => self.return_reason = given(&text.to_ascii_uppercase()),
            _ => {}
        }
        Ok(())
    }
}

fn sum(text: &str, currency: &str) -> Result<Sum, Problem> {
    Ok(Sum { value: values::amount(text)?, currency: values::currency(currency)? })
}

fn is_true(text: &str) -> bool {
    matches!(text.trim(), "true" | "1")
}

fn is_credit(text: &str) -> Result<bool, Problem> {
    match text.trim() {
        "CRDT" => Ok(true),
        "DBIT" => Ok(false),
        other => Err(Problem::invalid("credit or debit mark", other)),
    }
}

/// The day as the bank wrote it, whatever time and zone follow.
fn date(text: &str) -> Result<Date, Problem> {
    let day = text.trim().get(..10).unwrap_or_default();
    Date::parse(day, format_description!("[year]-[month]-[day]")).map_err(|_| Problem::invalid("date", text))
}
