//! What usage costs, and whether more of it is allowed.
//!
//! A `used` slice holds one period's quantities in the order of the allowances.

use rust_decimal::Decimal;

use crate::{
    agreement::Allowance,
    currency::Currency,
    money::{Money, Quantity},
    tiers::tiered_cost,
    wire_enum,
};

wire_enum!(Denial {
    NotActive = "not_active" "The subscription is not active",
    SpendCeiling = "spend_ceiling" "The spend ceiling would be passed",
    YearlyLimit = "yearly_limit" "The yearly limit would be passed",
    InsufficientBalance = "insufficient_balance" "The prepaid balance does not cover it",
});

/// The shares of an allowance or ceiling, in per cent, at which the customer is told.
pub const THRESHOLDS: [u8; 2] = [80, 100];

/// The highest threshold that `used` has reached of `limit`, or zero.
pub fn threshold_reached(used: Decimal, limit: Decimal) -> u8 {
    let reached = |percent: &u8| !limit.is_zero() && used >= limit * Decimal::new((*percent).into(), 2);
    THRESHOLDS.into_iter().rev().find(reached).unwrap_or(0)
}

impl Allowance {
    /// Unrounded, so that many small events cost what one large one does.
    pub fn exact_overage(&self, used: Quantity) -> Decimal {
        let units = used.beyond(self.included);
        if self.tiers.is_empty() {
            units.decimal() * self.overage_price.decimal()
        } else {
            tiered_cost(&self.tiers, self.tier_mode.unwrap_or_default(), units)
        }
    }
}

/// The part of `quantity` that passes a yearly limit, of which `this_year` is used already.
pub fn past_limit(limit: Quantity, this_year: Quantity, quantity: Quantity) -> Quantity {
    (this_year + quantity).beyond(limit).min(quantity)
}

pub fn exact_overage(allowances: &[Allowance], used: &[Quantity]) -> Decimal {
    allowances.iter().zip(used).map(|(allowance, used)| allowance.exact_overage(*used)).sum()
}

/// Whether `quantity` more of the meter at `index` stays under the ceiling. Use that costs nothing
/// always does, even when other use has passed it.
pub fn fits_ceiling(
    allowances: &[Allowance],
    used: &[Quantity],
    index: usize,
    quantity: Quantity,
    ceiling: Option<Money>,
) -> bool {
    let Some(ceiling) = ceiling else { return true };
    let allowance = &allowances[index];
    let extra = allowance.exact_overage(used[index] + quantity) - allowance.exact_overage(used[index]);
    extra <= Decimal::ZERO || exact_overage(allowances, used) + extra <= ceiling.decimal()
}

/// What a period's overage comes to: each meter rounded once, and the sum capped.
pub fn amount_due(
    allowances: &[Allowance],
    used: &[Quantity],
    cap: Option<Money>,
    currency: Currency,
) -> Money {
    let sum: Money = allowances
        .iter()
        .zip(used)
        .map(|(allowance, used)| currency.round(allowance.exact_overage(*used)))
        .sum();
    cap.map_or(sum, |cap| sum.min(cap))
}

/// A part of a period during which one ceiling held.
#[derive(Debug, Clone, PartialEq)]
pub struct Stretch {
    pub ceiling: Option<Money>,
    /// From the period's start to this stretch's end.
    pub used: Vec<Quantity>,
}

/// What a period's overage comes to when its ceiling has changed. A ceiling holds for the use of
/// its own stretch: it takes back nothing that was due, and bills nothing that was let off.
pub fn due_over(allowances: &[Allowance], stretches: &[Stretch], currency: Currency) -> Money {
    let (mut due, mut cost_before) = (Money::ZERO, Money::ZERO);
    for Stretch { ceiling, used } in stretches {
        let cost = amount_due(allowances, used, None, currency);
        let uncapped = (due + cost - cost_before).max(Money::ZERO);
        (due, cost_before) = (ceiling.map_or(uncapped, |ceiling| uncapped.min(ceiling.max(due))), cost);
    }
    due
}

/// One meter's part of a bill.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct MeterCharge {
    pub index: usize,
    pub units: Quantity,
    pub amount: Money,
    /// The ceiling took some of the amount off.
    pub capped: bool,
}

/// What is still to be billed for a period that now stands at `used`, of which `rated` was rated
/// before. However late usage arrives, a period's bills add up to its [`amount_due`].
pub fn unbilled(
    allowances: &[Allowance],
    rated: &[Quantity],
    used: &[Quantity],
    cap: Option<Money>,
    currency: Currency,
) -> Vec<MeterCharge> {
    let left = amount_due(allowances, used, cap, currency) - amount_due(allowances, rated, cap, currency);
    let mut left = left.max(Money::ZERO);
    let mut charges = Vec::new();
    for (index, allowance) in allowances.iter().enumerate() {
        let units = used[index].beyond(rated[index].max(allowance.included));
        if units.is_zero() {
            continue;
        }
        let cost = |quantity| currency.round(allowance.exact_overage(quantity));
        let uncapped = (cost(used[index]) - cost(rated[index])).max(Money::ZERO);
        let amount = uncapped.min(left);
        left -= amount;
        charges.push(MeterCharge { index, units, amount, capped: amount < uncapped });
    }
    charges
}
