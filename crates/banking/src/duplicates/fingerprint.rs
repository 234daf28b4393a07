//! What is remembered of an entry. It is stored, so a change to it needs a new version mark.

use std::{fmt, str::FromStr};

use crate::{
    latin::to_ascii,
    statement::{Entry, Kind, values},
};

const VERSION: &str = "1";
const TEXT_LENGTH: usize = 280;
const ID_LENGTH: usize = 70;
/// Short enough that no format has cut the name before.
const NAME_LENGTH: usize = 16;

/// The same for an entry in every download of one format, wherever it stands in the file.
/// Its text form is ASCII of under 1,000 bytes, and holds the payer's name, account and message.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Fingerprint {
    pub(super) day: String,
    pub(super) currency: String,
    pub(super) amount: String,
    pub(super) format: String,
    pub(super) account: String,
    pub(super) kind: String,
    pub(super) text: String,
    pub(super) name: String,
    pub(super) iban: String,
    pub(super) end_to_end_id: String,
    pub(super) reference: String,
    pub(super) payment_id: String,
    /// Of the booking that the entry is a part of.
    pub(super) total: String,
    pub(super) total_reference: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("is not the fingerprint of a statement entry")]
pub struct NotAFingerprint;

impl Fingerprint {
    pub fn of(entry: &Entry) -> Self {
        let id = |id: &Option<String>| plain(id.as_deref().unwrap_or_default()).take(ID_LENGTH).collect();
        let booking = entry.part_of.as_ref();
        let kind = match entry.kind {
            Kind::Payment => "payment",
            Kind::Total { .. } => "total",
            Kind::Rest => "rest",
        };
        Self {
            day: entry.booked_on.to_string(),
            currency: plain(&entry.currency).collect(),
            amount: entry.amount.normalize().to_string(),
            format: entry.format.name().to_owned(),
            account: account(&entry.account),
            kind: kind.to_owned(),
            text: words(&entry.text, TEXT_LENGTH),
            name: words(entry.counterparty_name.as_deref().unwrap_or_default(), NAME_LENGTH),
            iban: id(&entry.counterparty_iban),
            end_to_end_id: id(&entry.end_to_end_id),
            reference: id(&entry.bank_reference),
            payment_id: id(&entry.payment_id),
            total: booking.map(|booking| booking.amount.normalize().to_string()).unwrap_or_default(),
            total_reference: booking.map(|booking| id(&booking.bank_reference)).unwrap_or_default(),
        }
    }

    /// Day, currency and amount: all that the formats are sure to agree on.
    pub fn coarse_key(&self) -> String {
        format!("{}|{}|{}", self.day, self.currency, self.amount)
    }

    pub(super) fn is_payment(&self) -> bool {
        self.kind == "payment"
    }

    /// The amount and reference under which the bank booked it.
    pub(super) fn booking(&self) -> (&str, &str) {
        if self.total.is_empty() {
            (&self.amount, &self.reference)
        } else {
            (&self.total, &self.total_reference)
        }
    }
}

fn plain(text: &str) -> impl Iterator<Item = char> + use<> {
    let bytes = to_ascii(text).into_bytes().into_iter();
    bytes.filter(u8::is_ascii_alphanumeric).map(|byte| char::from(byte.to_ascii_uppercase()))
}

/// `Müller`, `MUELLER` and `Muller` come out alike.
fn words(text: &str, length: usize) -> String {
    let mut words = String::new();
    for character in plain(text) {
        if words.len() < length && !(character == 'E' && words.ends_with(['A', 'O', 'U'])) {
            words.push(character);
        }
    }
    words
}

/// An IBAN, or else the bare account number, with which the IBAN mostly ends.
fn account(text: &str) -> String {
    values::iban(text).unwrap_or_else(|| {
        let number = plain(text.rsplit('/').next().unwrap_or_default());
        number.skip_while(|digit| *digit == '0').take(ID_LENGTH).collect()
    })
}

macro_rules! text_form {
    ($($field:ident),+) => {
        impl fmt::Display for Fingerprint {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.write_str(&[VERSION, $(&self.$field),+].join("|"))
            }
        }

        impl FromStr for Fingerprint {
            type Err = NotAFingerprint;

            fn from_str(text: &str) -> Result<Self, NotAFingerprint> {
                let mut fields = text.split('|');
                let version = fields.next();
                let read = Self { $($field: fields.next().ok_or(NotAFingerprint)?.to_owned()),+ };
                (version == Some(VERSION) && fields.next().is_none()).then_some(read).ok_or(NotAFingerprint)
            }
        }
    };
}

text_form! {
    day, currency, amount, format, account, kind, text, name, iban, end_to_end_id, reference, payment_id,
    total, total_reference
}
