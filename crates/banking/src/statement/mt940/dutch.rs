//! The Dutch field 86: values after code words such as `/REMI/`.

use super::details::{Details, Marked};
use crate::statement::values::{self, given};

const CODE_WORDS: [&str; 25] = [
    "/TRTP/", "/IBAN/", "/BBAN/", "/BIC/", "/NAME/", "/REMI/", "/EREF/", "/PREF/", "/MARF/", "/CSID/",
    "/RTRN/", "/CNTP/", "/ORDP/", "/BENM/", "/ULTD/", "/ULTC/", "/ULTB/", "/ADDR/", "/PURP/", "/ISDT/",
    "/IREF/", "/NRTX/", "/OCMT/", "/CHGS/", "/EXCH/",
];

pub fn read(field: &str) -> Option<Details> {
    let words = Marked::new(field, &CODE_WORDS);
    let begins_with_word = words.lead.len() < field.len() && words.lead.trim().is_empty();
    if !begins_with_word && !field.contains("/REMI/") {
        return None;
    }
    let value = |word| given(words.first(word).trim_end().trim_end_matches('/'));
    // Account, bank, name and town.
    let counterparty: Vec<_> = words.first("/CNTP/").trim_end().splitn(3, '/').collect();
    let name_and_town = counterparty.get(2).map(|rest| rest.strip_suffix('/').unwrap_or(rest));
    let name = name_and_town.map(|both| both.rsplit_once('/').map_or(both, |(name, _)| name));
    let message = given(&format!("{} {}", words.lead, message(words.first("/REMI/"))));
    Some(Details {
        text: message.or_else(|| value("/TRTP/")).unwrap_or_default(),
        name: name.and_then(given).or_else(|| value("/NAME/")),
        iban: values::iban(counterparty[0]).or_else(|| values::iban(&value("/IBAN/")?)),
        end_to_end_id: value("/EREF/"),
        mandate_id: value("/MARF/"),
        payment_id: value("/PREF/"),
        return_reason: value("/RTRN/").map(|reason| reason.to_ascii_uppercase()),
        original_amount: None,
        is_called_batch: value("/NRTX/").is_some(),
    })
}

fn message(value: &str) -> &str {
    let kinds = ["USTD//", "STRD/CUR/", "STRD/ISO/"];
    kinds.iter().find_map(|kind| value.strip_prefix(kind)).unwrap_or(value).trim_end().trim_end_matches('/')
}
