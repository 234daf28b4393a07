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
    pub event: &'a UsageEvent,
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
    let day = event.at.map_or(moment.today, |at| moment.installation.time_zone.date_of(at));
    let (at, terms) = (event.at.unwrap_or(moment.now), subscription.agreements.usage_terms(day));
    Ok(ResolvedEvent { event, subscription, domain: target.domain, at, day, terms })
}

impl<'a> ResolvedEvent<'a> {
    pub fn allowances(&self) -> &[Allowance] {
        &self.terms.allowances
    }

    pub fn stored(&self, denial: Option<Denial>) -> StoredEvent<'a> {
        let Self { event, subscription, domain, at, day, .. } = *self;
        StoredEvent {
            event,
            subscription: subscription.id,
            customer: subscription.customer_id,
            domain,
            at,
            day,
            denial,
        }
    }

    pub fn allowance_index(&self) -> Option<usize> {
        self.allowances().iter().position(|allowance| allowance.meter == self.event.meter)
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
        YearKey { subscription: self.subscription.id, meter: &self.event.meter, year: self.day.year() }
    }

    pub fn period_key(&self) -> (SubscriptionId, Date) {
        (self.subscription.id, self.terms.period.start)
    }

    pub fn viewed_domain(&self) -> Option<DomainId> {
        self.domain.filter(|_| self.event.meter.as_str() == VIEWS_METER)
    }

    /// `horizon` is the first day whose events are sure to be stored still.
    pub fn fault(&self, moment: &Moment, horizon: Option<Date>) -> Option<RejectionCode> {
        if self.allowance_index().is_none() && self.viewed_domain().is_none() {
            Some(RejectionCode::UnknownMeter)
        } else if self.at.instant() > moment.now.instant() + CLOCK_TOLERANCE {
            Some(RejectionCode::InFuture)
        } else if horizon.is_some_and(|horizon| self.day < horizon) {
            Some(RejectionCode::TooOld)
        } else {
            (!self.subscription.runs_on(self.day)).then_some(RejectionCode::OutsideSubscription)
        }
    }
}
