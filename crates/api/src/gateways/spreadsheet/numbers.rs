//! Numbers with either decimal mark, grouped or not.

use tariffa_domain::currency::Currency;
use tariffa_dto::imports::DecimalMark;

use super::hint::FormatHint;

const SYMBOLS: [(&str, &str); 4] =
    [("€", "EUR"), ("£", "GBP"), ("¥", "JPY CNY"), ("$", "USD CAD AUD NZD SGD HKD MXN")];

/// As the API writes it. Without a `mark`, the number must show its own.
pub fn plain(text: &str, mark: Option<DecimalMark>, currency: Currency) -> Option<String> {
    let text = without_currency(text, currency);
    match mark {
        Some(mark) => read(text, mark),
        None => read(text, DecimalMark::Point).or_else(|| read(text, DecimalMark::Comma)),
    }
}

pub fn hint(text: &str, currency: Currency) -> FormatHint<DecimalMark> {
    if !text.contains(['.', ',']) {
        return FormatHint::None;
    }
    let text = without_currency(text, currency);
    match (read(text, DecimalMark::Point), read(text, DecimalMark::Comma)) {
        (Some(_), Some(_)) => FormatHint::Ambiguous,
        (Some(_), None) => FormatHint::Shows(DecimalMark::Point),
        (None, Some(_)) => FormatHint::Shows(DecimalMark::Comma),
        (None, None) => FormatHint::None,
    }
}

/// Only the installation's own currency is dropped, so that a sum in another is refused.
fn without_currency(text: &str, currency: Currency) -> &str {
    let symbols =
        SYMBOLS.iter().filter(|(_, codes)| codes.contains(currency.code())).map(|(symbol, _)| *symbol);
    let mut signs = symbols.chain([currency.code()]);
    signs.find_map(|sign| text.strip_prefix(sign).or(text.strip_suffix(sign))).unwrap_or(text).trim()
}

fn read(text: &str, mark: DecimalMark) -> Option<String> {
    let (decimal, other) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (sign, text) = match text.strip_prefix(['-', '−']).or(text.strip_suffix('-')) {
        Some(rest) => ("-", rest.trim()),
        None => ("", text.strip_prefix('+').or(text.strip_suffix('+')).unwrap_or(text).trim()),
    };
    let (text, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let groups: Vec<_> = whole.split([other, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’']).collect();
    let is_grouped_well = match &groups[..] {
        [first, middle @ .., last] => {
            // India groups by two above the thousands.
            let all_have = |length| middle.iter().all(|group| group.len() == length);
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && last.len() == 3
                && (all_have(3) || all_have(2))
        }
        _ => true,
    };
    let whole = groups.concat();
    let is_digits = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    let has_digits = whole.len() + fraction.len() > 0;
    (is_grouped_well && is_digits && has_digits && exponent.parse::<i32>().is_ok())
        .then(|| format!("{sign}0{whole}.{fraction}0e{exponent}"))
}

#[cfg(test)]
mod tests {
    use tariffa_domain::money::Quantity;

    use super::*;

    fn value(text: &str, mark: Option<DecimalMark>) -> Option<String> {
        Some(plain(text, mark, Currency::EUR)?.parse::<Quantity>().ok()?.to_string())
    }

    #[test]
    fn every_spelling_of_a_number_has_the_same_value() {
        for text in [
            "1234.5",
            "1234,5",
            "1,234.50",
            "1.234,50",
            "1 234,5",
            "1'234.5",
            "€ 1.234,5",
            "1234.5 EUR",
            "1.2345E+03",
        ] {
            assert_eq!(value(text, None).as_deref(), Some("1234.5"), "{text}");
        }
    }

    #[test]
    fn only_three_digits_after_one_mark_are_ambiguous() {
        let is_ambiguous = |text| matches!(hint(text, Currency::EUR), FormatHint::Ambiguous);
        assert!(["1,234", "999.000"].into_iter().all(is_ambiguous));
        assert!(!["0,234", "1234,567", "1,23", "1,234,567", "1234"].into_iter().any(is_ambiguous));
        assert_eq!(value("1,234", Some(DecimalMark::Point)).as_deref(), Some("1234"));
        assert_eq!(value("1,234", Some(DecimalMark::Comma)).as_deref(), Some("1.234"));
    }

    #[test]
    fn what_is_no_number_in_this_currency_is_refused() {
        for text in ["", ".", "1,2,3", "12 34", "$5", "5 GB", "1e", "-1"] {
            assert_eq!(value(text, None), None, "{text}");
        }
    }
}
