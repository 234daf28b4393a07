//! Judging a batch's events one after another in memory, and saving what they add up to.

use std::collections::{BTreeMap, HashMap};

use tariffa_domain::rating::{Denial, amount_due, fits_ceiling, past_limit};
use tariffa_dto::usage::RejectionCode;

use super::{
    low_balance,
    notices::{self, ThresholdCrossing},
    resolved_event::ResolvedEvent,
    verdict::{Mode, Verdict},
};
use crate::{
    platform::prelude::*,
    records::usage::{
        self, Ceilings, Counter, DayKey, MeteredSubscription, Seen, StoredEvent, YearKey, quantities,
    },
};

/// The counters of one subscription's period, and what they read before this batch.
#[derive(Default)]
struct PeriodUse {
    counters: Vec<Counter>,
    before: Vec<Counter>,
}

#[derive(Default)]
pub struct Tally<'a> {
    seen: HashMap<(SubscriptionId, &'a str), Seen>,
    periods: HashMap<(SubscriptionId, Date), PeriodUse>,
    years: HashMap<YearKey<'a>, Quantity>,
    /// Of the subscriptions whose ceiling has changed since one of these periods began.
    ceilings: Ceilings,
    horizon: Option<Date>,
    /// The prepaid balances that this batch has drawn on.
    balances: HashMap<SubscriptionId, Money>,
    events: Vec<StoredEvent<'a>>,
    /// Refused authorizations that are now reported as having happened all the same.
    overruled: Vec<StoredEvent<'a>>,
    days: BTreeMap<DayKey, Quantity>,
    views: BTreeMap<(DomainId, CustomerId), Quantity>,
}

impl<'a> Tally<'a> {
    pub async fn load(tx: &mut Tx, resolved: &[&ResolvedEvent<'a>]) -> Result<Self> {
        let mut tally = Self { horizon: tx.installation.usage_horizon(tx.today), ..Self::default() };
        for counter in usage::counters(&mut *tx, resolved.iter().map(|it| it.period_key()).collect()).await? {
            let period = tally.periods.entry((counter.subscription_id, counter.period_start)).or_default();
            period.before.push(counter.clone());
            period.counters.push(counter);
        }
        let zone = &tx.installation.time_zone;
        let changed = resolved.iter().filter(|it| {
            it.subscription.ceiling_set_at.is_some_and(|at| zone.date_of(at) >= it.terms.period.start)
        });
        let changed: Vec<_> = changed.map(|it| it.subscription.id.0).collect();
        if !changed.is_empty() {
            tally.ceilings = Ceilings::load(&mut *tx, &changed).await?;
        }
        let limited = resolved.iter().filter(|it| it.yearly_limit().is_some());
        tally.years = usage::yearly_use(tx, limited.map(|it| it.year_key()).collect()).await?;
        Ok(tally)
    }

    pub async fn check_duplicates(&mut self, tx: &mut Tx, resolved: &[&ResolvedEvent<'a>]) -> Result<()> {
        let keys: Vec<_> = resolved.iter().map(|it| (it.subscription.id, it.event.id.as_str())).collect();
        self.seen.extend(usage::seen(tx, &keys).await?.into_iter().map(|(index, seen)| (keys[index], seen)));
        Ok(())
    }

    pub fn new_events(&self) -> usize {
        self.events.len()
    }

    pub fn judge(&mut self, moment: &Moment, resolved: &'a ResolvedEvent<'a>, mode: Mode) -> Verdict {
        let key = (resolved.subscription.id, resolved.event.id.as_str());
        let earlier = self.seen.get(&key).copied();
        let refused_outright = mode == Mode::Authorize && !resolved.subscription.is_active(moment.today);
        let denial = match (earlier, resolved.fault(moment, self.horizon)) {
            (Some(Seen { denial: Some(denial), .. }), _) if mode == Mode::Authorize => {
                return Verdict::Denied(denial);
            }
            (Some(Seen { counted: true, .. }), _) => return Verdict::Duplicate,
            _ if refused_outright => Some(Denial::NotActive),
            (_, Some(code)) => return Verdict::Rejected(code),
            _ if mode == Mode::Authorize => self.denial(moment, resolved),
            _ => None,
        };
        if denial.is_none() && !self.count_and_draw(moment, resolved) {
            return Verdict::Rejected(RejectionCode::TooLarge);
        }
        self.seen.insert(key, Seen { counted: denial.is_none(), denial });
        let list = if earlier.is_some() { &mut self.overruled } else { &mut self.events };
        list.push(resolved.stored(denial));
        denial.map_or(Verdict::Counted, Verdict::Denied)
    }

    fn denial(&self, moment: &Moment, resolved: &ResolvedEvent<'a>) -> Option<Denial> {
        let (subscription, quantity) = (resolved.subscription, resolved.event.quantity);
        let this_year = self.years.get(&resolved.year_key()).copied().unwrap_or_default();
        if resolved.yearly_limit().is_some_and(|limit| this_year + quantity > limit) {
            return Some(Denial::YearlyLimit);
        }
        let (terms, index, used) = (&resolved.terms, resolved.allowance_index()?, self.used(resolved));
        let leeway = || self.ceilings.leeway(terms, moment.installation.currency);
        let ceiling = subscription.spend_ceiling.map(|ceiling| ceiling + leeway());
        if !fits_ceiling(&terms.allowances, &used, index, quantity, ceiling) {
            return Some(Denial::SpendCeiling);
        }
        // What is drawn is rounded, so the period's exact cost is held against the balance and the drawings.
        let funds = (terms.is_prepaid && !terms.in_grace).then(|| {
            self.balance(subscription)
                + amount_due(&terms.allowances, &used, None, moment.installation.currency)
        });
        (!fits_ceiling(&terms.allowances, &used, index, quantity, funds))
            .then_some(Denial::InsufficientBalance)
    }

    fn used(&self, resolved: &ResolvedEvent<'a>) -> Vec<Quantity> {
        let counters = self.periods.get(&resolved.period_key()).into_iter().flat_map(|it| &it.counters);
        quantities(resolved.allowances(), counters, Counter::billable)
    }

    fn balance(&self, subscription: &MeteredSubscription) -> Money {
        self.balances.get(&subscription.id).copied().unwrap_or(subscription.balance)
    }

    /// Prepaid use draws what it adds to its period's cost, so the drawings add up to that cost.
    fn count_and_draw(&mut self, moment: &Moment, resolved: &ResolvedEvent<'a>) -> bool {
        let ResolvedEvent { subscription, terms, .. } = resolved;
        if !terms.is_prepaid {
            return self.count(moment, resolved);
        }
        let due = |tally: &Self| {
            tally.ceilings.due(
                terms,
                subscription.spend_ceiling,
                &tally.used(resolved),
                moment.installation.currency,
            )
        };
        let (before, counted) = (due(self), self.count(moment, resolved));
        let drawn = due(self) - before;
        if !drawn.is_zero() {
            self.balances.insert(subscription.id, self.balance(subscription) - drawn);
        }
        counted
    }

    /// False if the counter cannot hold that much.
    fn count(&mut self, moment: &Moment, resolved: &ResolvedEvent<'a>) -> bool {
        let ResolvedEvent { event, subscription, day, .. } = *resolved;
        let period_start = resolved.terms.period.start;
        let counters = &mut self.periods.entry((subscription.id, period_start)).or_default().counters;
        let index = counters.iter().position(|counter| counter.meter == *event.meter).unwrap_or_else(|| {
            counters.push(Counter::empty(subscription.id, period_start, event.meter.to_string(), day));
            counters.len() - 1
        });
        let counter = &mut counters[index];
        if counter.used.checked_add(event.quantity).is_none() {
            return false;
        }
        counter.due_on.get_or_insert_with(|| subscription.next_rating(day.max(moment.today)));
        if let Some((day, quantity)) = counter.add(day, event.quantity) {
            *self
                .days
                .entry(DayKey {
                    subscription_id: subscription.id,
                    customer_id: subscription.customer_id,
                    day,
                    meter: event.meter.to_string(),
                })
                .or_default() += quantity;
        }
        let mut over_limit = Quantity::ZERO;
        if let Some(limit) = resolved.yearly_limit() {
            let this_year = self.years.entry(resolved.year_key()).or_default();
            over_limit = past_limit(limit, *this_year, event.quantity);
            *this_year += event.quantity;
        }
        counter.over_limit += over_limit;
        self.ceilings.count(
            resolved.period_key(),
            resolved.at,
            &event.meter,
            event.quantity.beyond(over_limit),
        );
        if let Some(domain) = resolved.viewed_domain() {
            *self.views.entry((domain, subscription.customer_id)).or_default() += event.quantity;
        }
        true
    }

    pub async fn save(
        self,
        tx: &mut Tx,
        subscriptions: &HashMap<SubscriptionId, MeteredSubscription>,
    ) -> Result<()> {
        let (mut changed, mut crossings) = (Vec::new(), Vec::new());
        for ((id, start), PeriodUse { counters, before }) in &self.periods {
            let subscription = &subscriptions[id];
            let moved = |(index, counter): &(usize, &Counter)| {
                before.get(*index).is_none_or(|old| old.used != counter.used)
            };
            changed.extend(
                counters
                    .iter()
                    .enumerate()
                    .filter(moved)
                    .map(|(_, counter)| (subscription.customer_id, counter)),
            );
            let terms = subscription.agreements.usage_terms(*start);
            let leeway = self.ceilings.leeway(&terms, tx.installation.currency);
            ThresholdCrossing::find(subscription, &terms, [before, counters], leeway, &mut crossings);
        }
        usage::save(tx, &self.events, &changed).await?;
        if !self.overruled.is_empty() {
            usage::count_after_all(tx, &self.overruled).await?;
        }
        self.ceilings.save(tx);
        usage::add_days_and_views(tx, self.days, self.views);
        for (id, balance) in self.balances {
            low_balance::save_balance(tx, &subscriptions[&id], balance).await?;
        }
        notices::give(tx, crossings).await
    }
}
