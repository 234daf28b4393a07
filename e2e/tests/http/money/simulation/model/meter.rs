//! One subscription's use. A period goes by the day on which it ends.

use std::collections::BTreeMap;

use time::{Date, OffsetDateTime};

use super::{Cents, rules::rounded};

#[derive(Clone, Copy, Debug)]
pub struct Allowance {
    pub included: i64,
    pub tenths_of_a_cent: i64,
    pub yearly_limit: Option<i64>,
}

#[derive(Default)]
struct Period {
    /// When, and how much of it was within the yearly limit.
    events: Vec<(OffsetDateTime, i64)>,
    used: i64,
    rated: i64,
    billed: Cents,
}

pub struct Meter {
    allowance: Allowance,
    periods: BTreeMap<Date, Period>,
    years: BTreeMap<i32, i64>,
    /// Each with the time from which it holds.
    pub ceilings: Vec<(OffsetDateTime, Option<Cents>)>,
    pub rate_on: Option<Date>,
}

impl Meter {
    pub fn new(allowance: Allowance) -> Self {
        Self {
            allowance,
            periods: BTreeMap::new(),
            years: BTreeMap::new(),
            ceilings: Vec::new(),
            rate_on: None,
        }
    }

    pub fn ceiling(&self) -> Option<Cents> {
        self.ceilings.last()?.1
    }

    pub fn count(&mut self, period: Date, at: OffsetDateTime, units: i64) {
        let this_year = self.years.entry(at.year()).or_default();
        let billable =
            self.allowance.yearly_limit.map_or(units, |limit| (limit - *this_year).clamp(0, units));
        *this_year += units;
        let period = self.periods.entry(period).or_default();
        period.used += units;
        period.events.push((at, billable));
        period.events.sort();
    }

    pub fn used(&self, period: Date) -> i64 {
        self.periods.get(&period).map_or(0, |period| period.used)
    }

    fn events(&self, period: Date) -> impl Iterator<Item = &(OffsetDateTime, i64)> {
        self.periods.get(&period).into_iter().flat_map(|period| &period.events)
    }

    pub fn billable(&self, period: Date) -> i64 {
        self.events(period).map(|(_, units)| units).sum()
    }

    /// Each event costs what fits under the ceiling of its own time.
    pub fn due(&self, period: Date) -> Cents {
        let cost = |used: i64| {
            rounded((used - self.allowance.included).max(0) * self.allowance.tenths_of_a_cent, 10)
        };
        let (mut used, mut due) = (0, 0);
        for (at, units) in self.events(period) {
            let ceiling =
                self.ceilings.iter().rfind(|(since, _)| since <= at).and_then(|(_, ceiling)| *ceiling);
            let extra = cost(used + units) - cost(used);
            due += ceiling.map_or(extra, |ceiling| (ceiling - due).clamp(0, extra));
            used += units;
        }
        due
    }

    pub fn has_unrated_overage(&self) -> bool {
        self.periods.values().any(|period| period.used > period.rated.max(self.allowance.included))
    }

    /// A line for each period that has come to cost more, if today is the day.
    pub fn rate(&mut self, today: Date) -> Vec<Cents> {
        if self.rate_on.take_if(|date| *date <= today).is_none() {
            return Vec::new();
        }
        let dues: Vec<_> = self.periods.keys().map(|period| self.due(*period)).collect();
        let line = |(period, due): (&mut Period, Cents)| {
            period.rated = period.used;
            due - std::mem::replace(&mut period.billed, due)
        };
        self.periods.values_mut().zip(dues).map(line).filter(|amount| *amount != 0).collect()
    }
}
