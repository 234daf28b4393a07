//! What a call costs.

use rust_decimal::{Decimal, RoundingStrategy};

use crate::{
    currency::Currency,
    money::{Money, Quantity, Unbounded, UnitPrice},
};

pub const MAX_SECONDS: u32 = 86_400;

/// The meter of a plan's included minutes.
pub const MINUTES: &str = "minutes";

/// A sixtieth has no last digit. Rounded up this finely, a million calls still come to the exact sum's cent.
const COST_DECIMALS: u32 = 14;

const MINUTE: Decimal = Decimal::from_parts(60, 0, 0, false, 0);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Tariff {
    pub price_per_minute: UnitPrice,
    pub connect_fee: UnitPrice,
    /// The least that is billed.
    pub first_seconds: u32,
    pub step_seconds: u32,
    pub uses_included_minutes: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct PricedCall {
    pub billed_seconds: u32,
    /// The part of them that the plan includes.
    pub included_seconds: u32,
    /// What that takes from the allowance.
    pub minutes: Quantity,
    /// Not rounded to the currency.
    pub cost: Quantity,
}

impl Tariff {
    /// Each of the two increments is the other unless given, and both are a minute.
    pub fn increments(first: Option<u32>, step: Option<u32>) -> (u32, u32) {
        (first.or(step).unwrap_or(60), step.or(first).unwrap_or(60).max(1))
    }

    pub fn billed_seconds(&self, seconds: u32) -> u32 {
        let later = seconds.saturating_sub(self.first_seconds).next_multiple_of(self.step_seconds);
        if seconds == 0 { 0 } else { self.first_seconds + later }
    }

    pub fn price(&self, seconds: u32, minutes_left: Quantity) -> PricedCall {
        if seconds == 0 {
            return PricedCall::default();
        }
        let billed_seconds = self.billed_seconds(seconds);
        let left = if self.uses_included_minutes { minutes_left } else { Quantity::ZERO };
        let seconds_left = u32::try_from((left.decimal() * MINUTE).round_dp(3).floor()).unwrap_or(u32::MAX);
        let included_seconds = billed_seconds.min(seconds_left);
        // Rounded down, so that included calls never pass the allowance. The last takes what that has left.
        let minutes = match included_seconds == seconds_left {
            true => left,
            false => Quantity::computed((Decimal::from(included_seconds) / MINUTE).trunc_with_scale(9)),
        };
        let time =
            self.price_per_minute.decimal() * Decimal::from(billed_seconds - included_seconds) / MINUTE;
        let cost = time.round_dp_with_strategy(COST_DECIMALS, RoundingStrategy::AwayFromZero)
            + self.connect_fee.decimal();
        PricedCall { billed_seconds, included_seconds, minutes, cost: Quantity::computed(cost.normalize()) }
    }

    /// The longest call that `fits`, up to [`MAX_SECONDS`].
    pub fn longest_call(&self, minutes_left: Quantity, mut fits: impl FnMut(PricedCall) -> bool) -> u32 {
        let (mut fitting, mut too_long) = (0, MAX_SECONDS + 1);
        while too_long - fitting > 1 {
            let middle = u32::midpoint(fitting, too_long);
            if fits(self.price(middle, minutes_left)) { fitting = middle } else { too_long = middle }
        }
        fitting
    }
}

/// Divides `amount` in proportion to `costs`. The cents that rounding leaves go to the largest remainders.
pub fn share_out(amount: Money, costs: &[Decimal], currency: Currency) -> Vec<Money> {
    let (total, cent) = (costs.iter().sum::<Decimal>(), Decimal::new(1, currency.decimals()));
    let scale = if currency.round(total) == amount {
        Some(Decimal::ONE)
    } else {
        amount.decimal().checked_div(total)
    };
    let exact: Vec<_> = costs.iter().map(|cost| cost * scale.unwrap_or_default()).collect();
    let mut shares: Vec<_> = exact.iter().map(|share| share.trunc_with_scale(currency.decimals())).collect();
    let mut order: Vec<_> = (0..costs.len()).collect();
    order.sort_by_key(|&index| shares[index] - exact[index]);
    let mut left = amount.decimal() - shares.iter().sum::<Decimal>();
    for (place, &index) in (1..).zip(&order) {
        let extra = if place == order.len() { left } else { left.min(cent) };
        (shares[index], left) = (shares[index] + extra, left - extra);
    }
    shares.into_iter().map(Money::exact).collect()
}

/// `1:02:03`
pub fn clock_time(seconds: i64) -> String {
    format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}
