use proptest::prelude::*;
use rust_decimal::Decimal;
use tariffa_domain::{
    calls::{MAX_SECONDS, Tariff, share_out},
    dialling::{DialPlan, Prefix},
    money::{Money, Quantity},
    rate_deck::{DeckBuilder, GroupTariff},
};
use time::{Date, macros::date};

use crate::{read, seeded};

fn tariff(price: &str, first_seconds: u32, step_seconds: u32, connect_fee: &str) -> Tariff {
    let (price_per_minute, connect_fee) = (read(price), read(connect_fee));
    Tariff { price_per_minute, connect_fee, first_seconds, step_seconds, uses_included_minutes: true }
}

fn plan(calling_code: &str, trunk_prefix: Option<&str>, exit_code: Option<&str>) -> DialPlan {
    let (trunk_prefix, exit_code) = (trunk_prefix.map(String::from), exit_code.map(String::from));
    DialPlan { calling_code: calling_code.into(), trunk_prefix, exit_code, national_length: 10 }
}

#[test]
fn a_call_costs_its_increments_and_one_connect_fee() {
    let (by_second, by_six) = (tariff("0.12", 60, 1, "0.05"), tariff("0.02", 30, 6, "0"));
    let cases = [
        (by_second, 5, "0", 60, "0.17"),
        (by_second, 61, "0", 61, "0.172"),
        (by_second, 0, "0", 0, "0"),
        (by_six, 31, "0", 36, "0.012"),
        (by_second, 90, "1", 90, "0.11"),
        (by_second, 90, "2", 90, "0.05"),
        (Tariff { uses_included_minutes: false, ..by_second }, 90, "2", 90, "0.23"),
    ];
    for (tariff, seconds, minutes_left, billed, cost) in cases {
        let call = tariff.price(seconds, read(minutes_left));
        assert_eq!((call.billed_seconds, call.cost), (billed, read(cost)), "{seconds} s of {tariff:?}");
    }
}

#[test]
fn national_and_international_spellings_are_one_number() {
    let (britain, italy) = (plan("44", Some("0"), None), plan("39", None, None));
    let america = plan("1", Some("1"), Some("011"));
    let cases: [(_, &[_], _); 9] = [
        (&britain, &["07700 900123", "+44 (0)7700 900123", "00447700900123"], Some("447700900123")),
        (&britain, &["447700900123", "(07700) 900-123"], Some("447700900123")),
        (&italy, &["06 6988 0000", "+39 06 6988 0000", "390669880000"], Some("390669880000")),
        (&italy, &["347 000 0000", "0039 347 000 0000"], Some("393470000000")),
        (&america, &["202-555-0143", "1 (202) 555-0143", "+1.202.555.0143"], Some("12025550143")),
        (&america, &["011 44 7700 900123"], Some("447700900123")),
        (&britain, &["999", "*999#"], Some("short:999")),
        (&britain, &["7946 0000", "+", "", "anonymous", "+0 123 456 789"], None),
        (&britain, &["+44 7700 900123 456789", "s"], None),
    ];
    for (plan, spellings, number) in cases {
        for spelling in spellings {
            assert_eq!(Prefix::of_dialled(spelling, Some(plan)), number.map(read), "{spelling}");
        }
    }
}

#[test]
fn the_longest_prefix_in_force_on_the_day_gives_the_rate() {
    let (may, june) = (date!(2027 - 05 - 01), date!(2027 - 06 - 01));
    let mut deck = DeckBuilder::default();
    let versions = [
        (Date::MIN, &[("44", "0.02"), ("447", "0.10"), ("1", "0.01")][..], false),
        (may, &[("447", "0.08")], false),
        (june, &[("44", "0.03")], true),
    ];
    for (from, rates, replaces_all) in versions {
        for (prefix, price) in rates {
            let rate = GroupTariff { group: String::new(), tariff: tariff(price, 60, 60, "0") };
            deck.add(read(prefix), from, Some(rate));
        }
        deck.end_version(replaces_all.then_some(from));
    }
    let deck = deck.build();
    let cases = [
        ("447700900123", date!(2027 - 04 - 30), Some("0.10")),
        ("447700900123", may, Some("0.08")),
        ("442079460000", may, Some("0.02")),
        ("447700900123", june, Some("0.03")),
        ("12025550143", may, Some("0.01")),
        ("12025550143", june, None),
        ("short:447", may, None),
    ];
    for (number, day, price) in cases {
        let found = deck.rate(read(number), day).map(|(_, rate)| rate.tariff.price_per_minute);
        assert_eq!(found, price.map(read), "{number} on {day}");
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_longest_call_fits_and_one_more_second_does_not(
        first in 0..120u32, step in 1..120u32, price in 1..9999u32, budget in 0..5000u32, left in 0..30u32,
    ) {
        let tariff = tariff(&format!("0.{price:04}"), first, step, "0.05");
        let (budget, left) = (Decimal::new(budget.into(), 2), read::<Quantity>(&left.to_string()));
        let longest = tariff.longest_call(left, |call| call.cost.decimal() <= budget);
        prop_assert!(tariff.price(longest, left).cost.decimal() <= budget);
        prop_assert!(longest == MAX_SECONDS || tariff.price(longest + 1, left).cost.decimal() > budget);
    }

    #[test]
    fn the_groups_add_up_to_the_rounded_total_and_each_is_within_a_cent(
        costs in prop::collection::vec(0..5_000_000i64, 1..12),
    ) {
        let currency: tariffa_domain::currency::Currency = read("EUR");
        let costs: Vec<_> = costs.into_iter().map(|cost| Decimal::new(cost, 6)).collect();
        let total = currency.round(costs.iter().sum());
        let shares = share_out(total, &costs, currency);
        prop_assert_eq!(shares.iter().copied().sum::<Money>(), total);
        for (share, cost) in shares.iter().zip(&costs) {
            prop_assert!((share.decimal() - cost).abs() < Decimal::new(1, 2));
        }
    }
}
