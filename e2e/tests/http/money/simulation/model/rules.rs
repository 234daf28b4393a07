//! The shop's settings, and the arithmetic of dates and cents.

use time::{Date, Duration, Month};

pub type Cents = i64;

pub fn rounded(numerator: i64, denominator: i64) -> i64 {
    (2 * numerator + denominator) / (2 * denominator)
}

pub fn add_months(date: Date, months: i32) -> Date {
    let index = date.year() * 12 + i32::from(u8::from(date.month())) - 1 + months;
    let (year, month) = (index / 12, Month::January.nth_next((index % 12) as u8));
    Date::from_calendar_date(year, month, date.day().min(month.length(year))).unwrap()
}

#[derive(Clone, Copy)]
pub enum Span {
    Days(i64),
    Months(i32),
}

impl Span {
    pub fn after(self, date: Date) -> Date {
        match self {
            Self::Days(days) => date + Duration::days(days),
            Self::Months(months) => add_months(date, months),
        }
    }
}

#[derive(Clone)]
pub struct Rules {
    pub default_tax: i64,
    /// Each package's own rate.
    pub package_taxes: Vec<Option<i64>>,
    pub tax_included: bool,
    pub remind_after: Span,
    pub overdue_after: Span,
    pub suspend_after: Span,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            default_tax: 22,
            package_taxes: Vec::new(),
            tax_included: true,
            remind_after: Span::Days(14),
            overdue_after: Span::Months(2),
            suspend_after: Span::Months(6),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Tax {
    pub percent: i64,
    pub included: bool,
}

impl Tax {
    pub fn total_and_tax(self, sum: Cents) -> (Cents, Cents) {
        if self.included {
            return (sum, sum - rounded(sum * 100, 100 + self.percent));
        }
        let tax = rounded(sum * self.percent, 100);
        (sum + tax, tax)
    }
}
