//! Counters of use.

use tariffa_domain::agreement::Allowance;

use crate::platform::prelude::*;

/// One meter's use in one period.
#[derive(Clone)]
pub struct Counter {
    pub subscription_id: SubscriptionId,
    pub period_start: Date,
    pub meter: String,
    pub used: Quantity,
    /// How much of `used` has been billed, or found to cost nothing.
    pub rated: Quantity,
    /// The parts of `used` and `rated` that lie beyond the yearly limit.
    pub over_limit: Quantity,
    pub rated_over_limit: Quantity,
    pub due_on: Option<Date>,
    pub last_day: Date,
    pub last_day_used: Quantity,
    /// Where PostgreSQL holds it, if it is stored. Good while the subscription's lock is held.
    pub row: Option<String>,
}

impl Counter {
    pub fn empty(subscription_id: SubscriptionId, period_start: Date, meter: String, day: Date) -> Self {
        Self {
            subscription_id,
            period_start,
            meter,
            used: Quantity::ZERO,
            rated: Quantity::ZERO,
            over_limit: Quantity::ZERO,
            rated_over_limit: Quantity::ZERO,
            due_on: None,
            last_day: day,
            last_day_used: Quantity::ZERO,
            row: None,
        }
    }

    pub fn billable(&self) -> Quantity {
        self.used.beyond(self.over_limit)
    }

    pub fn rated_billable(&self) -> Quantity {
        self.rated.beyond(self.rated_over_limit)
    }

    /// Returns a day's use that this row no longer holds, to be added to that day's own row.
    pub fn add(&mut self, day: Date, quantity: Quantity) -> Option<(Date, Quantity)> {
        self.used += quantity;
        match day.cmp(&self.last_day) {
            std::cmp::Ordering::Less => Some((day, quantity)),
            std::cmp::Ordering::Equal => {
                self.last_day_used += quantity;
                None
            }
            std::cmp::Ordering::Greater => Some((
                std::mem::replace(&mut self.last_day, day),
                std::mem::replace(&mut self.last_day_used, quantity),
            )),
        }
    }
}

/// One figure of one period's counters for each allowance, in their order.
pub fn quantities<'a>(
    allowances: &[Allowance],
    counters: impl Iterator<Item = &'a Counter> + Clone,
    figure: impl Fn(&Counter) -> Quantity,
) -> Vec<Quantity> {
    let of = |allowance: &Allowance| {
        counters.clone().find(|counter| counter.meter == *allowance.meter).map(&figure)
    };
    allowances.iter().map(|allowance| of(allowance).unwrap_or_default()).collect()
}
