//! A mandate lapses when it has not been used for 36 months.

use time::Date;

/// `last_used` is the latest collection date, even of a returned debit, or else the day of signing.
pub fn last_valid_day(last_used: Date) -> Date {
    let (year, month) = (last_used.year() + 3, last_used.month());
    Date::from_calendar_date(year, month, last_used.day().min(month.length(year))).unwrap_or(Date::MAX)
}

pub fn has_lapsed(last_used: Date, collect_on: Date) -> bool {
    collect_on > last_valid_day(last_used)
}
