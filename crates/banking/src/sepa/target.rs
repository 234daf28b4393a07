//! The days on which TARGET settles euro payments. Counting stops at the ends of the calendar.

use std::iter::successors;

use time::{Date, Month, Weekday};

pub fn is_business_day(date: Date) -> bool {
    let is_weekend = matches!(date.weekday(), Weekday::Saturday | Weekday::Sunday);
    let is_fixed_holiday =
        matches!((date.month(), date.day()), (Month::January | Month::May, 1) | (Month::December, 25 | 26));
    let is_easter_holiday = matches!(i32::from(date.ordinal()) - easter_ordinal(date.year()), -2 | 1);
    !(is_weekend || is_fixed_holiday || is_easter_holiday)
}

/// `date` itself if it is a business day.
pub fn on_or_after(date: Date) -> Date {
    if is_business_day(date) { date } else { next_business_day(date) }
}

pub fn next_business_day(date: Date) -> Date {
    business_days_after(date, 1)
}

pub fn business_days_after(date: Date, count: u16) -> Date {
    walk(date, count, Date::next_day)
}

pub fn business_days_before(date: Date, count: u16) -> Date {
    walk(date, count, Date::previous_day)
}

fn walk(from: Date, count: u16, step: fn(Date) -> Option<Date>) -> Date {
    let days = successors(step(from), |day| step(*day)).filter(|day| is_business_day(*day));
    days.take(count.into()).last().unwrap_or(from)
}

/// Easter Sunday as a day of the year, by Gauss's rule.
fn easter_ordinal(year: i32) -> i32 {
    let (century, moon_year) = (year / 100, year % 19);
    let skipped_leap_days = (3 * century + 3) / 4;
    let moon_age = (19 * moon_year + 15 + skipped_leap_days - (8 * century + 13) / 25) % 30;
    // These two count from 1 March.
    let full_moon = 21 + moon_age - (moon_age + moon_year / 11) / 29;
    let first_sunday = 7 - (year + year / 4 + 2 - skipped_leap_days) % 7;
    let before_march = 59 + i32::from(time::util::is_leap_year(year));
    before_march + full_moon + 7 - (full_moon - first_sunday) % 7
}
