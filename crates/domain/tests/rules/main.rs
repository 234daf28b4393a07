mod allocation;
mod calendar;
mod calls;
mod documents;
mod history;
mod pricing;
mod rating;
mod values;
mod vat;

use proptest::{prelude::*, test_runner::RngSeed};
use rust_decimal::Decimal;
use tariffa_domain::money::Money;

fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(20_270_131), failure_persistence: None, ..Default::default() }
}

fn read<T: std::str::FromStr<Err: std::fmt::Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

fn cents(count: i64) -> Money {
    Money::exact(Decimal::new(count, 2))
}
