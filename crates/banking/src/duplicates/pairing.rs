//! Setting a file's entries against those already stored.

use std::{
    collections::{HashMap, VecDeque},
    hash::Hash,
};

use super::{Fingerprint, Likeness, compare};

/// Each index is that of a stored entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Pairing {
    New,
    Known(usize),
    /// The money is known, once as a batch's total and once as its payments. Only one may be booked.
    SameBatch(usize),
    /// A person must say whether it is that entry.
    Doubtful(usize),
}

/// Says what each entry of `file` is. Days are independent, so this may be called for each day
/// alone, with all of that day's entries on both sides.
///
/// The time is linear, except in entries of one amount that find no partner on either side.
pub fn pair(file: &[Fingerprint], stored: &[Fingerprint]) -> Vec<Pairing> {
    let mut pairs =
        Pairs { file, stored, found: vec![Pairing::New; file.len()], is_taken: vec![false; stored.len()] };
    // The best evidence goes first, so that a look-alike cannot take another entry's partner.
    pairs.take_by(Some);
    let clues: [fn(&Fingerprint) -> [&str; 2]; 6] = [
        |entry| [&entry.reference, &entry.text],
        |entry| [&entry.end_to_end_id, ""],
        |entry| [&entry.iban, &entry.text],
        |entry| [&entry.reference, ""],
        |entry| [&entry.text, ""],
        |entry| [&entry.iban, ""],
    ];
    for clue in clues {
        pairs.take_by(|entry| (!clue(entry)[0].is_empty()).then(|| (&entry.day, &entry.amount, clue(entry))));
    }
    pairs.take_by(|entry| (!entry.is_payment()).then_some((&entry.day, &entry.amount)));
    pairs.weigh_the_rest();
    pairs.found
}

struct Pairs<'a> {
    file: &'a [Fingerprint],
    stored: &'a [Fingerprint],
    found: Vec<Pairing>,
    is_taken: Vec<bool>,
}

impl<'a> Pairs<'a> {
    fn free(&self) -> impl Iterator<Item = (usize, &'a Fingerprint)> {
        self.stored.iter().enumerate().filter(|(index, _)| !self.is_taken[*index])
    }

    fn take_by<K: Hash + Eq>(&mut self, key: impl Fn(&'a Fingerprint) -> Option<K>) {
        let mut groups: HashMap<K, VecDeque<usize>> = HashMap::new();
        for (index, key) in self.free().filter_map(|(index, entry)| Some((index, key(entry)?))) {
            groups.entry(key).or_default().push_back(index);
        }
        for (entry, found) in
            self.file.iter().zip(&mut self.found).filter(|(_, found)| **found == Pairing::New)
        {
            let Some(group) = key(entry).and_then(|key| groups.get_mut(&key)) else { continue };
            let place = group.iter().position(|index| compare(entry, &self.stored[*index]) == Likeness::Same);
            if let Some(index) = place.and_then(|place| group.remove(place)) {
                (*found, self.is_taken[index]) = (Pairing::Known(index), true);
            }
        }
    }

    /// These verdicts take no partner: a total covers many parts, and a doubt may concern several.
    fn weigh_the_rest(&mut self) {
        let mut groups: HashMap<_, Vec<usize>> = HashMap::new();
        for (index, entry) in self.free() {
            links(entry).for_each(|link| groups.entry(link).or_default().push(index));
        }
        for (entry, found) in
            self.file.iter().zip(&mut self.found).filter(|(_, found)| **found == Pairing::New)
        {
            for &index in links(entry).filter_map(|link| groups.get(&link)).flatten() {
                match compare(entry, &self.stored[index]) {
                    Likeness::SameBatch => {
                        *found = Pairing::SameBatch(index);
                        break;
                    }
                    Likeness::Same | Likeness::Doubtful if *found == Pairing::New => {
                        *found = Pairing::Doubtful(index);
                    }
                    _ => {}
                }
            }
        }
    }
}

/// Two entries that share none of these are different.
fn links(entry: &Fingerprint) -> impl Iterator<Item = (&str, &str)> {
    let links = [&entry.total, &entry.amount, &entry.payment_id].into_iter().filter(|link| !link.is_empty());
    links.map(|link| (entry.day.as_str(), link.as_str()))
}
