//! Sums as Stripe counts them.

use rust_decimal::{Decimal, prelude::ToPrimitive};
use tariffa_domain::currency::Currency;

use crate::platform::prelude::*;

#[derive(Debug, PartialEq, Eq, Deserialize)]
pub struct StripeAmount {
    /// In Stripe's minor units, which are not always the currency's.
    pub amount: i64,
    /// In lower case.
    pub currency: String,
}

/// How many decimals Stripe's amounts imply, and how many of them may be other than zero.
fn decimals(currency: Currency) -> (u32, u32) {
    match (currency.code(), currency.decimals()) {
        ("ISK", _) => (2, 0),
        ("MGA", _) => (0, 0),
        (_, decimals) => (decimals, decimals.min(2)),
    }
}

fn max_units(currency: Currency) -> i64 {
    let digits = match currency.code() {
        "IDR" => 12,
        "COP" => 10,
        "INR" => 9,
        _ => 8,
    };
    10_i64.pow(digits) - 1
}

impl StripeAmount {
    /// `None` if it is in another currency, or finer than ours.
    pub fn money(&self, currency: Currency) -> Option<Money> {
        let exact = Decimal::new(self.amount, decimals(currency).0);
        let money = currency.round(exact);
        (self.currency.eq_ignore_ascii_case(currency.code()) && money.decimal() == exact).then_some(money)
    }

    /// Never rounds: a sum that Stripe cannot take exactly is refused, with the reason.
    pub fn of(money: Money, currency: Currency) -> Result<Self, String> {
        let (implied, usable) = decimals(currency);
        let refusal =
            |why: &str| format!("{money} {currency} cannot go by card: {why}. Use a bank transfer.");
        if currency.code() == "UGX" {
            // Stripe's documentation counts it both in whole shillings and in hundredths.
            return Err(refusal("this currency is not supported"));
        }
        if money.decimal().normalize().scale() > usable {
            return Err(refusal("it has more decimals than Stripe takes"));
        }
        let units = money.decimal().checked_mul(10_i64.pow(implied).into()).and_then(|units| units.to_i64());
        let amount =
            units.filter(|units| *units <= max_units(currency)).ok_or_else(|| refusal("it is too large"))?;
        Ok(Self { amount, currency: currency.code().to_lowercase() })
    }
}

/// For an account that is paid out in the same currency.
pub fn minimum(currency: Currency) -> Money {
    let hundredths = match currency.code() {
        "GBP" => 30,
        "AED" | "MYR" | "PLN" | "RON" => 200,
        "DKK" => 250,
        "NOK" | "SEK" => 300,
        "HKD" => 400,
        "MXN" | "THB" => 1_000,
        "CZK" => 1_500,
        "HUF" => 17_500,
        _ if currency.decimals() == 0 => 5_000,
        _ => 50,
    };
    currency.round(Decimal::new(hundredths, 2))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_reach_stripe_exactly_or_not_at_all() {
        for (money, currency, units) in [
            ("683.76", "EUR", Some(68_376)),
            ("999999.99", "EUR", Some(99_999_999)),
            ("1000000.00", "EUR", None),
            ("9999999999.99", "IDR", Some(999_999_999_999)),
            ("9999999.99", "INR", Some(999_999_999)),
            ("10000000.00", "INR", None),
            ("500", "JPY", Some(500)),
            ("175", "HUF", Some(17_500)),
            ("5", "ISK", Some(500)),
            ("5000.00", "MGA", Some(5_000)),
            ("5000.20", "MGA", None),
            ("5.120", "KWD", Some(5_120)),
            ("5.124", "KWD", None),
            ("5000", "UGX", None),
        ] {
            let sum = StripeAmount::of(money.parse().unwrap(), currency.parse().unwrap());
            assert_eq!(sum.as_ref().ok().map(|sum| sum.amount), units, "{money} {currency}");
            assert!(sum.into_iter().all(|sum| sum.money(currency.parse().unwrap()) == money.parse().ok()));
        }
    }

    #[test]
    fn the_minimum_depends_on_the_currency() {
        for (currency, least) in [("EUR", "0.50"), ("GBP", "0.30"), ("HUF", "175"), ("JPY", "50")] {
            assert_eq!(minimum(currency.parse().unwrap()), least.parse().unwrap(), "{currency}");
        }
    }
}
