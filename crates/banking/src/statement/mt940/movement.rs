//! Field 61: dates, direction, amount and references.

use rust_decimal::Decimal;
use time::{Date, Month};

use crate::statement::{
    Problem,
    values::{self, is_digits},
};

/// Mark, whether money came in, and whether it is a reversal. `RC` undoes a credit, so money leaves.
const MARKS: [(&str, bool, bool); 4] =
    [("RC", false, true), ("RD", true, true), ("C", true, false), ("D", false, false)];

pub struct Movement {
    pub booked_on: Date,
    pub amount: Decimal,
    pub is_credit: bool,
    pub is_reversal: bool,
    pub bank_reference: Option<String>,
}

impl Movement {
    pub fn parse(line: &str) -> Result<Self, Problem> {
        let (booked_on, rest) = dates(line.trim_start()).ok_or_else(|| Problem::invalid("date", line))?;
        let (rest, is_credit, is_reversal) = MARKS
            .into_iter()
            .find_map(|(mark, is_credit, is_reversal)| {
                Some((rest.strip_prefix(mark)?, is_credit, is_reversal))
            })
            .ok_or_else(|| Problem::invalid("credit or debit mark", rest))?;
        // The last letter of the currency may stand before the amount.
        let rest = rest.strip_prefix(|letter: char| letter.is_ascii_uppercase()).unwrap_or(rest);
        // Without the type that follows it, the amount may have lost digits to a line break.
        let end = rest.find(|letter: char| letter.is_ascii_uppercase());
        let (amount, references) =
            rest.split_at(end.ok_or_else(|| Problem::invalid("amount and type", rest))?);
        Ok(Self {
            booked_on,
            amount: values::signed(values::amount(amount)?, is_credit),
            is_credit,
            is_reversal,
            bank_reference: references.split_once("//").and_then(|(_, reference)| values::given(reference)),
        })
    }
}

/// The booking date has no year, and may lie on the other side of New Year from the value date.
fn dates(line: &str) -> Option<(Date, &str)> {
    let (value, rest) = line.split_at_checked(6).filter(|(value, _)| is_digits(value))?;
    let year = value[..2].parse::<i32>().ok().map(|year| year + if year < 80 { 2000 } else { 1900 })?;
    let value_on = day_in(year, &value[2..])?;
    let Some((booking, rest)) = rest.split_at_checked(4).filter(|(booking, _)| is_digits(booking)) else {
        return Some((value_on, rest.trim_start()));
    };
    let candidates = (year - 1..=year + 1).filter_map(|year| day_in(year, booking));
    Some((candidates.min_by_key(|date| (*date - value_on).abs())?, rest))
}

/// Banks that count interest in months of 30 days write 30 February.
fn day_in(year: i32, month_and_day: &str) -> Option<Date> {
    let month = Month::try_from(month_and_day[..2].parse::<u8>().ok()?).ok()?;
    let day: u8 = month_and_day[2..].parse().ok()?;
    Date::from_calendar_date(year, month, if day <= 30 { day.min(month.length(year)) } else { day }).ok()
}
