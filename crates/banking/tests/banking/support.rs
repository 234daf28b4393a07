//! Sample statements, and short ways to read them.

use proptest::test_runner::{Config, RngSeed};
use tariffa_banking::statement::{self, Entry, Error};

pub const STATEMENT: &str = include_str!("samples/statement.camt053.xml");
pub const BATCH: &str = include_str!("samples/batch.camt054.xml");
pub const GERMAN: &str = include_str!("samples/german.sta");
pub const DUTCH: &str = include_str!("samples/dutch.sta");

pub fn seeded() -> Config {
    Config { cases: 128, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

pub fn try_read(file: impl AsRef<[u8]>) -> Result<Vec<Entry>, Error> {
    statement::read(file.as_ref())?.collect()
}

pub fn read(file: impl AsRef<[u8]>) -> Vec<Entry> {
    try_read(file).unwrap()
}

#[track_caller]
pub fn assert_refused(file: impl AsRef<[u8]>, cause: &str) {
    let message = try_read(file).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

pub fn amounts(entries: &[Entry]) -> Vec<String> {
    entries.iter().map(|entry| entry.amount.to_string()).collect()
}

pub fn camt(entries: &str) -> String {
    let account = "<Acct><Id><IBAN>DE89370400440532013000</IBAN></Id></Acct>";
    format!("<Document><BkToCstmrStmt><Stmt>{account}{entries}</Stmt></BkToCstmrStmt></Document>")
}

/// With a minus sign it is a debit.
fn money(amount: &str) -> String {
    let (amount, mark) = amount.strip_prefix('-').map_or((amount, "CRDT"), |amount| (amount, "DBIT"));
    format!("<Amt Ccy=\"EUR\">{amount}</Amt><CdtDbtInd>{mark}</CdtDbtInd>")
}

pub fn booked(amount: &str, more: &str) -> String {
    format!("<Ntry>{}<Sts>BOOK</Sts><BookgDt><Dt>2026-03-02</Dt></BookgDt>{more}</Ntry>", money(amount))
}

/// An empty amount makes a part that has none.
pub fn parts(amounts: &[impl AsRef<str>]) -> String {
    let part = |amount: &str| {
        format!("<TxDtls>{}</TxDtls>", if amount.is_empty() { String::new() } else { money(amount) })
    };
    format!("<NtryDtls>{}</NtryDtls>", amounts.iter().map(|amount| part(amount.as_ref())).collect::<String>())
}

pub fn mt940(fields: &str) -> String {
    format!(":20:SAMPLE\n:25:DE89370400440532013000\n:60F:C260301EUR0,\n{fields}\n:62F:C260302EUR0,\n")
}
