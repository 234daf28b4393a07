use tariffa_domain::{
    currency::Currency,
    money::{Amount, Money, Quantity, UnitPrice},
    text::{Email, Name},
};

use crate::read;

#[test]
fn json_numbers_are_read_without_a_float() {
    let quantity: Quantity = serde_json::from_str("123456789012345.000001").unwrap();
    assert_eq!(quantity.to_string(), "123456789012345.000001");
    assert_eq!(serde_json::from_str::<UnitPrice>("4e-4").unwrap().to_string(), "0.0004");
    assert_eq!(
        serde_json::to_string(&serde_json::from_str::<Amount>("1.8e1").unwrap()).unwrap(),
        "\"18.00\""
    );
}

#[test]
fn amounts_that_cannot_be_paid_are_refused() {
    for bad in ["-1", "1.001", "1e400", "1e28", "NaN", "", ".", "1_000", "1,000.50", "99999999999", "0x10"] {
        assert!(Amount::from_typed(bad).is_err(), "{bad} was accepted");
    }
    assert_eq!(Amount::from_typed(" 12,50 "), Amount::from_typed("12.5"));
}

#[test]
fn halves_round_away_from_zero_to_the_currency() {
    let round = |currency, exact| read::<Currency>(currency).round(read(exact));
    assert_eq!(round("EUR", "0.125"), read::<Money>("0.13"));
    assert_eq!(round("EUR", "-0.125"), read::<Money>("-0.13"));
    assert_eq!(round("jpy", "2.5"), read::<Money>("3"));
    assert_eq!(round("KWD", "1.0005"), read::<Money>("1.001"));
}

#[test]
fn text_that_could_break_a_header_is_refused() {
    for bad in [
        "a@example.com\r\nBcc: b@example.com",
        "a b@example.com",
        "a@b@example.com",
        "a@example",
        "<a>@example.com",
    ] {
        assert!(bad.parse::<Email>().is_err(), "{bad} was accepted");
    }
    for bad in ["two\nlines", "nul\0", "   ", "\u{202e}reversed"] {
        assert!(bad.parse::<Name>().is_err(), "{bad:?} was accepted");
    }
    assert_eq!(read::<Email>(" Ada@Example.com ").as_str(), "Ada@Example.com");
}

#[test]
fn a_typed_number_that_may_have_a_thousands_separator_is_refused() {
    use tariffa_domain::money::Quantity;

    for doubtful in ["1,000", "1.000", " 12.500 ", "1,234"] {
        assert!(Amount::from_typed(doubtful).is_err(), "{doubtful} was accepted");
        assert!(Quantity::from_typed(doubtful).is_err(), "{doubtful} was accepted");
    }
    for (typed, read) in [("0,125", "0.125"), ("1.125", "1.125"), ("1000,500", "1000.5"), ("1,50", "1.5")] {
        assert_eq!(Quantity::from_typed(typed).unwrap().to_string(), read);
    }
}

#[test]
fn a_typed_span_may_be_in_weeks_or_years() {
    use tariffa_domain::calendar::Span;

    for (typed, read) in [("10 Days", "10 days"), ("2 weeks", "14 days"), (" 1year", "12 months")] {
        assert_eq!(Span::from_typed(typed).unwrap().to_string(), read);
    }
    for bad in ["11 years", "0 days", "7", "days", "1.5 months"] {
        assert!(Span::from_typed(bad).is_err(), "{bad} was accepted");
    }
}
