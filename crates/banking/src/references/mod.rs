//! Finding what a transfer pays for in its text, after payers and banks have mangled it.

mod invoices;
mod signs;
mod transfers;

use std::{cmp::Reverse, collections::HashMap, hash::Hash};

/// Serials are stored in 64 bits.
const MAX_DIGITS: usize = 18;

#[derive(Debug, Clone)]
pub struct Finder {
    prefixes: Vec<Vec<u8>>,
    digits: usize,
    last_serial: i64,
}

/// Each list is in the order of the text, and has each value once.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Found {
    pub invoices: Vec<Candidate<i64>>,
    /// References of orders, top-ups and plan changes, spelt as they are stored: `7K3MQ-9QX2D`.
    /// Any ten fitting characters are listed, so one means something only if it exists.
    pub transfers: Vec<Candidate<String>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Candidate<T> {
    pub value: T,
    /// The text can be read in another way too, or had to be corrected.
    pub is_doubtful: bool,
}

impl Finder {
    /// `digits` is the width to which serials are padded.
    pub fn new(prefixes: impl IntoIterator<Item = impl AsRef<str>>, digits: u8) -> Self {
        let plain = |prefix: &str| signs::of(prefix).iter().map(|sign| sign.byte).collect();
        let mut prefixes: Vec<Vec<u8>> = prefixes.into_iter().map(|prefix| plain(prefix.as_ref())).collect();
        prefixes.sort_by_key(|prefix| Reverse(prefix.len()));
        Self { prefixes, digits: usize::from(digits).clamp(1, MAX_DIGITS), last_serial: i64::MAX }
    }

    /// Rules out higher serials, which settles readings such as `INV-123456 2026`.
    pub fn issued_up_to(self, last_serial: i64) -> Self {
        Self { last_serial, ..self }
    }

    /// The serials that one wrong digit, or two that are swapped, would turn into this one.
    pub fn one_slip_from(&self, serial: i64) -> Vec<i64> {
        let digits = format!("{serial:0width$}", width = self.digits).into_bytes();
        let mut spellings = Vec::new();
        for at in 0..digits.len() {
            spellings
                .extend((b'0'..=b'9').map(|digit| [&digits[..at], &[digit], &digits[at + 1..]].concat()));
            let mut swapped = digits.clone();
            swapped.swap(at.saturating_sub(1), at);
            spellings.push(swapped);
        }
        let serials = spellings.iter().filter_map(|digits| str::from_utf8(digits).ok()?.parse().ok());
        serials.filter(|other| *other != serial && (1..=self.last_serial).contains(other)).collect()
    }

    /// Takes time in proportion to the length of the text.
    pub fn find(&self, text: &str) -> Found {
        let signs = signs::of(text);
        Found {
            invoices: distinct(invoices::find(self, &signs)),
            transfers: distinct(transfers::find(&signs)),
        }
    }
}

/// One clear mention outweighs doubtful ones.
fn distinct<T: Clone + Hash + Eq>(candidates: Vec<Candidate<T>>) -> Vec<Candidate<T>> {
    let mut places = HashMap::new();
    let mut kept: Vec<Candidate<T>> = Vec::new();
    for candidate in candidates {
        let place = *places.entry(candidate.value.clone()).or_insert(kept.len());
        match kept.get_mut(place) {
            Some(earlier) => earlier.is_doubtful &= candidate.is_doubtful,
            None => kept.push(candidate),
        }
    }
    kept
}
