//! Counting a batch of events in one transaction.
//!
//! The subscriptions' row locks make this exact across nodes: whoever holds one sees every
//! earlier event and counter of that subscription, so each decision is made in memory.

use std::{
    collections::{BTreeMap, HashMap},
    sync::atomic::{AtomicI64, Ordering::Relaxed},
};

use tariffa_domain::rating::{Denial, fits_ceiling};
use tariffa_dto::usage::{RejectionCode, UsageEvent, VIEWS_METER};
use time::Duration;

use super::{
    Counter,
    meters::Metered,
    naming::{self, Target},
    notices::{self, Crossing},
    quantities,
    store::{self, DayKey, Seen, StoredEvent},
};
use crate::platform::{clock::real_time, prelude::*};

/// How far ahead of ours a sender's clock may run.
const CLOCK_TOLERANCE: Duration = Duration::minutes(10);

const WARY_SECONDS: i64 = 60;

/// The code of a breach of the events' primary key.
const MAY_REPEAT: &str = "already_exists";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Report,
    Authorize,
    /// Judges the events as a report would, and stores nothing.
    DryRun,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Counted,
    Duplicate,
    Denied(Denial),
    Rejected(RejectionCode),
}

impl Verdict {
    pub fn explain(code: RejectionCode) -> &'static str {
        match code {
            RejectionCode::InvalidEvent => "Give exactly one of subscription_id, domain and reference",
            other => other.label(),
        }
    }
}

/// An event whose subscription is known and locked.
pub(super) struct Located<'a> {
    pub event: &'a UsageEvent,
    pub subscription: &'a Metered,
    pub domain: Option<DomainId>,
    pub at: Timestamp,
    pub day: Date,
    pub period_start: Date,
}

/// The counters of one subscription's period, and what they read before this batch.
#[derive(Default)]
struct PeriodUse {
    counters: Vec<Counter>,
    before: Vec<Counter>,
}

#[derive(Default)]
struct Tally<'a> {
    seen: HashMap<(SubscriptionId, &'a str), Seen>,
    periods: HashMap<(SubscriptionId, Date), PeriodUse>,
    years: HashMap<(SubscriptionId, &'a str, i32), Quantity>,
    events: Vec<StoredEvent<'a>>,
    /// Refused authorizations that are now reported as having happened all the same.
    overruled: Vec<StoredEvent<'a>>,
    days: BTreeMap<DayKey<'a>, Quantity>,
    views: BTreeMap<(DomainId, CustomerId), Quantity>,
}

/// Until when this node looks for each event's id before it counts the event.
#[derive(Default)]
struct Wariness(AtomicI64);

/// Repeats are rare, so the look for them is left to the primary key. Once one turns up, the batch
/// is done again with the look, and so is every batch for a while.
pub async fn record(app: &'static App, events: &[&UsageEvent], mode: Mode) -> Result<Vec<Verdict>> {
    let (Wariness(wary_until), now) = (app.shared(Wariness::default), real_time().instant().unix_timestamp());
    if mode != Mode::DryRun && now >= wary_until.load(Relaxed) {
        match record_as(app, events, mode, false).await {
            Err(error) if error.code() == MAY_REPEAT => wary_until.store(now + WARY_SECONDS, Relaxed),
            done => return done,
        }
    }
    record_as(app, events, mode, true).await
}

async fn record_as(
    app: &'static App,
    events: &[&UsageEvent],
    mode: Mode,
    is_wary: bool,
) -> Result<Vec<Verdict>> {
    let mut tx = app.begin().await?;
    let targets = naming::resolve(&mut tx, events).await?;
    let subscriptions =
        store::lock(&mut tx, targets.iter().flatten().map(|target| target.subscription)).await?;
    let located: Vec<_> = events
        .iter()
        .zip(targets)
        .map(|(event, target)| locate(&tx, &subscriptions, event, target?))
        .collect();
    let found: Vec<_> = located.iter().flatten().collect();
    let mut tally = Tally::load(&mut tx, &found, mode).await?;
    if is_wary {
        tally.look_for_repeats(&mut tx, &found).await?;
    }
    let judge = |located| match located {
        &Err(code) => Verdict::Rejected(code),
        Ok(located) => tally.judge(&tx, located, mode),
    };
    let verdicts: Vec<_> = located.iter().map(judge).collect();
    // The primary key sees only new rows, and a repeat must get its first answer even if it is faulty now.
    if !is_wary && tally.events.len() < found.len() {
        return Err(Error::conflict(MAY_REPEAT, "An event may have been seen before."));
    }
    if mode != Mode::DryRun {
        tally.save(&mut tx, &subscriptions).await?;
        tx.commit().await?;
    }
    Ok(verdicts)
}

fn locate<'a>(
    moment: &Moment,
    subscriptions: &'a HashMap<SubscriptionId, Metered>,
    event: &'a UsageEvent,
    target: Target,
) -> Result<Located<'a>, RejectionCode> {
    let subscription = subscriptions.get(&target.subscription).ok_or(RejectionCode::UnknownSubscription)?;
    let day = event.at.map_or(moment.today, |at| moment.installation.time_zone.date_of(at));
    let (at, period_start) = (event.at.unwrap_or(moment.now), subscription.period(day).start);
    Ok(Located { event, subscription, domain: target.domain, at, day, period_start })
}

impl<'a> Located<'a> {
    fn allowance_index(&self) -> Option<usize> {
        self.subscription.agreed.allowances.iter().position(|allowance| allowance.meter == self.event.meter)
    }

    fn yearly_limit(&self) -> Option<Quantity> {
        self.subscription.agreed.allowances[self.allowance_index()?].yearly_limit
    }

    fn year_key(&self) -> (SubscriptionId, &'a str, i32) {
        (self.subscription.id, &self.event.meter, self.day.year())
    }

    fn viewed_domain(&self) -> Option<DomainId> {
        self.domain.filter(|_| self.event.meter.as_str() == VIEWS_METER)
    }

    fn fault(&self, moment: &Moment) -> Option<RejectionCode> {
        if self.allowance_index().is_none() && self.viewed_domain().is_none() {
            Some(RejectionCode::UnknownMeter)
        } else if self.at.instant() > moment.now.instant() + CLOCK_TOLERANCE {
            Some(RejectionCode::InFuture)
        } else {
            (!self.subscription.runs_on(self.day)).then_some(RejectionCode::OutsideSubscription)
        }
    }
}

impl<'a> Tally<'a> {
    async fn load(tx: &mut Tx, located: &[&Located<'a>], mode: Mode) -> Result<Self> {
        let mut tally = Self::default();
        for counter in store::counters(
            &mut *tx,
            located.iter().map(|it| (it.subscription.id, it.period_start)).collect(),
        )
        .await?
        {
            let period = tally.periods.entry((counter.subscription_id, counter.period_start)).or_default();
            period.before.push(counter.clone());
            period.counters.push(counter);
        }
        let limited = located.iter().filter(|it| mode == Mode::Authorize && it.yearly_limit().is_some());
        tally.years = store::yearly_use(tx, limited.map(|it| it.year_key()).collect()).await?;
        Ok(tally)
    }

    async fn look_for_repeats(&mut self, tx: &mut Tx, located: &[&Located<'a>]) -> Result<()> {
        let keys: Vec<_> = located.iter().map(|it| (it.subscription.id, it.event.id.as_str())).collect();
        self.seen.extend(store::seen(tx, &keys).await?.into_iter().map(|(index, seen)| (keys[index], seen)));
        Ok(())
    }

    fn judge(&mut self, moment: &Moment, located: &'a Located<'a>, mode: Mode) -> Verdict {
        let key = (located.subscription.id, located.event.id.as_str());
        let earlier = self.seen.get(&key).copied();
        let refused_outright = mode == Mode::Authorize && !located.subscription.is_active(moment.today);
        let denial = match (earlier, located.fault(moment)) {
            (Some(Seen { denial: Some(denial), .. }), _) if mode == Mode::Authorize => {
                return Verdict::Denied(denial);
            }
            (Some(Seen { counted: true, .. }), _) => return Verdict::Duplicate,
            _ if refused_outright => Some(Denial::NotActive),
            (_, Some(code)) => return Verdict::Rejected(code),
            _ if mode == Mode::Authorize => self.denial(located),
            _ => None,
        };
        if denial.is_none() && !self.count(moment, located) {
            return Verdict::Rejected(RejectionCode::TooLarge);
        }
        self.seen.insert(key, Seen { counted: denial.is_none(), denial });
        let list = if earlier.is_some() { &mut self.overruled } else { &mut self.events };
        list.push(StoredEvent { located, denial });
        denial.map_or(Verdict::Counted, Verdict::Denied)
    }

    fn denial(&self, located: &Located<'a>) -> Option<Denial> {
        let (subscription, quantity) = (located.subscription, located.event.quantity);
        let this_year = self.years.get(&located.year_key()).copied().unwrap_or_default();
        if located.yearly_limit().is_some_and(|limit| this_year + quantity > limit) {
            return Some(Denial::YearlyLimit);
        }
        let allowances = &subscription.agreed.allowances;
        let counters = self
            .periods
            .get(&(subscription.id, located.period_start))
            .into_iter()
            .flat_map(|it| &it.counters);
        let used = quantities(allowances, counters, |counter| counter.used);
        let fits =
            fits_ceiling(allowances, &used, located.allowance_index()?, quantity, subscription.spend_ceiling);
        (!fits).then_some(Denial::SpendCeiling)
    }

    /// False if the counter cannot hold that much.
    fn count(&mut self, moment: &Moment, located: &Located<'a>) -> bool {
        let Located { event, subscription, day, period_start, .. } = *located;
        let counters = &mut self.periods.entry((subscription.id, period_start)).or_default().counters;
        let index = counters.iter().position(|counter| counter.meter == *event.meter).unwrap_or_else(|| {
            counters.push(Counter {
                subscription_id: subscription.id,
                period_start,
                meter: event.meter.to_string(),
                used: Quantity::ZERO,
                rated: Quantity::ZERO,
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
            *self.days.entry((subscription.id, subscription.customer_id, day, &event.meter)).or_default() +=
                quantity;
        }
        self.years.entry(located.year_key()).and_modify(|used| *used += event.quantity);
        if let Some(domain) = located.viewed_domain() {
            *self.views.entry((domain, subscription.customer_id)).or_default() += event.quantity;
        }
        true
    }

    async fn save(self, tx: &mut Tx, subscriptions: &HashMap<SubscriptionId, Metered>) -> Result<()> {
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
            Crossing::find(subscription, *start, before, counters, &mut crossings);
        }
        store::save(tx, &self.events, &changed).await?;
        if !self.overruled.is_empty() {
            store::count_after_all(tx, &self.overruled).await?;
        }
        store::add_days_and_views(tx, &self.days, &self.views);
        notices::give(tx, crossings).await
    }
}
