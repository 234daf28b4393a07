//! The model of what one subscription's use costs.

use std::{collections::BTreeMap, ops::Range};

use rand::prelude::*;
use rust_decimal::{Decimal, RoundingStrategy};
use tariffa_e2e::{Value, json};
use time::Date;

use super::fees::{Agreed, Subscription, days};
use crate::money::{decimal, simulation::model::Cents};

const FIRST_TIER: i64 = 40;
const FLAT_FEE: Cents = 25;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tariff {
    included: i64,
    /// Up to [`FIRST_TIER`] extra units, and beyond it.
    prices: [Cents; 2],
    by_volume: bool,
    pub is_prepaid: bool,
}

impl Tariff {
    pub fn any(random: &mut StdRng) -> Self {
        let (included, prices) =
            (random.random_range(0..60), [random.random_range(10..20), random.random_range(2..9)]);
        Self { included, prices, by_volume: random.random_bool(0.5), is_prepaid: random.random_bool(0.5) }
    }

    pub fn allowance(self) -> Value {
        let [first, rest] = self.prices.map(decimal);
        let tiers = json!([
            { "up_to": FIRST_TIER, "unit_price": first },
            { "unit_price": rest, "flat_fee": decimal(FLAT_FEE) },
        ]);
        let mode = if self.by_volume { "volume" } else { "graduated" };
        json!({ "meter": "requests", "included": self.included, "tiers": tiers, "tier_mode": mode })
    }

    fn cost(self, extra: Decimal) -> Decimal {
        let ([first, rest], [edge, flat]) =
            (self.prices.map(Decimal::from), [FIRST_TIER, FLAT_FEE].map(Decimal::from));
        match self.by_volume {
            _ if extra <= edge => extra.max(Decimal::ZERO) * first,
            true => extra * rest + flat,
            false => edge * first + (extra - edge) * rest + flat,
        }
    }
}

pub fn whole_cents(exact: Decimal) -> Cents {
    exact.round_dp_with_strategy(0, RoundingStrategy::MidpointAwayFromZero).try_into().unwrap()
}

/// Units by day.
#[derive(Default)]
pub struct Use(pub BTreeMap<Date, i64>);

impl Use {
    /// The period that holds `day`, and its cost in cents before rounding.
    pub fn period(&self, subscription: &Subscription, day: Date) -> (Range<Date>, Decimal) {
        let history = &subscription.history;
        let agreed = history.iter().rfind(|(since, _)| *since <= day).unwrap().1;
        let month = || agreed.month(day).start.max(agreed.anchor)..agreed.month(day).end;
        let whole = if day < subscription.paid_from { history[0].0..subscription.paid_from } else { month() };
        let rules = |it: &Agreed| {
            (it.anchor, it.plan.calendar(), it.plan.tariff, it.plan.tariff.included * it.plan.quantity)
        };
        let mut period = whole.clone();
        for pair in history.windows(2).filter(|pair| rules(&pair[0].1) != rules(&pair[1].1)) {
            match pair[1].0 {
                change if change <= day => period.start = period.start.max(change),
                change => period.end = period.end.min(change),
            }
        }
        let (plan, used) = (agreed.plan, self.0.range(period.clone()).map(|(_, units)| units).sum::<i64>());
        let included =
            Decimal::from(plan.tariff.included * plan.quantity * days(&period)) / Decimal::from(days(&whole));
        (period, plan.tariff.cost(Decimal::from(used) - included.round_dp(6)))
    }

    pub fn total_cost(&self, subscription: &Subscription) -> Cents {
        let periods = self.0.keys().map(|day| self.period(subscription, *day));
        let costs: BTreeMap<_, _> = periods.map(|(period, cost)| (period.start, whole_cents(cost))).collect();
        costs.values().sum()
    }
}
