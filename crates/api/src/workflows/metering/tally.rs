//! Judging a batch's events one after another in memory, and saving what they add up to.

use std::collections::{BTreeMap, HashMap};

use tariffa_domain::rating::{Denial, fits_ceiling, past_limit};
use tariffa_dto::usage::RejectionCode;

use super::{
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
            it.subscription.ceiling_set_at.is_some_and(|at| zone.date_of(at) >= it.period_start)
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
        if denial.is_none() && !self.count(moment, resolved) {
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
        let allowances = resolved.allowances();
        let counters = self
            .periods
            .get(&(subscription.id, resolved.period_start))
            .into_iter()
            .flat_map(|it| &it.counters);
        let used = quantities(allowances, counters, Counter::billable);
        let ceiling = subscription
            .spend_ceiling
            .map(|ceiling| ceiling + self.forgiven(moment, subscription, resolved.period_start));
        let fits = fits_ceiling(allowances, &used, resolved.allowance_index()?, quantity, ceiling);
        (!fits).then_some(Denial::SpendCeiling)
    }

    fn forgiven(&self, moment: &Moment, subscription: &MeteredSubscription, period_start: Date) -> Money {
        let currency = moment.installation.currency;
        self.ceilings.forgiven(
            (subscription.id, period_start),
            &subscription.agreements.on(period_start).allowances,
            currency,
        )
    }

    /// False if the counter cannot hold that much.
    fn count(&mut self, moment: &Moment, resolved: &ResolvedEvent<'a>) -> bool {
        let ResolvedEvent { event, subscription, day, period_start, .. } = *resolved;
        let counters = &mut self.periods.entry((subscription.id, period_start)).or_default().counters;
        let index = counters.iter().position(|counter| counter.meter == *event.meter).unwrap_or_else(|| {
            counters.push(Counter {
                subscription_id: subscription.id,
                period_start,
                meter: event.meter.to_string(),
                used: Quantity::ZERO,
                rated: Quantity::ZERO,
                over_limit: Quantity::ZERO,
                rated_over_limit: Quantity::ZERO,
                due_on: None,
                last_day: day,
                last_day_used: Quantity::ZERO,
                row: None,
            });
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
            let forgiven = self.forgiven(tx, subscription, *start);
            ThresholdCrossing::find(subscription, *start, [before, counters], forgiven, &mut crossings);
        }
        usage::save(tx, &self.events, &changed).await?;
        if !self.overruled.is_empty() {
            usage::count_after_all(tx, &self.overruled).await?;
        }
        self.ceilings.save(tx);
        usage::add_days_and_views(tx, self.days, self.views);
        notices::give(tx, crossings).await
    }
}
