//! An event with its subscription, day and period.

use std::collections::HashMap;

use tariffa_domain::{agreement::Allowance, rating::Denial};
use tariffa_dto::usage::{RejectionCode, UsageEvent, VIEWS_METER};
use time::Duration;

use super::lookup::Target;
use crate::{
    platform::prelude::*,
    records::{
        agreements::UsageTerms,
        usage::{MeteredSubscription, StoredEvent, YearKey},
    },
};

/// How far ahead of ours a sender's clock may run.
const CLOCK_TOLERANCE: Duration = Duration::minutes(10);

/// An event whose subscription is known and locked.
pub struct ResolvedEvent<'a> {
    pub id: &'a str,
    pub meter: &'a str,
    pub quantity: Quantity,
    pub subscription: &'a MeteredSubscription,
    pub domain: Option<DomainId>,
    pub at: Timestamp,
    pub day: Date,
    pub terms: UsageTerms<'a>,
}

pub fn resolve_period<'a>(
    moment: &Moment,
    subscriptions: &'a HashMap<SubscriptionId, MeteredSubscription>,
    event: &'a UsageEvent,
    target: Target,
) -> Result<ResolvedEvent<'a>, RejectionCode> {
    let subscription = subscriptions.get(&target.subscription).ok_or(RejectionCode::UnknownSubscription)?;
    let blank = ResolvedEvent::blank(moment, subscription, &event.meter, event.at);
    Ok(ResolvedEvent { id: &event.id, quantity: event.quantity, domain: target.domain, ..blank })
}

pub fn is_in_future(moment: &Moment, at: Timestamp) -> bool {
    at.instant() > moment.now.instant() + CLOCK_TOLERANCE
}

impl<'a> ResolvedEvent<'a> {
    /// Without an id or a quantity, and now unless `at` is given.
    pub fn blank(
        moment: &Moment,
        subscription: &'a MeteredSubscription,
        meter: &'a str,
        at: Option<Timestamp>,
    ) -> Self {
        let day = at.map_or(moment.today, |at| moment.installation.time_zone.date_of(at));
        let (at, terms) = (at.unwrap_or(moment.now), subscription.agreements.usage_terms(day));
        Self { id: "", meter, quantity: Quantity::ZERO, subscription, domain: None, at, day, terms }
    }

    pub fn allowances(&self) -> &[Allowance] {
        &self.terms.allowances
    }

    pub fn stored(&self, denial: Option<Denial>) -> StoredEvent<'a> {
        let Self { id, meter, quantity, subscription, domain, at, day, .. } = *self;
        StoredEvent {
            id,
            meter,
            quantity,
            subscription: subscription.id,
            customer: subscription.customer_id,
            domain,
            at,
            day,
            denial,
        }
    }

    pub fn allowance_index(&self) -> Option<usize> {
        self.allowances().iter().position(|allowance| *allowance.meter == *self.meter)
    }

    pub fn yearly_limit(&self) -> Option<Quantity> {
        self.allowances()[self.allowance_index()?].yearly_limit
    }

    /// Whether the ceiling has changed since the event's period began.
    pub fn has_changed_ceiling(&self, moment: &Moment) -> bool {
        let day = self.subscription.ceiling_set_at.map(|at| moment.installation.time_zone.date_of(at));
        day.is_some_and(|day| day >= self.terms.period.start)
    }

    pub fn year_key(&self) -> YearKey<'a> {
        YearKey { subscription: self.subscription.id, meter: self.meter, year: self.day.year() }
    }

    pub fn period_key(&self) -> (SubscriptionId, Date) {
        (self.subscription.id, self.terms.period.start)
    }

    pub fn viewed_domain(&self) -> Option<DomainId> {
        self.domain.filter(|_| self.meter == VIEWS_METER)
    }

    /// `horizon` is the first day whose events are sure to be stored still.
    pub fn fault(&self, moment: &Moment, horizon: Option<Date>) -> Option<RejectionCode> {
        if self.allowance_index().is_none() && self.viewed_domain().is_none() {
            Some(RejectionCode::UnknownMeter)
        } else if is_in_future(moment, self.at) {
            Some(RejectionCode::InFuture)
        } else if horizon.is_some_and(|horizon| self.day < horizon) {
            Some(RejectionCode::TooOld)
        } else {
            (!self.subscription.runs_on(self.day)).then_some(RejectionCode::OutsideSubscription)
        }
    }
}
