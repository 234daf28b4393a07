//! The one place where charges become a document. Quotes, previews, invoices and credit notes all come
//! from here, so they cannot disagree.

use time::Date;

use crate::{
    Invalid,
    calendar::{Months, Period},
    contract::Share,
    currency::Currency,
    document::{Line, Pricing, Totals},
    money::{Money, Percent, Quantity, UnitPrice},
};

/// Something that a customer pays for.
#[derive(Debug, Clone, PartialEq)]
pub enum Charge {
    /// A package or an option, for one billing period.
    Fee { name: String, monthly_fee: Money, quantity: u32, period: Period, share: Share },
    /// Days that cost nothing.
    Trial { name: String, period: Period },
    /// Taken off the fees that stand just before it.
    Discount { name: String, amount: Money, period: Period },
    /// A line of an earlier document, as it stood there.
    Repeated(Line),
    /// Use beyond an allowance, as it was rated. `capped` if a spend ceiling has lowered the amount.
    Overage {
        name: String,
        units: Quantity,
        unit_price: UnitPrice,
        amount: Money,
        capped: bool,
        /// Why the amount is not the units times their price, if no ceiling is the reason.
        remark: Option<&'static str>,
        period: Period,
    },
    /// Written by staff, who may give it a tax rate of its own.
    Item { description: String, quantity: Quantity, unit_price: UnitPrice, tax_rate: Option<Percent> },
}

/// The tax that applies to a document on its day.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TaxRule {
    pub rate: Percent,
    /// The buyer pays net prices, and no tax.
    pub exempt: bool,
}

/// Lines, and totals that agree with them.
#[derive(Debug, Clone, PartialEq)]
pub struct Document {
    pub lines: Vec<Line>,
    pub totals: Totals,
}

impl Document {
    pub fn invoice(pricing: Pricing, tax: TaxRule, charges: &[Charge]) -> Self {
        Self::combined(pricing, [(tax, charges)])
    }

    /// One invoice for several sets of charges, each with its own tax.
    pub fn combined<'a>(pricing: Pricing, parts: impl IntoIterator<Item = (TaxRule, &'a [Charge])>) -> Self {
        let mut lines = Vec::new();
        for (tax, charges) in parts {
            let first = lines.len();
            lines.extend(charges.iter().map(|charge| charge.line(tax.rate, pricing.currency)));
            if tax.exempt {
                pricing.exempt(&mut lines[first..]);
            }
        }
        Self { totals: pricing.totals(&lines), lines }
    }

    /// Takes `amounts` off an invoice's `lines`, of which `credited` is already gone. With `from`, it
    /// is for that day and those after it.
    pub fn credit_note(
        pricing: Pricing,
        lines: &[Line],
        credited: &[Money],
        amounts: &[Money],
        from: Option<Date>,
    ) -> Result<Self, Invalid> {
        let parts = lines.iter().zip(amounts).filter(|(_, amount)| !amount.is_zero());
        Ok(Self {
            totals: pricing.credit(lines, credited, amounts)?,
            lines: parts.map(|(line, amount)| line.part(*amount, from)).collect(),
        })
    }
}

impl Charge {
    /// As it is priced, with or without tax.
    pub fn amount(&self, currency: Currency) -> Money {
        match self {
            Self::Fee { monthly_fee, quantity, share, .. } => {
                share.of(monthly_fee.times(*quantity), currency)
            }
            Self::Trial { .. } => Money::ZERO,
            Self::Discount { amount, .. } => Money::ZERO - *amount,
            Self::Repeated(line) => line.amount,
            Self::Overage { amount, .. } => *amount,
            Self::Item { quantity, unit_price, .. } => {
                currency.round(quantity.decimal() * unit_price.decimal())
            }
        }
    }

    pub(crate) fn line(&self, rate: Percent, currency: Currency) -> Line {
        let amount = self.amount(currency);
        // For an amount that no quantity times a price gives.
        let lump_sum = |description, period: Option<&Period>| Line {
            description,
            quantity: Quantity::ONE,
            unit_price: amount.into(),
            amount,
            tax_rate: rate,
            period_start: period.map(|period| period.start),
            period_end: period.map(|period| period.end),
        };
        match self {
            Self::Fee { name, monthly_fee, quantity, period, share } => {
                let counted = if *quantity == 1 { name.clone() } else { format!("{name} × {quantity}") };
                let part = |part: &str| lump_sum(format!("{counted} ({part})"), Some(period));
                match share {
                    Share::Months(months) => Line {
                        quantity: (months.count() * quantity).into(),
                        unit_price: (*monthly_fee).into(),
                        ..lump_sum(if *months == Months::ONE { name } else { &counted }.clone(), Some(period))
                    },
                    Share::Days { days, out_of, .. } if *days == period.days() => {
                        part(&format!("{days} of {out_of} days"))
                    }
                    Share::Days { .. } => part("rest of the month"),
                    Share::Closing { .. } => part("rest of the term"),
                }
            }
            Self::Trial { name, period } => lump_sum(format!("{name} (free trial)"), Some(period)),
            Self::Discount { name, period, .. } => lump_sum(name.clone(), Some(period)),
            Self::Repeated(line) => line.clone(),
            Self::Overage { name, units, capped: true, period, .. } => {
                lump_sum(format!("{name} ({units} units, limited by your spend ceiling)"), Some(period))
            }
            Self::Overage { name, units, remark: Some(remark), period, .. } => {
                lump_sum(format!("{name} ({units} units, {remark})"), Some(period))
            }
            Self::Overage { name, units, unit_price, period, .. } => {
                Line { quantity: *units, unit_price: *unit_price, ..lump_sum(name.clone(), Some(period)) }
            }
            Self::Item { description, quantity, unit_price, tax_rate } => Line {
                quantity: *quantity,
                unit_price: *unit_price,
                tax_rate: tax_rate.unwrap_or(rate),
                ..lump_sum(description.clone(), None)
            },
        }
    }
}
