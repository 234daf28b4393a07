//! A movement of money, whatever format told of it.

use std::fmt;

use rust_decimal::Decimal;
use time::Date;

use super::Format;

/// The amounts of a file's entries always add up to what the bank booked.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Entry {
    pub position: Position,
    pub format: Format,
    /// The own account: an IBAN, or whatever else the bank calls it.
    pub account: String,
    pub booked_on: Date,
    /// Negative when money left the account.
    pub amount: Decimal,
    pub currency: String,
    pub kind: Kind,
    /// The bank's booking, if it was split into several entries.
    pub part_of: Option<Booking>,
    /// The payer's message on one line, or the bank's words where there is none.
    pub text: String,
    pub counterparty_name: Option<String>,
    pub counterparty_iban: Option<String>,
    /// Not unique: banks reuse them.
    pub bank_reference: Option<String>,
    pub end_to_end_id: Option<String>,
    pub mandate_id: Option<String>,
    /// The id of the payment block (`PmtInfId`) in which the payment was ordered.
    pub payment_id: Option<String>,
    /// An ISO code such as `AM04`. Not every bank marks a return as a reversal too.
    pub return_reason: Option<String>,
    /// The sign of `amount` already allows for it.
    pub is_reversal: bool,
    /// The amount before fees, with the sign and currency of `amount`, where the two differ.
    pub instructed_amount: Option<Decimal>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Payment,
    /// A batch whose payments the bank does not list, or lists with amounts that cannot be right.
    Total {
        count: Option<u32>,
    },
    /// What a batch's listed payments leave of its total: fees, or payments that are not listed.
    Rest,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Booking {
    pub amount: Decimal,
    pub bank_reference: Option<String>,
}

/// Everything counts from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Position {
    pub line: u64,
    /// Among the file's entries, pending ones included.
    pub entry: u64,
    pub part: Option<u32>,
}

impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "entry {}", self.entry)?;
        if let Some(part) = self.part {
            write!(out, ", part {part}")?;
        }
        write!(out, " (line {})", self.line)
    }
}
