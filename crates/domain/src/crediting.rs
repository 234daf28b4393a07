//! How much a credit note takes off each line, where a discount line has lowered what was paid.
//!
//! `left` holds what has not been credited of each line. It is negative for a discount.

use std::ops::Range;

use rust_decimal::Decimal;

use crate::{currency::Currency, document::Line, money::Money};

/// Each discount line's position, with those of the fees that it is taken off. They stand just before it.
pub(crate) fn discounts(lines: &[Line]) -> Vec<(usize, Range<usize>)> {
    let is_discount = |line: &Line| line.amount < Money::ZERO;
    let group = |index: usize| {
        let is_its_fee = |line: &&Line| !is_discount(line) && line.period_start == lines[index].period_start;
        (index, index - lines[..index].iter().rev().take_while(is_its_fee).count()..index)
    };
    (0..lines.len()).filter(|index| is_discount(&lines[*index])).map(group).collect()
}

/// Rounds what `exact` takes off each line. Fees and their discount are rounded together, so that the
/// credit follows from what was paid and not from the list price.
pub fn parts(
    lines: &[Line],
    left: &[Money],
    exact: impl Fn(&Line) -> Decimal,
    currency: Currency,
) -> Vec<Money> {
    let exact: Vec<_> =
        lines.iter().zip(left).map(|(line, &amount)| exact(&Line { amount, ..line.clone() })).collect();
    let mut amounts: Vec<_> = exact.iter().map(|amount| currency.round(*amount)).collect();
    for (index, fees) in discounts(lines) {
        // Two endless fractions can add up to just under a half cent.
        let net = currency.round(exact[fees.start..=index].iter().sum::<Decimal>().round_dp(12));
        let net = net.min(left[fees.start..=index].iter().copied().sum()).max(Money::ZERO);
        amounts[index] = (net - amounts[fees].iter().copied().sum()).clamp(left[index], Money::ZERO);
    }
    amounts
}

/// A fee that is credited in full takes its share of its discount along. A smaller amount is taken as it is.
pub fn take_discounts_along(lines: &[Line], left: &[Money], amounts: &mut [Money], currency: Currency) {
    for (index, fees) in discounts(lines) {
        let all: Money = left[fees.clone()].iter().copied().sum();
        let whole: Money = fees.filter(|fee| amounts[*fee] == left[*fee]).map(|fee| left[fee]).sum();
        if whole.is_positive() {
            amounts[index] = currency.round(left[index].decimal() * whole.decimal() / all.decimal());
        }
    }
}
