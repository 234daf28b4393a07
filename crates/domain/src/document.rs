//! The arithmetic of invoices and credit notes.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use time::Date;

use crate::{
    Invalid,
    calendar::Period,
    crediting::discounts,
    currency::Currency,
    money::{Money, Percent, Quantity, UnitPrice, unbounded},
};

/// A line of an invoice or credit note. Its amount includes tax if the document's prices do.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Line {
    pub description: String,
    #[serde(deserialize_with = "unbounded")]
    pub quantity: Quantity,
    #[serde(deserialize_with = "unbounded")]
    pub unit_price: UnitPrice,
    pub amount: Money,
    pub tax_rate: Percent,
    pub period_start: Option<Date>,
    /// The first day after the period.
    pub period_end: Option<Date>,
}

impl Line {
    /// The part of the amount that pays for `date` and the days after it.
    pub fn unused_from(&self, date: Date, currency: Currency) -> Money {
        currency.round(self.exact_unused_from(date))
    }

    pub fn exact_unused_from(&self, date: Date) -> Decimal {
        match self.period_start.zip(self.period_end) {
            Some((start, end)) if date < end => {
                let (unused, whole) = (Period { start: date.max(start), end }, Period { start, end });
                self.amount.decimal() * Decimal::from(unused.days()) / Decimal::from(whole.days())
            }
            _ => Decimal::ZERO,
        }
    }

    /// A credit note's line for `amount` of this one. With `from`, it is for that day and those after it.
    pub fn part(&self, amount: Money, from: Option<Date>) -> Self {
        let period_start = self.period_start.map(|start| from.map_or(start, |from| from.max(start)));
        let line = Self { period_start, ..self.clone() };
        if amount == self.amount {
            line
        } else {
            Self { quantity: Quantity::ONE, unit_price: amount.into(), amount, ..line }
        }
    }
}

/// What one tax rate comes to on one document.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct TaxLine {
    pub rate: Percent,
    pub net: Money,
    pub tax: Money,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Totals {
    pub taxes: Vec<TaxLine>,
    pub net: Money,
    pub tax: Money,
    pub total: Money,
}

impl FromIterator<TaxLine> for Totals {
    fn from_iter<I: IntoIterator<Item = TaxLine>>(taxes: I) -> Self {
        let taxes: Vec<_> = taxes.into_iter().collect();
        let net = taxes.iter().map(|line| line.net).sum();
        let tax = taxes.iter().map(|line| line.tax).sum();
        Self { taxes, net, tax, total: net + tax }
    }
}

/// How one document's amounts are read.
#[derive(Debug, Clone, Copy)]
pub struct Pricing {
    pub currency: Currency,
    pub prices_include_tax: bool,
}

impl Pricing {
    /// Tax is computed once for each rate, on the sum of that rate's lines.
    pub fn totals(self, lines: &[Line]) -> Totals {
        self.totals_of(lines.iter().map(|line| (line.tax_rate, line.amount)))
    }

    fn totals_of(self, amounts: impl Iterator<Item = (Percent, Money)>) -> Totals {
        let mut sums = BTreeMap::<Percent, Money>::new();
        for (rate, amount) in amounts {
            *sums.entry(rate).or_default() += amount;
        }
        sums.into_iter().map(|(rate, sum)| self.split(rate, sum)).collect()
    }

    fn split(self, rate: Percent, sum: Money) -> TaxLine {
        if self.prices_include_tax {
            let net = self.currency.round(sum.decimal() / (Decimal::ONE + rate.fraction()));
            TaxLine { rate, net, tax: sum - net }
        } else {
            TaxLine { rate, net: sum, tax: self.currency.round(sum.decimal() * rate.fraction()) }
        }
    }

    /// Takes the tax out of the lines of an exempt customer, who pays the net price.
    pub fn exempt(self, lines: &mut [Line]) {
        let sum = |lines: &[Line]| lines.iter().map(|line| line.amount).sum::<Money>();
        let groups = discounts(lines);
        let was_free: Vec<_> =
            groups.iter().map(|(index, fees)| sum(&lines[fees.start..=*index]).is_zero()).collect();
        for line in lines.iter_mut() {
            if self.prices_include_tax {
                let net_price = line.unit_price.decimal() / (Decimal::ONE + line.tax_rate.fraction());
                line.unit_price = UnitPrice::new(net_price.round_dp(6)).unwrap_or(line.unit_price);
                line.amount = self.split(line.tax_rate, line.amount).net;
            }
            line.tax_rate = Percent::ZERO;
        }
        // Each line was rounded by itself, which must neither leave a cent to pay nor go below zero.
        for ((index, fees), was_free) in groups.into_iter().zip(was_free) {
            let (most, line) = (Money::ZERO - sum(&lines[fees]), &mut lines[index]);
            line.amount = if was_free { most } else { line.amount.max(most) };
            line.unit_price = line.amount.into();
        }
    }

    /// The totals of a credit note that takes `amounts` off an invoice's `lines`, of which
    /// `credited` is already gone. They are the difference between two running totals, so credit
    /// notes in any pieces add up to exactly the invoice.
    pub fn credit(self, lines: &[Line], credited: &[Money], amounts: &[Money]) -> Result<Totals, Invalid> {
        let rows = || lines.iter().zip(credited).zip(amounts);
        for (index, ((line, &gone), &amount)) in rows().enumerate() {
            let left = line.amount - gone;
            if amount < left.min(Money::ZERO) || amount > left.max(Money::ZERO) {
                return Err(Invalid(format!("line {} has only {left} left to credit", index + 1)));
            }
        }
        for (index, fees) in discounts(lines) {
            let group = || rows().take(index + 1).skip(fees.start);
            let left: Money = group().map(|((line, &gone), _)| line.amount - gone).sum();
            if !(Money::ZERO..=left).contains(&group().map(|(_, &amount)| amount).sum()) {
                return Err(Invalid(format!("only {left} is left to credit after the discount")));
            }
        }
        let before = self.totals_of(rows().map(|((line, &gone), _)| (line.tax_rate, gone)));
        let after = self.totals_of(rows().map(|((line, &gone), &amount)| (line.tax_rate, gone + amount)));
        Ok(after
            .taxes
            .into_iter()
            .zip(before.taxes)
            .map(|(after, before)| TaxLine {
                net: after.net - before.net,
                tax: after.tax - before.tax,
                ..after
            })
            .filter(|line| (line.net + line.tax).is_positive())
            .collect())
    }
}
