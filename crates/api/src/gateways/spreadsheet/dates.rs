//! Dates and times in their common spellings.

use tariffa_dto::imports::DateOrder;
use time::{Date, Duration, Month, OffsetDateTime, PrimitiveDateTime, Time, UtcOffset, macros::date};

use super::hint::FormatHint;

const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

#[derive(Debug, PartialEq)]
pub enum When {
    Local(PrimitiveDateTime),
    Instant(OffsetDateTime),
}

/// Without an `order`, the date must show its own.
pub fn parse(text: &str, order: Option<DateOrder>) -> Option<When> {
    match order {
        Some(order) => read(text, order),
        None => read(text, DateOrder::DayFirst).or_else(|| read(text, DateOrder::MonthFirst)),
    }
}

pub fn hint(text: &str) -> FormatHint<DateOrder> {
    if text.as_bytes().get(..4).is_some_and(|year| year.iter().all(u8::is_ascii_digit)) {
        return FormatHint::None;
    }
    match (read(text, DateOrder::DayFirst), read(text, DateOrder::MonthFirst)) {
        (one, other) if one == other => FormatHint::None,
        // Nobody writes the month first with dots.
        (Some(_), Some(_)) if text.split(' ').next().is_some_and(|day| day.contains('.')) => {
            FormatHint::Shows(DateOrder::DayFirst)
        }
        (Some(_), Some(_)) => FormatHint::Ambiguous,
        (Some(_), None) => FormatHint::Shows(DateOrder::DayFirst),
        (None, _) => FormatHint::Shows(DateOrder::MonthFirst),
    }
}

fn read(text: &str, order: DateOrder) -> Option<When> {
    let text = text.to_ascii_lowercase();
    let Some(colon) = text.find(':') else {
        return counted(&text).or_else(|| Some(When::Local(day(&text, order)?.midnight())));
    };
    let date = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
    let (time, offset) = clock(&text[date.len()..])?;
    let date = date.strip_suffix('t').unwrap_or(date).trim_end();
    let local = day(date.strip_suffix(" at").unwrap_or(date), order)?.with_time(time);
    Some(offset.map_or(When::Local(local), |offset| When::Instant(local.assume_offset(offset))))
}

/// Unix seconds or milliseconds, or a spreadsheet's count of days.
fn counted(text: &str) -> Option<When> {
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    let count = i64::try_from(whole.parse::<u64>().ok()?).ok()?;
    let billionths = i64::from(billionths(fraction)?);
    match whole.len() {
        10 => Some(When::Instant(OffsetDateTime::UNIX_EPOCH + Duration::seconds(count))),
        13 => Some(When::Instant(OffsetDateTime::UNIX_EPOCH + Duration::milliseconds(count))),
        5 if count > 30_000 => {
            let seconds = count * 86_400 + (billionths * 86_400 + 500_000_000) / 1_000_000_000;
            Some(When::Local(date!(1899 - 12 - 30).midnight() + Duration::seconds(seconds)))
        }
        _ => None,
    }
}

fn billionths(fraction: &str) -> Option<u32> {
    fraction.bytes().all(|byte| byte.is_ascii_digit()).then(|| format!("{fraction:0<9.9}").parse().ok())?
}

fn day(text: &str, order: DateOrder) -> Option<Date> {
    let is_weekday = |word: &str| word.len() >= 3 && WEEKDAYS.iter().any(|name| name.starts_with(word));
    let words =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty() && !is_weekday(word));
    let (year, month, day) = match words.collect::<Vec<_>>()[..] {
        [digits] if digits.len() == 8 && digits.is_ascii() => (&digits[..4], &digits[4..6], &digits[6..]),
        [year, month, day] if year.len() == 4 && year.parse::<u16>().is_ok() => (year, month, day),
        [month, day, year] if month_named(month).is_some() => (year, month, day),
        [day, month, year] if month_named(month).is_some() || order == DateOrder::DayFirst => {
            (year, month, day)
        }
        [month, day, year] => (year, month, day),
        _ => return None,
    };
    let year = match (year.len(), year.parse::<i32>().ok()?) {
        (2, year @ 70..) => 1900 + year,
        (2, year) => 2000 + year,
        (4, year @ 1970..3000) => year,
        _ => return None,
    };
    let month = month_named(month).or_else(|| month.parse::<u8>().ok()?.try_into().ok())?;
    let day = ["st", "nd", "rd", "th"].iter().find_map(|ending| day.strip_suffix(ending)).unwrap_or(day);
    Date::from_calendar_date(year, month, day.parse().ok()?).ok()
}

fn month_named(word: &str) -> Option<Month> {
    let mut months = (0..12).map(|index| Month::January.nth_next(index));
    (word.len() >= 3)
        .then(|| months.find(|month| month.to_string().to_ascii_lowercase().starts_with(word)))?
}

fn clock(text: &str) -> Option<(Time, Option<UtcOffset>)> {
    let (time, rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit() && !":.,".contains(c)).unwrap_or(text.len()));
    let (time, fraction) = time.split_once(['.', ',']).unwrap_or((time, "0"));
    let (hour, minute, second) =
        match time.split(':').map(|part| part.parse().ok()).collect::<Option<Vec<u8>>>()?[..] {
            [hour, minute] => (hour, minute, 0),
            [hour, minute, second] => (hour, minute, second),
            _ => return None,
        };
    let rest: String = rest.chars().filter(|c| !c.is_whitespace() && !".:".contains(*c)).collect();
    let (hour, zone) = match (rest.split_at_checked(2), hour) {
        (Some(("am", zone)), 1..=12) => (hour % 12, zone),
        (Some(("pm", zone)), 1..=12) => (hour % 12 + 12, zone),
        _ => (hour, rest.as_str()),
    };
    let time = Time::from_hms_nano(hour, minute, second, billionths(fraction)?).ok()?;
    Some((time, if zone.is_empty() { None } else { Some(offset(zone)?) }))
}

fn offset(zone: &str) -> Option<UtcOffset> {
    let shift = ["utc", "gmt", "z"].iter().find_map(|name| zone.strip_prefix(name)).unwrap_or(zone);
    let number: i16 =
        if shift.is_empty() { 0 } else { shift.starts_with(['+', '-']).then(|| shift.parse().ok())?? };
    let (hours, minutes) = if shift.len() > 3 { (number / 100, number % 100) } else { (number, 0) };
    UtcOffset::from_hms(hours.try_into().ok()?, minutes.try_into().ok()?, 0).ok()
}

#[cfg(test)]
mod tests {
    use time::macros::datetime;

    use super::*;

    #[test]
    fn every_spelling_of_a_day_is_the_same_day() {
        let spellings = "2027-01-31|2027/1/31|20270131|31/01/2027|1/31/27|31.01.2027|31-Jan-27|\
            31 January 2027|Jan 31, 2027|Sunday, January 31st, 2027|46418";
        for text in spellings.split('|') {
            assert_eq!(parse(text, None), Some(When::Local(datetime!(2027-01-31 0:00))), "{text}");
        }
    }

    #[test]
    fn times_keep_their_offset_or_are_local() {
        for text in
            ["2027-01-31T21:30:00Z", "2027-01-31 22:30:00.000+01", "31 Jan 2027 16:00 -0530", "1801431000"]
        {
            assert_eq!(parse(text, None), Some(When::Instant(datetime!(2027-01-31 21:30 UTC))), "{text}");
        }
        for text in ["2027-01-31 21:30", "1/31/2027 9:30:00 PM", "31.1.2027, 21:30", "46418.8958333"] {
            assert_eq!(parse(text, None), Some(When::Local(datetime!(2027-01-31 21:30))), "{text}");
        }
    }

    #[test]
    fn a_date_is_ambiguous_only_if_the_order_changes_it() {
        assert!(matches!(hint("01/02/2027"), FormatHint::Ambiguous));
        assert!(matches!(hint("02/02/2027"), FormatHint::None));
        assert!(matches!(hint("01.02.2027"), FormatHint::Shows(DateOrder::DayFirst)));
        assert!(matches!(hint("01/13/2027"), FormatHint::Shows(DateOrder::MonthFirst)));
    }

    #[test]
    fn what_is_no_date_is_refused() {
        for text in
            ["2027-02-30", "31/31/2027", "soon", "2027-01-31 25:00", "2027-01-31 09:30 CET", "é:é", "12"]
        {
            assert_eq!(parse(text, None), None, "{text}");
        }
    }
}
