//! Finding the rate that holds for a number on a day.

use std::collections::HashMap;

use time::Date;

use crate::{calls::Tariff, dialling::Prefix};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct GroupTariff {
    /// Empty if the deck names none.
    pub group: String,
    pub tariff: Tariff,
}

#[derive(Clone, Copy)]
struct Entry {
    prefix: Prefix,
    from: Date,
    /// `None` ends the prefix.
    tariff: Option<u32>,
}

/// Thousands of prefixes share a tariff, so each is kept once.
#[derive(Default)]
pub struct DeckBuilder {
    entries: Vec<Entry>,
    tariffs: HashMap<GroupTariff, u32>,
    version: Vec<Entry>,
}

pub struct Deck {
    /// By prefix and day.
    entries: Vec<Entry>,
    tariffs: Vec<GroupTariff>,
}

impl DeckBuilder {
    pub fn add(&mut self, prefix: Prefix, from: Date, tariff: Option<GroupTariff>) {
        let next = self.tariffs.len() as u32;
        let tariff = tariff.map(|tariff| *self.tariffs.entry(tariff).or_insert(next));
        self.version.push(Entry { prefix, from, tariff });
    }

    /// Versions come in the order of their first days. With `replaces_all_from`, the prefixes that this one
    /// lacks end on that day.
    pub fn end_version(&mut self, replaces_all_from: Option<Date>) {
        self.version.sort_by_key(|entry| (entry.prefix, entry.from));
        if let Some(from) = replaces_all_from {
            let is_listed = |prefix| self.version.binary_search_by_key(&prefix, |it| it.prefix).is_ok();
            self.entries.retain(|entry| entry.from < from || is_listed(entry.prefix));
            let prefixes =
                self.entries.chunk_by(|one, other| one.prefix == other.prefix).map(|it| it[0].prefix);
            let ends: Vec<_> = prefixes.filter(|prefix| !is_listed(*prefix)).collect();
            self.entries.extend(ends.into_iter().map(|prefix| Entry { prefix, from, tariff: None }));
        }
        self.entries.append(&mut self.version);
        // The sort is stable, so of two for one day the later version's comes last, and holds.
        self.entries.sort_by_key(|entry| (entry.prefix, entry.from));
    }

    pub fn build(mut self) -> Deck {
        self.entries
            .dedup_by(|later, earlier| (later.prefix, later.tariff) == (earlier.prefix, earlier.tariff));
        self.entries.shrink_to_fit();
        let mut tariffs: Vec<_> = self.tariffs.into_iter().collect();
        tariffs.sort_unstable_by_key(|(_, index)| *index);
        Deck { entries: self.entries, tariffs: tariffs.into_iter().map(|(tariff, _)| tariff).collect() }
    }
}

impl Deck {
    /// The longest prefix among those in force.
    pub fn rate(&self, number: Prefix, day: Date) -> Option<(Prefix, &GroupTariff)> {
        number.and_shorter().find_map(|prefix| {
            let after = self.entries.partition_point(|entry| (entry.prefix, entry.from) <= (prefix, day));
            let entry = self.entries[..after].last().filter(|entry| entry.prefix == prefix)?;
            Some((prefix, &self.tariffs[entry.tariff? as usize]))
        })
    }
}
