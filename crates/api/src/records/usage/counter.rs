//! A subscription as metering sees it, and its counters.

use tariffa_domain::{agreement::Allowance, calendar::Period, contract::Contract, kinds::SubscriptionStatus};

use crate::{platform::prelude::*, records::agreements::StoredAgreement};

pub struct MeteredSubscription {
    pub id: SubscriptionId,
    pub customer_id: CustomerId,
    pub agreed: StoredAgreement,
    pub status: SubscriptionStatus,
    pub renews: bool,
    pub starts_on: Date,
    pub ends_on: Date,
    pub billed_until: Date,
    pub spend_ceiling: Option<Money>,
    pub ceiling_set_at: Option<Timestamp>,
}

impl MeteredSubscription {
    fn contract(&self) -> Contract {
        self.agreed.contract(self.starts_on)
    }

    pub fn period(&self, day: Date) -> Period {
        self.contract().usage_period(self.agreed.allowance_reset, day)
    }

    pub fn is_in_grace(&self, period: Period) -> bool {
        self.contract().in_grace(period, self.agreed.overage_grace_months)
    }

    /// Goes by the dates, since the billing run may not yet have renewed or ended it.
    pub fn runs_on(&self, day: Date) -> bool {
        // Staff end a subscription part-way through a day, whose earlier use still counts.
        let cut_short = self.status == SubscriptionStatus::Ended && self.billed_until > self.ends_on;
        let open_ended = self.renews && self.status != SubscriptionStatus::Ended;
        self.starts_on <= day && (day < self.ends_on || open_ended || (cut_short && day == self.ends_on))
    }

    pub fn is_active(&self, today: Date) -> bool {
        self.status == SubscriptionStatus::Active && self.runs_on(today)
    }

    /// When use that is counted today is rated: with the current period, or monthly after the last.
    pub fn next_rating(&self, today: Date) -> Date {
        match self.status {
            SubscriptionStatus::Ended => self.contract().month_holding(today).end,
            _ => self.period(today).end,
        }
    }
}

/// One meter's use in one period.
#[derive(Clone, Deserialize)]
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
