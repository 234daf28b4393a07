//! What a plan costs: its fees, and what a trial, a setup fee or a coupon does to them.

use tariffa_domain::{agreement::AgreedOption, calendar::Period, contract::prorate, discount::Discount};
use tariffa_dto::{
    catalog::Term,
    orders::{Order, Quote},
    plan_changes::PlanChange,
    subscriptions::Subscription,
};

use crate::prelude::*;

pub struct Plan<'a> {
    pub package_name: &'a str,
    pub months: Months,
    pub monthly_fee: Money,
    pub term_fee: Option<Money>,
    pub quantity: u32,
    pub options: &'a [AgreedOption],
}

macro_rules! plans {
    ($($record:ty),+) => {$(
        impl<'a> From<&'a $record> for Plan<'a> {
            fn from(it: &'a $record) -> Self {
                Self {
                    package_name: &it.package_name,
                    months: it.months,
                    monthly_fee: it.monthly_fee,
                    term_fee: it.term_fee,
                    quantity: it.quantity,
                    options: &it.options,
                }
            }
        }
    )+};
}

plans!(Order, PlanChange, Quote, Subscription);

impl Plan<'_> {
    fn counted(&self, name: &str) -> String {
        if self.quantity == 1 { name.to_owned() } else { format!("{name} × {}", self.quantity) }
    }

    /// `Fibre × 2`
    pub fn title(&self) -> String {
        self.counted(self.package_name)
    }

    /// With the options, and before any coupon.
    pub fn monthly_total(&self) -> Money {
        let whole = self.term_fee.unwrap_or(self.monthly_fee.times(self.months.count())).times(self.quantity);
        let options: Money = self.options.iter().map(|option| option.monthly_fee).sum();
        prorate(whole, 1, self.months.count().into(), shop().currency) + options.times(self.quantity)
    }

    /// The fee of the package and of each option.
    pub fn facts(&self) -> Facts {
        let all = |fee: Money| fee.times(self.quantity);
        let package = fee_text(self.months, all(self.monthly_fee), self.term_fee.map(all));
        self.options.iter().fold(Facts::new().with(&self.title(), package), |facts, option| {
            facts.with(&self.counted(&option.name), fee_text(self.months, all(option.monthly_fee), None))
        })
    }
}

/// `€9.00 a month`, or `€100.00 for 12 months`
pub fn fee_text(months: Months, monthly_fee: Money, term_fee: Option<Money>) -> String {
    match term_fee {
        Some(whole) => format!("{} for {}", format::money(whole), format::months(months)),
        None => format!("{} a month", format::money(monthly_fee)),
    }
}

/// `14 days free, €49.00 to set up`
pub fn term_extras(term: &Term) -> Option<String> {
    let trial = (term.trial_days > 0).then(|| format::counted(term.trial_days.into(), "day") + " free");
    let setup = format::money_if_any(term.setup_fee).map(|fee| fee + " to set up");
    let both: Vec<_> = trial.into_iter().chain(setup).collect();
    (!both.is_empty()).then(|| both.join(", "))
}

/// `20% off`, or `€5.00 off a month`
pub fn reduction_text(percent_off: Option<Percent>, amount_off: Option<Money>) -> String {
    match percent_off {
        Some(percent) => format!("{percent}% off"),
        None => format!("{} off a month", format::money(amount_off.unwrap_or_default())),
    }
}

/// What an order has besides its fees.
pub fn with_order_extras(
    facts: Facts,
    setup_fee: Money,
    coupon: Option<&Discount>,
    discount: Money,
) -> Facts {
    let facts = facts.maybe("Setup fee", format::money_if_any(setup_fee));
    let Some(coupon) = coupon else { return facts };
    let (off, months) =
        (reduction_text(coupon.percent_off, coupon.amount_off), format::months(coupon.months));
    let amount = two_lines(format::money(Money::ZERO - discount), format!("{off} for {months}"));
    facts.with(&format!("Coupon {}", coupon.code), amount)
}

/// A quote's receipt, down to its total.
pub fn quote_facts(quote: &Quote) -> Facts {
    let paid = Period { start: quote.trial_ends_on.unwrap_or(quote.starts_on), end: quote.ends_on };
    let is_taken_off = quote.prices_include_tax && quote.tax_treatment.and_then(|it| it.wording()).is_some();
    let label = super::total_label_for(paid, quote.months, quote.prices_include_tax)
        + if is_taken_off { ", before the tax is taken off" } else { "" };
    with_order_extras(Plan::from(quote).facts(), quote.setup_fee, quote.coupon.as_ref(), quote.discount)
        .with("Term", super::term_text(quote.months, quote.billing, quote.renews))
        .with("Start", format::date(quote.starts_on))
        .maybe("Free until", quote.trial_ends_on.map(format::date))
        .total(&label, format::money(quote.total))
}
