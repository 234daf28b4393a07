//! What goes into a collection file.

use rust_decimal::Decimal;
use time::{Date, OffsetDateTime};

use crate::sepa::{Bic, CreditorId, Iban};

#[derive(Debug, Clone)]
pub struct Collection {
    /// Banks refuse an id that they have seen before.
    pub id: String,
    pub created_at: OffsetDateTime,
    pub creditor: Party,
    pub creditor_id: CreditorId,
    /// One for each collection date, earliest first. The file states its totals before its debits.
    pub blocks: Vec<Block>,
}

#[derive(Debug, Clone)]
pub struct Block {
    /// Comes back as a statement entry's `payment_id`.
    pub id: String,
    pub collect_on: Date,
    pub count: u32,
    pub total: Decimal,
}

#[derive(Debug, Clone)]
pub struct Debit {
    pub end_to_end_id: String,
    pub collect_on: Date,
    /// In euros.
    pub amount: Decimal,
    pub mandate_id: String,
    pub signed_on: Date,
    pub debtor: Party,
    pub message: String,
}

#[derive(Debug, Clone)]
pub struct Party {
    pub name: String,
    pub iban: Iban,
    pub bic: Option<Bic>,
    /// A debtor needs one if either bank is outside the EEA.
    pub address: Option<Address>,
}

#[derive(Debug, Clone, Default)]
pub struct Address {
    pub street: Option<String>,
    pub building: Option<String>,
    pub postcode: Option<String>,
    pub town: String,
    /// Two capital letters.
    pub country: String,
}
