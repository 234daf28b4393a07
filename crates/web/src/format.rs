//! Values as people read them.

use js_sys::{Object, Reflect};
use tariffa_domain::{
    calendar::{Months, Timestamp, add_days},
    money::{Money, Quantity, UnitPrice},
};
use time::Date;

use crate::client::shop;

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/// `€1,234.50`, or `CHF 1,234.50` where a symbol would be ambiguous.
pub fn money(amount: Money) -> String {
    with_currency(&amount.to_string())
}

/// The amount, unless it is zero.
pub fn money_if_any(amount: Money) -> Option<String> {
    amount.is_positive().then(|| money(amount))
}

/// The amount with a minus, unless it is zero.
pub fn deduction(amount: Money) -> Option<String> {
    amount.is_positive().then(|| money(Money::ZERO - amount))
}

pub fn unit_price(price: UnitPrice) -> String {
    with_currency(&price.to_string())
}

pub fn quantity(quantity: Quantity) -> String {
    grouped(&quantity.to_string())
}

pub fn count(count: i64) -> String {
    grouped(&count.to_string())
}

/// `1 invoice`, `2 invoices`
pub fn counted(number: i64, noun: &str) -> String {
    format!("{} {noun}{}", count(number), if number == 1 { "" } else { "s" })
}

pub fn months(months: Months) -> String {
    counted(months.count().into(), "month")
}

/// `31 Jan 2027`
pub fn date(date: Date) -> String {
    format!("{}\u{a0}{}", day(date), date.year())
}

/// `31 Jan`
pub fn day(date: Date) -> String {
    format!("{}\u{a0}{}", date.day(), month_name(date))
}

/// `Jan 2027`
pub fn month(date: Date) -> String {
    format!("{}\u{a0}{}", month_name(date), date.year())
}

pub fn month_name(date: Date) -> &'static str {
    MONTHS[usize::from(u8::from(date.month())) - 1]
}

/// A half-open period, by its first and last day.
pub fn period(start: Date, end: Date) -> String {
    format!("{} – {}", date(start), date(add_days(end, -1)))
}

/// `31 Jan 2027, 09:30`, in the business's time zone.
pub fn time(time: Timestamp) -> String {
    let options = Object::new();
    let zone = shop().time_zone;
    for (name, value) in [("dateStyle", "medium"), ("timeStyle", "short"), ("timeZone", &zone)] {
        _ = Reflect::set(&options, &name.into(), &value.into());
    }
    let milliseconds = time.instant().unix_timestamp() as f64 * 1000.0;
    let text = String::from(js_sys::Date::new(&milliseconds.into()).to_locale_string("en-GB", &options));
    text.replace("Sept", "Sep").replace(' ', "\u{a0}")
}

/// `31 Jan 2027`: the day of a time, in the business's time zone.
pub fn time_date(at: Timestamp) -> String {
    time(at).split(',').next().unwrap_or_default().to_owned()
}

/// The value, or a dash where there is none.
pub fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or_else(|| "—".to_owned(), |value| value.to_string())
}

pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// The text with a capital and a full stop.
pub fn sentence(text: &str) -> String {
    capitalised(text) + if text.ends_with(['.', '?', '!']) { "" } else { "." }
}

fn with_currency(number: &str) -> String {
    let (sign, digits) = number.strip_prefix('-').map_or(("", number), |digits| ("−", digits));
    let digits = grouped(digits);
    match shop().currency.code() {
        "EUR" => format!("{sign}€{digits}"),
        "GBP" => format!("{sign}£{digits}"),
        "USD" => format!("{sign}${digits}"),
        code => format!("{sign}{code}\u{a0}{digits}"),
    }
}

fn grouped(number: &str) -> String {
    let mut text = number.to_owned();
    let first_digit = usize::from(number.starts_with('-'));
    let mut position = number.find('.').unwrap_or(number.len());
    while position > first_digit + 3 {
        position -= 3;
        text.insert(position, ',');
    }
    text
}

/// `1.25 GB`, of 10⁹ bytes
pub fn bytes(count: i64) -> String {
    let units = [(1_000_000_000, "GB"), (1_000_000, "MB"), (1000, "kB")];
    match units.into_iter().find(|(size, _)| count >= *size) {
        Some((size, unit)) => {
            format!("{}.{:02} {unit}", self::count(count / size), count % size * 100 / size)
        }
        None => format!("{count} B"),
    }
}

/// `50 Mbit/s`
pub fn speed(kbps: u32) -> String {
    if kbps.is_multiple_of(1000) {
        count((kbps / 1000).into()) + " Mbit/s"
    } else {
        count(kbps.into()) + " kbit/s"
    }
}
