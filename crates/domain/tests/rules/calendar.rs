use proptest::prelude::*;
use tariffa_domain::{
    calendar::{Months, Span, add_days, add_months},
    chasing::Chasing,
    contract::{Contract, Progress, Step},
    currency::Currency,
    kinds::{AllowanceReset, Billing},
    money::Money,
};
use time::{Date, macros::date};

use crate::{cents, read, seeded};

fn contract(starts_on: Date, months: i64, billing: Billing) -> Contract {
    Contract { starts_on, months: Months::try_from(months).unwrap(), billing }
}

fn any_date() -> impl Strategy<Value = Date> {
    (0..30_000i64).prop_map(|days| add_days(date!(2020 - 01 - 01), days))
}

fn any_contract() -> impl Strategy<Value = Contract> {
    (any_date(), 1..=60i64, prop::sample::select(Billing::ALL))
        .prop_map(|(start, months, billing)| contract(start, months, billing))
}

fn steps(contract: Contract, renews: bool, today: Date) -> Vec<Step> {
    let mut progress = Progress {
        started: false,
        ended: false,
        renews,
        ends_on: contract.first_term().end,
        billed_until: contract.starts_on,
    };
    std::iter::from_fn(|| progress.advance(contract, today)).collect()
}

#[test]
fn a_month_end_start_does_not_drift_after_february() {
    let starts: Vec<_> =
        steps(contract(date!(2027 - 01 - 31), 12, Billing::Monthly), false, date!(2027 - 04 - 30))
            .into_iter()
            .filter_map(|step| match step {
                Step::Bill(period, _) => Some(period.start.to_string()),
                _ => None,
            })
            .collect();
    assert_eq!(starts, ["2027-01-31", "2027-02-28", "2027-03-31", "2027-04-30"]);
}

#[test]
fn partial_calendar_months_are_prorated_by_days() {
    let contract = contract(date!(2027 - 04 - 21), 12, Billing::CalendarMonth);
    let cost = |from| contract.period_from(from).1.of(read("30.00"), Currency::EUR).to_string();
    assert_eq!(cost(date!(2027 - 04 - 21)), "10.00");
    assert_eq!(cost(date!(2027 - 05 - 01)), "30.00");
    assert_eq!(cost(date!(2028 - 04 - 01)), "20.00");
}

#[test]
fn retries_fall_one_three_and_seven_days_after_the_first_decline() {
    let first = date!(2027 - 03 - 01);
    let retry = |failures, today| Chasing::default().next_retry(first, failures, today);
    assert_eq!(retry(1, first), Some(date!(2027 - 03 - 02)));
    assert_eq!(retry(2, date!(2027 - 03 - 02)), Some(date!(2027 - 03 - 04)));
    assert_eq!(retry(3, date!(2027 - 03 - 04)), Some(date!(2027 - 03 - 08)));
    assert_eq!(retry(4, date!(2027 - 03 - 08)), None);
    assert_eq!(retry(2, date!(2027 - 03 - 20)), Some(date!(2027 - 03 - 21)));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn billing_periods_tile_time_across_renewals(contract in any_contract(), days in 0..4000i64) {
        let today = add_days(contract.starts_on, days);
        let mut covered = contract.starts_on;
        for step in steps(contract, true, today) {
            if let Step::Bill(period, _) = step {
                prop_assert_eq!(period.start, covered);
                prop_assert!(period.start <= today && period.days() > 0);
                covered = period.end;
            }
        }
        prop_assert!(covered > today);
    }

    #[test]
    fn a_term_that_does_not_renew_is_billed_to_its_end_and_no_further(contract in any_contract()) {
        let steps = steps(contract, false, date!(2200 - 01 - 01));
        let end = add_months(contract.starts_on, contract.months.count() as i32);
        let stops_there =
            matches!(steps[..], [Step::Activate, .., Step::Bill(last, _), Step::End] if last.end == end);
        prop_assert!(stops_there);
    }

    #[test]
    fn a_terms_periods_cost_exactly_its_price(contract in any_contract(), fee in 0..100_000i64) {
        let cost = |step| match step {
            Step::Bill(_, share) => share.of(cents(fee), Currency::EUR),
            _ => Money::ZERO,
        };
        let total: Money = steps(contract, false, date!(2200 - 01 - 01)).into_iter().map(cost).sum();
        prop_assert_eq!(total, cents(fee).times(contract.months.count()));
    }

    #[test]
    fn usage_periods_tile_time(
        contract in any_contract(), days in 0..4000i64, reset in prop::sample::select(AllowanceReset::ALL),
    ) {
        let day = add_days(contract.starts_on, days);
        let period = contract.usage_period(reset, day);
        prop_assert!(period.start <= day && day < period.end);
        prop_assert_eq!(contract.usage_period(reset, period.start), period);
        prop_assert_eq!(contract.usage_period(reset, period.last_day()), period);
        prop_assert_eq!(contract.usage_period(reset, period.end).start, period.end);
    }

    #[test]
    fn latest_start_is_the_last_date_whose_span_has_run_out(
        today in any_date(),
        count in 1..120u16,
        months: bool,
    ) {
        let span = if months { Span::Months(count) } else { Span::Days(count) };
        let start = span.latest_start(today);
        prop_assert!(span.after(start) <= today && span.after(add_days(start, 1)) > today);
    }
}
