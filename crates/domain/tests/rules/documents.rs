use proptest::prelude::*;
use tariffa_domain::{
    agreement::total_price,
    calendar::{Months, Period},
    contract::Share,
    currency::Currency,
    document::{Line, Pricing},
    invoice::{Charge, Document, TaxRule},
    money::{Money, Quantity},
};
use time::macros::date;

use crate::{cents, read, seeded};

fn line(amount: Money, rate: &str) -> Line {
    Line {
        description: "Sample".into(),
        quantity: Quantity::ONE,
        unit_price: amount.into(),
        amount,
        tax_rate: read(rate),
        period_start: Some(date!(2027 - 04 - 01)),
        period_end: Some(date!(2027 - 05 - 01)),
    }
}

fn pricing(prices_include_tax: bool) -> Pricing {
    Pricing { currency: Currency::EUR, prices_include_tax }
}

#[test]
fn included_tax_is_taken_out_of_the_total() {
    let totals = pricing(true).totals(&[line(cents(68376), "22")]);
    assert_eq!((totals.net, totals.tax, totals.total), (cents(56046), cents(12330), cents(68376)));
}

#[test]
fn added_tax_is_computed_once_per_rate() {
    let totals = pricing(false).totals(&vec![line(cents(1003), "22"); 3]);
    assert_eq!((totals.tax, totals.total), (cents(662), cents(3671)));
}

#[test]
fn an_exempt_customer_pays_the_net_price() {
    let mut lines = [line(cents(12200), "22")];
    pricing(true).exempt(&mut lines);
    let totals = pricing(true).totals(&lines);
    assert_eq!((totals.tax, totals.total), (cents(0), cents(10000)));
}

#[test]
fn unused_days_are_counted_from_the_end_date() {
    let unused = |date| line(cents(3000), "0").unused_from(date, Currency::EUR);
    assert_eq!(unused(date!(2027 - 04 - 21)), cents(1000));
    assert_eq!(unused(date!(2027 - 03 - 01)), cents(3000));
    assert_eq!(unused(date!(2027 - 05 - 01)), cents(0));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_price_equals_whole_cent_arithmetic(
        fee in 0..10_000_000i64, options in prop::collection::vec(0..100_000i64, 0..8), months in 1..=60i64,
    ) {
        let total =
            total_price(cents(fee), options.iter().map(|fee| cents(*fee)), Months::try_from(months).unwrap());
        prop_assert_eq!(total, cents((fee + options.iter().sum::<i64>()) * months));
    }

    #[test]
    fn credits_in_any_pieces_never_exceed_the_invoice_and_end_at_its_total(
        amounts in prop::collection::vec(
            (1..100_000i64, prop::sample::select(&["0", "5.5", "22", "27"])),
            1..6,
        ),
        pieces in prop::collection::vec((0..6usize, 1..60_000i64), 0..20),
        included: bool,
    ) {
        let lines: Vec<_> = amounts.iter().map(|(amount, rate)| line(cents(*amount), rate)).collect();
        let (pricing, mut credited) = (pricing(included), vec![Money::ZERO; lines.len()]);
        let invoice = pricing.totals(&lines);
        let (mut total, mut tax) = (Money::ZERO, Money::ZERO);
        for (index, amount) in pieces {
            let index = index % lines.len();
            let mut piece = vec![Money::ZERO; lines.len()];
            piece[index] = cents(amount);
            let note = pricing.credit(&lines, &credited, &piece);
            prop_assert_eq!(note.is_ok(), credited[index] + piece[index] <= lines[index].amount);
            if let Ok(note) = note {
                prop_assert!(note.net >= Money::ZERO && note.tax >= Money::ZERO);
                credited[index] += piece[index];
                (total, tax) = (total + note.total, tax + note.tax);
                prop_assert!(total <= invoice.total);
            }
        }
        let rest: Vec<_> = lines.iter().zip(&credited).map(|(line, gone)| line.amount - *gone).collect();
        let last = pricing.credit(&lines, &credited, &rest).unwrap();
        prop_assert_eq!((total + last.total, tax + last.tax), (invoice.total, invoice.tax));
    }
}

#[test]
fn one_builder_prices_fees_overage_and_items_for_taxed_and_exempt_buyers() {
    let period = Period { start: date!(2027 - 01 - 22), end: date!(2027 - 02 - 01) };
    let share = Share::Days { days: 10, out_of: 31, months: Months::ONE };
    let (units, unit_price) = (read("900"), read("0.10"));
    let charges = [
        Charge::Fee { name: "Fibre".into(), monthly_fee: read("37.82"), quantity: 1, period, share },
        Charge::Overage {
            name: "Data".into(),
            units,
            unit_price,
            amount: read("24.40"),
            capped: true,
            remark: None,
            period,
        },
        Charge::Item {
            description: "Book".into(),
            quantity: read("2"),
            unit_price: read("5.20"),
            tax_rate: Some(read("4")),
        },
    ];
    let pricing = Pricing { currency: Currency::EUR, prices_include_tax: true };
    let build = |exempt| Document::invoice(pricing, TaxRule { rate: read("22"), exempt }, &charges);

    let taxed = build(false);
    assert_eq!(taxed.lines[0].description, "Fibre (10 of 31 days)");
    assert_eq!((taxed.lines[1].quantity, taxed.lines[1].unit_price), (read("1"), read("24.40")));
    assert_eq!((taxed.totals.net, taxed.totals.tax), (read("40.00"), read("7.00")));
    assert_eq!((build(true).totals.total, build(true).totals.tax), (read("40.00"), Money::ZERO));
}
