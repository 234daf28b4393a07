//! A value that changes on known days, such as what a subscription has agreed.

use time::Date;

#[derive(Debug, Clone, PartialEq)]
pub struct History<T> {
    first: T,
    /// In the order of their days.
    changes: Vec<(Date, T)>,
}

impl<T> History<T> {
    pub fn new(first: T) -> Self {
        Self { first, changes: Vec::new() }
    }

    /// `value` holds from `day` until the next change. It replaces any other change on that day.
    pub fn change(&mut self, day: Date, value: T) {
        match self.changes.binary_search_by_key(&day, |(day, _)| *day) {
            Ok(index) => self.changes[index].1 = value,
            Err(index) => self.changes.insert(index, (day, value)),
        }
    }

    pub fn first(&self) -> &T {
        &self.first
    }

    /// Each change's day, with the value before it and the value after it.
    pub fn changes(&self) -> impl Iterator<Item = (Date, &T, &T)> {
        let before = std::iter::once(&self.first).chain(self.changes.iter().map(|(_, value)| value));
        self.changes.iter().zip(before).map(|((day, after), before)| (*day, before, after))
    }

    /// The value in force on `day`.
    pub fn on(&self, day: Date) -> &T {
        self.changes.iter().rfind(|(from, _)| *from <= day).map_or(&self.first, |(_, value)| value)
    }
}
