use std::ops::Range;

use time::Date;

use super::{Cents, letter::euros, rules::Tax};

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Issued,
    Reminded,
    Overdue,
    Suspending,
}

pub struct Invoice {
    pub issued_on: Date,
    pub tax: Tax,
    pub lines: Vec<Cents>,
    /// Of each line.
    pub credited: Vec<Cents>,
    pub paid: Cents,
    pub written_off: Cents,
    /// The subscription and the days whose fees it has.
    pub fees_for: Option<(usize, Range<Date>)>,
    /// How many of its lines are those fees. A setup fee comes after them.
    pub fee_lines: usize,
    pub stage: Stage,
    pub chased_from: Date,
    pub charge_on: Option<Date>,
    /// The days on which an automatic charge to the present card was declined.
    pub declines: Vec<Date>,
}

impl Invoice {
    pub fn new(issued_on: Date, tax: Tax, lines: Vec<Cents>) -> Self {
        Self {
            issued_on,
            tax,
            credited: vec![0; lines.len()],
            lines,
            paid: 0,
            written_off: 0,
            fees_for: None,
            fee_lines: 0,
            stage: Stage::Issued,
            chased_from: issued_on,
            charge_on: None,
            declines: Vec::new(),
        }
    }

    pub fn total_and_tax(&self) -> (Cents, Cents) {
        self.tax.total_and_tax(self.lines.iter().sum())
    }

    pub fn credited_and_tax(&self) -> (Cents, Cents) {
        self.tax.total_and_tax(self.credited.iter().sum())
    }

    pub fn balance(&self) -> Cents {
        self.total_and_tax().0 - self.credited_and_tax().0 - self.paid - self.written_off
    }

    pub fn creditable(&self) -> Vec<Cents> {
        self.lines.iter().zip(&self.credited).map(|(line, gone)| line - gone).collect()
    }

    pub fn what_is_left(&self) -> String {
        match self.balance() {
            0 => "Nothing more is owed".to_owned(),
            owed => format!("{} is still to be paid", euros(owed)),
        }
    }
}
