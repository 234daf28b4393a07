//! The periods in which use is counted, and what holds in each. A change of plan splits its period.

use std::borrow::Cow;

use tariffa_domain::{agreement::Allowance, calendar::Period, kinds::UsageBilling};

use super::history::{AgreementEntry, AgreementHistory};
use crate::platform::prelude::*;

/// What decides the cost of one period's use.
pub struct UsageTerms<'a> {
    pub subscription: SubscriptionId,
    pub period: Period,
    /// Prorated, if the period is only a part.
    pub allowances: Cow<'a, [Allowance]>,
    /// Its overage is free.
    pub in_grace: bool,
    pub is_prepaid: bool,
    /// What the period's earlier parts have taken of the spend ceiling.
    pub ceiling_used: Money,
}

/// Other changes, such as an added option, leave the period whole.
fn meters_alike(one: &AgreementEntry, other: &AgreementEntry) -> bool {
    let rules = |it: &AgreementEntry| (it.term_start, it.agreed.allowance_reset, it.agreed.usage_billing);
    rules(one) == rules(other)
        && one.agreed.prices_include_tax == other.agreed.prices_include_tax
        && one.agreed.has_calendar_of(&other.agreed)
        && one.agreed.meters == other.agreed.meters
}

impl AgreementHistory {
    /// The period that holds `day`, as it would be without any change of plan.
    pub fn whole_usage_period(&self, day: Date) -> Period {
        match self.key.trial_ends_on {
            Some(end) if day < end => Period { start: self.key.starts_on, end },
            _ => self.contract_on(day).usage_period(self.on(day).allowance_reset, day),
        }
    }

    fn part_holding(&self, mut period: Period, day: Date) -> Period {
        for (change, ..) in self.entries.changes().filter(|(_, before, after)| !meters_alike(before, after)) {
            if change <= day {
                period.start = period.start.max(change);
            } else {
                period.end = period.end.min(change);
            }
        }
        period
    }

    /// The period over which use on `day` counts against the allowances.
    pub fn usage_period(&self, day: Date) -> Period {
        self.part_holding(self.whole_usage_period(day), day)
    }

    pub fn usage_terms(&self, day: Date) -> UsageTerms<'_> {
        let whole = self.whole_usage_period(day);
        let period = self.part_holding(whole, day);
        let AgreementEntry { agreed, ceiling_used, .. } = self.entry_on(period.start);
        let mut allowances = Cow::from(&*agreed.meters);
        if period != whole {
            for allowance in allowances.to_mut() {
                allowance.included = allowance.included.prorated(period.days(), whole.days());
            }
        }
        let grace = agreed.overage_grace_months;
        UsageTerms {
            subscription: self.key.subscription,
            period,
            allowances,
            in_grace: grace > 0 && agreed.contract(self.paid_from()).in_grace(whole, grace),
            is_prepaid: agreed.usage_billing == UsageBilling::Prepaid,
            ceiling_used: if period.start > whole.start { *ceiling_used } else { Money::ZERO },
        }
    }
}
