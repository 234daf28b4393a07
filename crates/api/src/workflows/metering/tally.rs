//! Judging a batch's events one after another in memory, and saving what they add up to.

use std::{
    collections::{BTreeMap, HashMap},
    mem::take,
};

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
        self, Ceilings, Counter, DayKey, Judged, MeteredBalance, MeteredSubscription, Seen, StoredEvent,
        YearKey, quantities,
    },
};

pub type Subscriptions = HashMap<SubscriptionId, MeteredSubscription>;

/// The counters of one subscription's period, and what they read before this batch.
#[derive(Default)]
struct PeriodUse {
    counters: Vec<Counter>,
    before: Vec<Counter>,
}

/// How a batch leaves one subscription, for the next to start from.
pub struct Standing {
    pub period_start: Date,
    pub counters: Vec<Counter>,
    pub balance: Money,
}

#[derive(Default)]
pub struct Tally<'a> {
    seen: HashMap<(SubscriptionId, &'a str), Seen>,
    periods: HashMap<(SubscriptionId, Date), PeriodUse>,
    years: HashMap<YearKey<'a>, Quantity>,
    /// Of the subscriptions whose ceiling has changed since one of these periods began.
    ceilings: Ceilings,
    horizon: Option<Date>,
    balances: HashMap<SubscriptionId, MeteredBalance>,
    events: Vec<StoredEvent<'a>>,
    /// Refused authorizations that are now reported as having happened all the same.
    overruled: Vec<StoredEvent<'a>>,
    days: BTreeMap<DayKey, Quantity>,
    views: BTreeMap<(DomainId, CustomerId), Quantity>,
}

impl<'a> Tally<'a> {
    pub async fn load(tx: &mut Tx, resolved: &[&ResolvedEvent<'a>]) -> Result<Self> {
        let periods = resolved.iter().map(|it| it.period_key()).collect();
        let prepaid = resolved.iter().filter(|it| it.terms.is_prepaid).map(|it| it.subscription.id).collect();
        let (counters, balances) = usage::counters_and_balances(tx, periods, prepaid).await?;
        let horizon = tx.installation.usage_horizon(tx.today);
        let mut tally = Self { horizon, balances, ..Self::default() };
        tally.periods.extend(resolved.iter().map(|it| (it.period_key(), PeriodUse::default())));
        for counter in counters {
            let period = tally.periods.entry((counter.subscription_id, counter.period_start)).or_default();
            period.before.push(counter.clone());
            period.counters.push(counter);
        }
        let changed = resolved.iter().filter(|it| it.has_changed_ceiling(tx));
        let changed: Vec<_> = changed.map(|it| it.subscription.id.0).collect();
        if !changed.is_empty() {
            tally.ceilings = Ceilings::load(&mut *tx, &changed).await?;
        }
        let limited = resolved.iter().filter(|it| it.yearly_limit().is_some());
        tally.years = usage::yearly_use(tx, limited.map(|it| it.year_key()).collect()).await?;
        Ok(tally)
    }

    /// `None` if an event needs more than the standings hold.
    pub fn resume(
        moment: &Moment,
        resolved: &[ResolvedEvent<'a>],
        mut standings: HashMap<SubscriptionId, Standing>,
    ) -> Option<Self> {
        let mut tally = Self { horizon: moment.installation.usage_horizon(moment.today), ..Self::default() };
        for event in resolved {
            let id = event.subscription.id;
            if let Some(Standing { period_start, counters, balance }) = standings.remove(&id) {
                tally.periods.insert((id, period_start), PeriodUse { before: counters.clone(), counters });
                if event.terms.is_prepaid {
                    tally.balances.insert(id, MeteredBalance { before: balance, now: balance, row: None });
                }
            }
            let needs_more = event.yearly_limit().is_some() || event.has_changed_ceiling(moment);
            if needs_more || !tally.periods.contains_key(&event.period_key()) {
                return None;
            }
        }
        Some(tally)
    }

    pub async fn check_duplicates(&mut self, tx: &mut Tx, resolved: &[&ResolvedEvent<'a>]) -> Result<()> {
        let keys: Vec<_> = resolved.iter().map(|it| (it.subscription.id, it.id)).collect();
        self.seen.extend(usage::seen(tx, &keys).await?.into_iter().map(|(index, seen)| (keys[index], seen)));
        Ok(())
    }

    pub fn new_events(&self) -> usize {
        self.events.len()
    }

    pub fn judge(&mut self, moment: &Moment, resolved: &ResolvedEvent<'a>, mode: Mode) -> Verdict {
        let key = (resolved.subscription.id, resolved.id);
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

    pub fn denial(&self, moment: &Moment, resolved: &ResolvedEvent<'a>) -> Option<Denial> {
        let (subscription, quantity) = (resolved.subscription, resolved.quantity);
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

    /// What the period has left of the allowance of the event's meter, if it has one.
    pub fn allowance_left(&self, resolved: &ResolvedEvent<'a>) -> Option<Quantity> {
        let index = resolved.allowance_index()?;
        Some(resolved.allowances()[index].included.beyond(self.used(resolved)[index]))
    }

    /// For an event that is known to be new and sound. False if the counter cannot hold that much.
    pub fn add(&mut self, moment: &Moment, resolved: &ResolvedEvent<'a>) -> bool {
        let counted = self.count_and_draw(moment, resolved);
        self.events.extend(counted.then(|| resolved.stored(None)));
        counted
    }

    fn used(&self, resolved: &ResolvedEvent<'a>) -> Vec<Quantity> {
        let counters = self.periods.get(&resolved.period_key()).into_iter().flat_map(|it| &it.counters);
        quantities(resolved.allowances(), counters, Counter::billable)
    }

    fn balance(&self, subscription: &MeteredSubscription) -> Money {
        self.balances.get(&subscription.id).map_or(Money::ZERO, |balance| balance.now)
    }

    /// Prepaid use draws what it adds to its period's cost, so the drawings add up to that cost.
    pub fn count_and_draw(&mut self, moment: &Moment, resolved: &ResolvedEvent<'a>) -> bool {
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
            self.balances.entry(subscription.id).or_default().now -= drawn;
        }
        counted
    }

    /// False if the counter cannot hold that much.
    fn count(&mut self, moment: &Moment, resolved: &ResolvedEvent<'a>) -> bool {
        let ResolvedEvent { meter, quantity, subscription, day, .. } = *resolved;
        let period_start = resolved.terms.period.start;
        let counters = &mut self.periods.entry((subscription.id, period_start)).or_default().counters;
        let index = counters.iter().position(|counter| counter.meter == meter).unwrap_or_else(|| {
            counters.push(Counter::empty(subscription.id, period_start, meter.to_string(), day));
            counters.len() - 1
        });
        let counter = &mut counters[index];
        if counter.used.checked_add(quantity).is_none() {
            return false;
        }
        counter.due_on.get_or_insert_with(|| subscription.next_rating(day.max(moment.today)));
        if let Some((day, quantity)) = counter.add(day, quantity) {
            *self
                .days
                .entry(DayKey {
                    subscription_id: subscription.id,
                    customer_id: subscription.customer_id,
                    day,
                    meter: meter.to_string(),
                })
                .or_default() += quantity;
        }
        let mut over_limit = Quantity::ZERO;
        if let Some(limit) = resolved.yearly_limit() {
            let this_year = self.years.entry(resolved.year_key()).or_default();
            over_limit = past_limit(limit, *this_year, quantity);
            *this_year += quantity;
        }
        counter.over_limit += over_limit;
        self.ceilings.count(resolved.period_key(), resolved.at, meter, quantity.beyond(over_limit));
        if let Some(domain) = resolved.viewed_domain() {
            *self.views.entry((domain, subscription.customer_id)).or_default() += quantity;
        }
        true
    }

    fn crossings<'s>(&self, moment: &Moment, subscriptions: &'s Subscriptions) -> Vec<ThresholdCrossing<'s>> {
        let mut crossings = Vec::new();
        for ((id, start), PeriodUse { counters, before }) in &self.periods {
            let subscription = &subscriptions[id];
            let terms = subscription.agreements.usage_terms(*start);
            let leeway = self.ceilings.leeway(&terms, moment.installation.currency);
            ThresholdCrossing::find(subscription, &terms, [before, counters], leeway, &mut crossings);
        }
        crossings
    }

    pub async fn save(&mut self, tx: &mut Tx, subscriptions: &Subscriptions) -> Result<()> {
        let mut changed = Vec::new();
        for ((id, _), PeriodUse { counters, before }) in &self.periods {
            let moved = |(index, counter): &(usize, &Counter)| {
                before.get(*index).is_none_or(|old| old.used != counter.used)
            };
            let customer = subscriptions[id].customer_id;
            changed.extend(counters.iter().enumerate().filter(moved).map(|(_, counter)| (customer, counter)));
        }
        let crossings = self.crossings(tx, subscriptions);
        let drawn = column(self.balances.iter().filter(|(_, it)| it.now != it.before), |(id, it)| (*id, it));
        usage::save(tx, &self.events, &changed, &drawn).await?;
        if !self.overruled.is_empty() {
            usage::count_after_all(tx, &self.overruled).await?;
        }
        self.ceilings.save(tx);
        usage::add_days_and_views(tx, take(&mut self.days), take(&mut self.views));
        for (id, balance) in drawn {
            low_balance::tell(tx, &subscriptions[&id], balance).await?;
        }
        notices::give(tx, crossings).await
    }

    /// For a tally that was resumed. False if nothing was stored.
    pub async fn save_if_unchanged(
        &self,
        app: &'static App,
        moment: &Moment,
        subscriptions: &Subscriptions,
    ) -> Result<bool> {
        let has_news = self.balances.iter().any(|(id, it)| low_balance::is_news(&subscriptions[id], it))
            || !self.crossings(moment, subscriptions).is_empty();
        if has_news || !self.days.is_empty() {
            return Ok(false);
        }
        let judged = column(&self.periods, |((id, period_start), period)| Judged {
            subscription: &subscriptions[id],
            period_start: *period_start,
            before: &period.before,
            after: &period.counters,
            balance: self.balances.get(id),
        });
        usage::count_if_unchanged(app, &self.events, judged).await
    }

    pub fn into_standings(self) -> HashMap<SubscriptionId, Standing> {
        let standing = |((id, period_start), period): (_, PeriodUse)| {
            let balance = self.balances.get(&id).map_or(Money::ZERO, |it| it.now);
            (id, Standing { period_start, counters: period.counters, balance })
        };
        self.periods.into_iter().map(standing).collect()
    }
}
