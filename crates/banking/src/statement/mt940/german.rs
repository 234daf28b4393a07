//! The German field 86: a transaction code, subfields from `?00` on, and SEPA tags in the text.

use std::collections::BTreeMap;

use super::details::{Details, Marked};
use crate::statement::values::{self, Joined, given, is_digits};

const SUBFIELD_WIDTH: usize = 27;
const TAGS: [&str; 13] = [
    "EREF+", "KREF+", "MREF+", "CRED+", "DEBT+", "SVWZ+", "ABWA+", "ABWE+", "OAMT+", "COAM+", "IBAN+",
    "BIC+", "MTLG:",
];
/// The transaction codes of returns. With other codes, subfield 34 means something else.
const RETURNS: [&str; 5] = ["108", "109", "159", "181", "184"];
/// What subfield 34 stands for, from 901 on.
const REASONS: [&str; 18] = [
    "AC01", "AC04", "AC06", "AG01", "AG02", "AM04", "AM05", "BE04", "MD01", "MD02", "FF01", "MD06", "MD07",
    "MS03", "RC01", "TM01", "RR01", "SL01",
];

pub fn read(field: &str) -> Option<Details> {
    let (code, rest) = field.trim_start().split_at_checked(3)?;
    if !is_digits(code) || key_at(rest).is_none() {
        return None;
    }
    let subfields = subfields(rest);
    let subfield = |key| subfields.get(&key).copied().unwrap_or_default();
    let joined = |keys: &[u8]| {
        let mut joined = Joined::default();
        keys.iter().filter_map(|key| subfields.get(key)).for_each(|piece| joined.push(piece, SUBFIELD_WIDTH));
        joined.text
    };
    let purpose = joined(&[20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 60, 61, 62, 63, 64, 65]);
    let tags = Marked::new(&purpose, &TAGS);
    // An id ends with its first short subfield, and untagged text may follow it.
    let divided = |tag| tags.first(tag).split_once('\n').unwrap_or((tags.first(tag), ""));
    let untagged = ["EREF+", "KREF+", "MREF+", "CRED+", "OAMT+"].map(|tag| divided(tag).1).join(" ");
    let message = format!("{} {}", tags.lead, tags.all("SVWZ+").collect::<String>());
    let texts = [&message, &untagged, tags.first("MTLG:"), subfield(0)];
    Some(Details {
        text: texts.into_iter().find_map(given).unwrap_or_default(),
        name: given(&joined(&[32, 33])),
        iban: [subfield(31), subfield(38), divided("IBAN+").0].into_iter().find_map(values::iban),
        end_to_end_id: given(divided("EREF+").0),
        mandate_id: given(divided("MREF+").0),
        payment_id: given(divided("KREF+").0),
        return_reason: RETURNS.contains(&code).then(|| reason(subfield(34))),
        original_amount: values::amount(divided("OAMT+").0).ok(),
        is_called_batch: subfield(0).to_ascii_uppercase().contains("SAMM"),
    })
}

fn key_at(text: &str) -> Option<u8> {
    text.strip_prefix('?')?.get(..2).filter(|key| is_digits(key))?.parse().ok()
}

/// A question mark that starts no new subfield is part of the text.
fn subfields(text: &str) -> BTreeMap<u8, &str> {
    let mut starts: Vec<(u8, usize)> = Vec::new();
    for (at, _) in text.match_indices('?') {
        if let Some(key @ (0 | 10 | 20..=38 | 60..=65 | 70..=71)) = key_at(&text[at..])
            && starts.iter().all(|(seen, _)| *seen != key)
        {
            starts.push((key, at));
        }
    }
    let ends = starts.iter().skip(1).map(|(_, at)| *at).chain([text.len()]);
    starts.iter().zip(ends).map(|((key, at), end)| (*key, &text[at + 3..end])).collect()
}

/// A return without a known reason is still a return, which `MS03` says.
fn reason(extension: &str) -> String {
    let index = extension.trim().parse::<usize>().ok().and_then(|number| number.checked_sub(901));
    index.and_then(|index| REASONS.get(index).copied()).unwrap_or("MS03").to_owned()
}
