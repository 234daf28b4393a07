//! Dates, half-open periods and month arithmetic.

use std::{fmt, ops::RangeInclusive, str::FromStr};

use serde::{Deserialize, Serialize};
use time::{Date, Duration, Month, OffsetDateTime, UtcOffset, format_description::well_known::Rfc3339};

use crate::Invalid;

/// The years that a request may name.
pub const YEARS: RangeInclusive<i32> = 1970..=2999;

/// `start` plus `months`, clamped to the month's end.
pub fn add_months(start: Date, months: i32) -> Date {
    let index = month_index(start) + months;
    let (year, month) = (index.div_euclid(12), Month::January.nth_next(index.rem_euclid(12) as u8));
    Date::from_calendar_date(year, month, start.day().min(month.length(year))).unwrap_or(if months < 0 {
        Date::MIN
    } else {
        Date::MAX
    })
}

pub fn add_days(start: Date, days: i64) -> Date {
    start.saturating_add(Duration::days(days))
}

pub fn first_of_month(date: Date) -> Date {
    add_days(date, 1 - i64::from(date.day()))
}

/// How many calendar months `later` is past `earlier`, whatever their days.
pub fn months_between(earlier: Date, later: Date) -> i32 {
    month_index(later) - month_index(earlier)
}

fn month_index(date: Date) -> i32 {
    date.year() * 12 + i32::from(u8::from(date.month())) - 1
}

/// The days from `start` up to, and not including, `end`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Period {
    pub start: Date,
    pub end: Date,
}

impl Period {
    /// The period that holds `date` when time is cut every `step` months from `anchor`. Each
    /// boundary is counted from the anchor, so 31 January leads to 28 February and then 31 March.
    pub fn holding(date: Date, anchor: Date, step: Months) -> Self {
        let step = step.count() as i32;
        let mut months = (month_index(date) - month_index(anchor)).div_euclid(step) * step;
        if add_months(anchor, months) > date {
            months -= step;
        }
        Self { start: add_months(anchor, months), end: add_months(anchor, months + step) }
    }

    pub fn calendar_month(date: Date) -> Self {
        Self::holding(date, first_of_month(date), Months::ONE)
    }

    pub fn days(self) -> i64 {
        (self.end - self.start).whole_days()
    }

    pub fn last_day(self) -> Date {
        add_days(self.end, -1)
    }
}

/// The length of a term: 1 to 60 months.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "i64")]
pub struct Months(u8);

impl Months {
    pub const ONE: Self = Self(1);

    pub fn count(self) -> u32 {
        self.0.into()
    }
}

impl TryFrom<i64> for Months {
    type Error = Invalid;

    fn try_from(count: i64) -> Result<Self, Invalid> {
        match count {
            1..=60 => Ok(Self(count as u8)),
            _ => Err(Invalid::new("must be from 1 to 60 months")),
        }
    }
}

impl fmt::Display for Months {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

crate::wire_schema!(Months, { "type": "integer", "minimum": 1, "maximum": 60, "examples": [12] });
crate::wire_column!(Months as i32, |months| i32::from(months.0), |stored| i64::from(stored).try_into());

/// A length of time in a setting, written `"7 days"` or `"2 months"`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Span {
    Days(u16),
    Months(u16),
}

impl Span {
    pub fn after(self, start: Date) -> Date {
        match self {
            Self::Days(days) => add_days(start, days.into()),
            Self::Months(months) => add_months(start, months.into()),
        }
    }

    /// Reads what a person typed, in any case, and in weeks or years too.
    pub fn from_typed(text: &str) -> Result<Self, Invalid> {
        let text = text.trim().to_lowercase();
        let (count, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
        match (count.parse::<u16>().map(u32::from), unit.trim()) {
            (Ok(weeks), "week" | "weeks") => format!("{} days", weeks * 7).parse(),
            (Ok(years), "year" | "years") => format!("{} months", years * 12).parse(),
            (_, unit) => format!("{count} {unit}").parse(),
        }
    }

    /// The last start date whose span has run out by `today`.
    pub fn latest_start(self, today: Date) -> Date {
        let mut start = match self {
            Self::Days(days) => add_days(today, -i64::from(days)),
            Self::Months(months) => add_months(today, -i32::from(months)),
        };
        // Clamping sends up to four month-end dates to the same day.
        while self.after(add_days(start, 1)) <= today {
            start = add_days(start, 1);
        }
        start
    }

    /// For telling which of two spans is longer.
    pub fn approximate_days(self) -> u32 {
        match self {
            Self::Days(days) => days.into(),
            Self::Months(months) => u32::from(months) * 30,
        }
    }
}

impl FromStr for Span {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let (count, unit) = text.trim().split_once(' ').unwrap_or_default();
        match (count.parse(), unit.trim()) {
            (Ok(days @ 1..=3650), "day" | "days") => Ok(Self::Days(days)),
            (Ok(months @ 1..=120), "month" | "months") => Ok(Self::Months(months)),
            _ => Err(Invalid::new(
                "must be from 1 day to 10 years, in days or months, such as 7 days or 24 months",
            )),
        }
    }
}

impl fmt::Display for Span {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (count, unit) = match self {
            Self::Days(count) => (count, "day"),
            Self::Months(count) => (count, "month"),
        };
        write!(out, "{count} {unit}{}", if *count == 1 { "" } else { "s" })
    }
}

crate::wire_string!(Span);
crate::wire_column!(Span as String, |span| span.to_string(), |stored| stored.parse());
crate::wire_schema!(Span, {
    "type": "string", "pattern": "^[0-9]{1,4} (day|month)s?$", "examples": ["7 days"]
});

/// An instant in UTC, to the microsecond that PostgreSQL keeps, written as RFC 3339.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Timestamp(OffsetDateTime);

impl Timestamp {
    pub fn instant(self) -> OffsetDateTime {
        self.0
    }
}

impl From<OffsetDateTime> for Timestamp {
    fn from(instant: OffsetDateTime) -> Self {
        let instant = instant.to_offset(UtcOffset::UTC);
        Self(instant.replace_microsecond(instant.microsecond()).unwrap_or(instant))
    }
}

impl FromStr for Timestamp {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        // In UTC, as it is stored: what passes here must pass again when it is read back.
        match OffsetDateTime::parse(text, &Rfc3339).map(|instant| instant.checked_to_offset(UtcOffset::UTC)) {
            Ok(Some(instant)) if YEARS.contains(&instant.year()) => Ok(instant.into()),
            Ok(_) => Err(Invalid::new("must be in the years 1970 to 2999")),
            Err(_) => Err(Invalid::new("must be an RFC 3339 time such as 2027-01-31T09:30:00Z")),
        }
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0.format(&Rfc3339).map_err(|_| fmt::Error)?)
    }
}

crate::wire_string!(Timestamp);
crate::wire_schema!(Timestamp, {
    "type": "string", "format": "date-time", "examples": ["2027-01-31T09:30:00Z"]
});
crate::wire_column!(Timestamp as OffsetDateTime, |time| time.0, |stored| Ok(Self(stored)));
