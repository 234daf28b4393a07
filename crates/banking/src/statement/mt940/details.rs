//! Field 86, which every country fills in its own way.

use rust_decimal::Decimal;

use super::{dutch, fields::Field, german};
use crate::statement::{Kind, values};

#[derive(Default)]
pub struct Details {
    pub text: String,
    pub name: Option<String>,
    pub iban: Option<String>,
    pub end_to_end_id: Option<String>,
    pub mandate_id: Option<String>,
    pub payment_id: Option<String>,
    pub return_reason: Option<String>,
    pub original_amount: Option<Decimal>,
    pub is_called_batch: bool,
}

impl Details {
    /// The supplement is the second line of field 61.
    pub fn read(field: Option<&Field>, supplement: &str, currency: &str) -> Self {
        let glued = field.map(|field| field.glued(0)).unwrap_or_default();
        let mut details = german::read(&glued).or_else(|| dutch::read(&glued)).unwrap_or_else(|| Self {
            text: values::tidy(&field.map_or_else(|| supplement.to_owned(), Field::prose)),
            ..Self::default()
        });
        details.iban = details.iban.or_else(|| values::iban(supplement));
        let original = [supplement, &glued].into_iter().find_map(|text| original_amount(text, currency));
        details.original_amount = details.original_amount.or(original);
        details
    }

    pub fn kind(&self) -> Kind {
        let is_nameless = self.end_to_end_id.is_none() && self.iban.is_none();
        if is_nameless && (self.is_called_batch || self.payment_id.is_some()) {
            Kind::Total { count: count_in(&self.text) }
        } else {
            Kind::Payment
        }
    }
}

fn original_amount(text: &str, currency: &str) -> Option<Decimal> {
    let amount = text.split_once("/OCMT/")?.1.strip_prefix(currency)?;
    values::amount(amount.split('/').next()?).ok()
}

/// MT940 has no field for it, so banks say it in words.
fn count_in(text: &str) -> Option<u32> {
    let text = text.to_ascii_uppercase();
    let words: Vec<_> = text.split([' ', ':']).filter(|word| !word.is_empty()).collect();
    words.windows(2).find_map(|pair| match pair {
        ["ANZAHL" | "TOTAAL", count] | [count, "POSTEN" | "ZAHLUNGEN"] => count.parse().ok(),
        _ => None,
    })
}

/// Text divided by marks such as `EREF+` or `/REMI/`.
pub struct Marked<'a> {
    /// What stands before the first mark.
    pub lead: &'a str,
    values: Vec<(&'static str, &'a str)>,
}

impl<'a> Marked<'a> {
    pub fn new(text: &'a str, marks: &[&'static str]) -> Self {
        let mut found: Vec<_> =
            marks.iter().flat_map(|mark| text.match_indices(mark).map(move |(at, _)| (at, *mark))).collect();
        found.sort_unstable();
        let mut values = Vec::new();
        let mut end = text.len();
        for (at, mark) in found.into_iter().rev() {
            // Two marks may share a slash, which leaves the first without a value.
            values.push((mark, text.get(at + mark.len()..end).unwrap_or_default()));
            end = at;
        }
        values.reverse();
        Self { lead: &text[..end], values }
    }

    pub fn all(&self, mark: &'static str) -> impl Iterator<Item = &'a str> {
        self.values.iter().filter(move |(found, _)| *found == mark).map(|(_, value)| *value)
    }

    pub fn first(&self, mark: &'static str) -> &'a str {
        self.all(mark).next().unwrap_or_default()
    }
}
