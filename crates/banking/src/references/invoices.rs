//! Invoice numbers: a prefix and a padded serial. Neighbouring serials belong to other customers, so a
//! reading is sure only if it is spelt as issued and has no rival.

use super::{
    Candidate, Finder, MAX_DIGITS,
    signs::{Gap, Sign},
    transfers,
};

/// A shorter prefix may just be how some word ends.
const DISTINCT_PREFIX: usize = 3;

/// The digits up to a place where the number may end. It never ends between adjacent digits.
struct Reading {
    serial: i64,
    length: usize,
}

pub fn find(finder: &Finder, signs: &[Sign]) -> Vec<Candidate<i64>> {
    let mut found = Vec::new();
    for start in 0..signs.len() {
        let rest = &signs[start..];
        let begins_with =
            |prefix: &&Vec<u8>| rest.iter().map(|sign| &sign.byte).take(prefix.len()).eq(*prefix);
        let mut here = Vec::new();
        for prefix in finder.prefixes.iter().filter(begins_with) {
            let before = start.checked_sub(1).filter(|_| rest[0].gap == Gap::None).map(|at| signs[at].byte);
            if rest[0].byte.is_ascii_digit() && before.is_some_and(|byte| byte.is_ascii_digit()) {
                continue;
            }
            let ends_a_word = before.is_some_and(|byte| byte.is_ascii_alphabetic());
            let is_weak = prefix.is_empty() || (ends_a_word && prefix.len() < DISTINCT_PREFIX);
            let readings = serials(finder, &rest[prefix.len()..], is_weak);
            // The longest prefix comes first: what `INV-2026-` explains, `INV-` need not.
            if readings.iter().any(|reading| !reading.is_doubtful) {
                here = readings;
                break;
            }
            here.extend(readings);
        }
        found.append(&mut here);
    }
    found
}

fn serials(finder: &Finder, signs: &[Sign], is_weak: bool) -> Vec<Candidate<i64>> {
    let mut readings = readings(signs, finder.digits);
    readings.retain(|reading| (1..=finder.last_serial).contains(&reading.serial));
    let is_as_issued = |reading: &Reading| {
        reading.length == finder.digits || (reading.length > finder.digits && signs[0].byte != b'0')
    };
    let has_issued = readings.iter().any(is_as_issued);
    // Without padding, `INV-12 2026` is as likely to be invoice 12 as a split 122026.
    let is_padded = signs.first().is_some_and(|sign| sign.byte == b'0');
    readings.retain(|reading| !has_issued || !is_padded || is_as_issued(reading));
    let Some(first) = readings.first() else { return Vec::new() };

    let is_doubtful = is_weak || !has_issued || readings.len() > 1 || may_go_on(signs, first.length);
    let mut found: Vec<_> =
        readings.iter().map(|reading| Candidate { value: reading.serial, is_doubtful }).collect();
    if has_issued {
        found.extend(listed(finder, &signs[first.length..]));
    }
    found
}

fn readings(signs: &[Sign], digits: usize) -> Vec<Reading> {
    let mut readings = Vec::new();
    let mut length = 0;
    loop {
        let group = group_length(&signs[length..]);
        if group == 0 || length + group > MAX_DIGITS {
            return readings;
        }
        if length > 0 {
            let may_be_split = matches!(signs[length].gap, Gap::Space | Gap::LineBreak | Gap::Hyphen);
            let is_other = is_amount_or_date(&signs[length..]) || transfers::is_next(&signs[length..]);
            if !may_be_split || (length >= digits && is_other) {
                return readings;
            }
        }
        length += group;
        readings.push(Reading { serial: number(&signs[..length]), length });
    }
}

/// Whether the reading may have taken digits from what follows, or left some of its own there.
fn may_go_on(signs: &[Sign], length: usize) -> bool {
    let rest = &signs[length..];
    let following = group_length(rest);
    if following == 0 || transfers::is_next(rest) {
        return false;
    }
    let is_split = group_length(signs) < length;
    match rest[0].gap {
        Gap::Point => is_split || following <= 2,
        Gap::Hyphen => is_split || following == 1,
        Gap::LineBreak => following < length && !is_amount_or_date(rest),
        Gap::Space => following == 1 && !is_amount_or_date(rest),
        Gap::None | Gap::Other => false,
    }
}

/// The serials after the first in `INV-000012, 000013`, which may as well be any other number.
fn listed<'a>(finder: &'a Finder, signs: &'a [Sign]) -> impl Iterator<Item = Candidate<i64>> + 'a {
    const MAX_LISTED: usize = 20;
    let starts = (0..signs.len()).step_by(finder.digits).take(MAX_LISTED);
    starts
        .take_while(|start| group_length(&signs[*start..]) == finder.digits)
        .take_while(|start| !transfers::is_next(&signs[*start..]))
        .map(|start| Candidate { value: number(&signs[start..start + finder.digits]), is_doubtful: true })
        .filter(|candidate| (1..=finder.last_serial).contains(&candidate.value))
}

/// How many adjacent digits come first. It stops counting beyond what a serial can have.
fn group_length(signs: &[Sign]) -> usize {
    let continues =
        |(at, sign): &(usize, &Sign)| sign.byte.is_ascii_digit() && (*at == 0 || sign.gap == Gap::None);
    signs.iter().take(MAX_DIGITS + 1).enumerate().take_while(continues).count()
}

fn is_amount_or_date(signs: &[Sign]) -> bool {
    let next = signs.get(group_length(signs));
    next.is_some_and(|next| next.byte.is_ascii_digit() && matches!(next.gap, Gap::Point | Gap::Hyphen))
}

fn number(digits: &[Sign]) -> i64 {
    digits.iter().fold(0, |number, digit| number * 10 + i64::from(digit.byte - b'0'))
}
