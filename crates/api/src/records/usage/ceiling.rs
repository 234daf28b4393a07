//! The spend ceiling over time. A ceiling holds for the use that happens while it is set, however
//! late that is reported.

use std::collections::BTreeMap;

use sqlx::types::Json;
use tariffa_domain::{
    agreement::Allowance,
    currency::Currency,
    money::Unbounded,
    rating::{Stretch, amount_due, due_over},
};

use super::{
    counter::{Counter, quantities},
    rating,
};
use crate::{
    platform::prelude::*,
    records::{agreements::UsageTerms, subscriptions::SubscriptionState},
};

/// Each change is kept, so their number in a period is bounded.
const MAX_CHANGES: usize = 100;

/// The changes during one period.
#[derive(Clone)]
struct Changes {
    subscription_id: SubscriptionId,
    period_start: Date,
    customer_id: CustomerId,
    /// Before the first of them. It goes on holding for earlier periods.
    previous_ceiling: Option<Money>,
    /// What was due at the last of them. Rows from 0.1.0 have no steps, and only this.
    already_due: Money,
    steps: Json<Vec<Step>>,
    is_changed: bool,
}

/// A ceiling that was replaced.
#[derive(Clone, Serialize, Deserialize)]
struct Step {
    ceiling: Option<Money>,
    until: Timestamp,
    /// Each meter's billable use from the period's start until then.
    #[serde(deserialize_with = "computed")]
    used: BTreeMap<String, Quantity>,
}

/// Bytes and the cost of calls have more decimals than a request may.
fn computed<'de, D: serde::Deserializer<'de>>(input: D) -> Result<BTreeMap<String, Quantity>, D::Error> {
    let stored = BTreeMap::<String, Money>::deserialize(input)?;
    Ok(stored.into_iter().map(|(meter, used)| (meter, Quantity::computed(used.decimal()))).collect())
}

batched! {
    Changes;
    "insert into ceiling_changes (subscription_id, period_start, customer_id, previous_ceiling, already_due,
        steps)
    select * from unnest($1::uuid[], $2::date[], $3::uuid[], $4::numeric[], $5::numeric[], $6::jsonb[])
    on conflict (subscription_id, period_start) do update set already_due = excluded.already_due,
        steps = excluded.steps";
    subscription_id, period_start, customer_id, previous_ceiling, already_due, steps
}

#[derive(Default)]
pub struct Ceilings(BTreeMap<(SubscriptionId, Date), Changes>);

impl Ceilings {
    pub async fn load(db: impl PgExecutor<'_>, subscriptions: &[Uuid]) -> Result<Self> {
        let rows = query_as!(
            Changes,
            r#"select subscription_id, period_start, customer_id, previous_ceiling, already_due,
                coalesce(steps, '[]') as "steps!: Json<Vec<Step>>", false as "is_changed!"
            from ceiling_changes where subscription_id = any($1)"#,
            subscriptions
        )
        .fetch_all(db)
        .await?;
        Ok(Self(rows.into_iter().map(|row| ((row.subscription_id, row.period_start), row)).collect()))
    }

    /// The ceiling that was set last for a period. `current` is the subscription's.
    pub fn ceiling(&self, terms: &UsageTerms, current: Option<Money>) -> Option<Money> {
        let (id, start) = (terms.subscription, terms.period.start);
        let later = self.0.range((id, start)..=(id, Date::MAX)).find(|((_, other), _)| *other > start);
        later.map_or(current, |(_, changes)| changes.previous_ceiling)
    }

    fn changes(&self, terms: &UsageTerms) -> Option<&Changes> {
        self.0.get(&(terms.subscription, terms.period.start))
    }

    /// What holds since the period's last step.
    fn last_cap(&self, terms: &UsageTerms, current: Option<Money>) -> Option<Money> {
        let without_steps = self.changes(terms).filter(|changes| changes.steps.is_empty());
        Some(self.ceiling(terms, current)?.max(without_steps.map_or(Money::ZERO, |it| it.already_due)))
    }

    fn past_stretches(&self, terms: &UsageTerms) -> Vec<Stretch> {
        let stretch = |step: &Step| {
            let used =
                |allowance: &Allowance| step.used.get(allowance.meter.as_str()).copied().unwrap_or_default();
            Stretch {
                ceiling: left_of(step.ceiling, terms),
                used: terms.allowances.iter().map(used).collect(),
            }
        };
        self.changes(terms).into_iter().flat_map(|changes| changes.steps.iter()).map(stretch).collect()
    }

    /// What a period's overage comes to, now that its billable use stands at `used`.
    pub fn due(
        &self,
        terms: &UsageTerms,
        current: Option<Money>,
        used: &[Quantity],
        currency: Currency,
    ) -> Money {
        if terms.in_grace {
            return Money::ZERO;
        }
        let mut stretches = self.past_stretches(terms);
        // A change of plan takes its own day's use out of the period.
        for (then, now) in stretches.iter_mut().flat_map(|stretch| stretch.used.iter_mut().zip(used)) {
            *then = (*then).min(*now);
        }
        stretches
            .push(Stretch { ceiling: left_of(self.last_cap(terms, current), terms), used: used.to_vec() });
        due_over(&terms.allowances, &stretches, currency)
    }

    /// What is added to today's ceiling for this period: what its earlier ceilings let off, less what its
    /// earlier parts have cost.
    pub fn leeway(&self, terms: &UsageTerms, currency: Currency) -> Money {
        let (allowances, stretches) = (&terms.allowances, self.past_stretches(terms));
        let cost =
            stretches.last().map_or(Money::ZERO, |last| amount_due(allowances, &last.used, None, currency));
        cost - due_over(allowances, &stretches, currency) - terms.ceiling_used
    }

    /// The highest ceiling that held in a period; `None` if at some time there was none.
    pub fn highest(&self, terms: &UsageTerms, current: Option<Money>) -> Option<Money> {
        let mut steps = self.changes(terms).into_iter().flat_map(|changes| changes.steps.iter());
        steps.try_fold(self.last_cap(terms, current)?, |most, step| Some(most.max(step.ceiling?)))
    }

    /// Counts use under the ceilings that were replaced after it happened.
    pub fn count(&mut self, period: (SubscriptionId, Date), at: Timestamp, meter: &str, quantity: Quantity) {
        let Some(changes) = self.0.get_mut(&period) else { return };
        for step in changes.steps.iter_mut().filter(|step| at < step.until) {
            *step.used.entry(meter.to_owned()).or_default() += quantity;
            changes.is_changed = true;
        }
    }

    pub fn save(&self, tx: &mut Tx) {
        self.0.values().filter(|changes| changes.is_changed).for_each(|changes| tx.write(changes.clone()));
    }
}

fn left_of(ceiling: Option<Money>, terms: &UsageTerms) -> Option<Money> {
    ceiling.map(|ceiling| (ceiling - terms.ceiling_used).max(Money::ZERO))
}

/// One meter's billable use, as a change of plan takes it from one period to another.
pub struct MovedUse {
    pub left_behind: Quantity,
    pub moved: Quantity,
    pub found_there: Quantity,
}

/// The ceilings that held since `from` go along with that use. Periods are named by their first days.
pub async fn move_steps(
    tx: &mut Tx,
    id: SubscriptionId,
    from: Date,
    [source, target]: [Date; 2],
    meters: &BTreeMap<String, MovedUse>,
) -> Result<()> {
    let (mut all, midnight) =
        (Ceilings::load(&mut *tx, &[id.0]).await?.0, tx.installation.time_zone.start_of(from));
    let Some(old) = all.remove(&(id, source)) else { return Ok(()) };
    let moved = |step: &Step| {
        let used = |(meter, it): (&String, &MovedUse)| {
            let before = step.used.get(meter).copied().unwrap_or_default();
            (meter.clone(), it.found_there + before.beyond(it.left_behind).min(it.moved))
        };
        Step { used: meters.iter().map(used).collect(), ..*step }
    };
    let steps = column(old.steps.iter().filter(|step| step.until >= midnight), moved);
    let Some(previous_ceiling) = steps.first().map(|step| step.ceiling) else { return Ok(()) };
    if source >= from {
        query!(
            "delete from ceiling_changes where subscription_id = $1 and period_start = $2",
            id.to_sql(),
            source
        )
        .execute(&mut *tx)
        .await?;
    }
    let blank = Changes { period_start: target, previous_ceiling, steps: Json(Vec::new()), ..old };
    let mut new = all.remove(&(id, target)).unwrap_or(blank);
    new.steps.retain(|step| step.until < midnight);
    new.steps.extend(steps);
    tx.write(new);
    Ok(())
}

pub async fn set_ceiling(
    tx: &mut Tx,
    subscription: &mut SubscriptionState,
    ceiling: Option<Money>,
) -> Result<()> {
    let row = &subscription.row;
    if ceiling == row.spend_ceiling {
        return Ok(());
    }
    let terms = subscription.agreements.usage_terms(tx.today.max(row.starts_on));
    let period_start = terms.period.start;
    let counters = rating::counters(&mut *tx, [(row.id, period_start)].into()).await?;
    let used = quantities(&terms.allowances, counters.iter(), Counter::billable);
    let mut ceilings = Ceilings::load(&mut *tx, &[row.id.0]).await?;
    let already_due = ceilings.due(&terms, row.spend_ceiling, &used, tx.installation.currency);
    let step = Step {
        ceiling: ceilings.last_cap(&terms, row.spend_ceiling),
        until: tx.now,
        used: counters.iter().map(|counter| (counter.meter.clone(), counter.billable())).collect(),
    };
    let (previous_ceiling, mut steps) = match ceilings.0.remove(&(row.id, period_start)) {
        Some(earlier) => (earlier.previous_ceiling, earlier.steps.0),
        None => (row.spend_ceiling, Vec::new()),
    };
    if steps.len() >= MAX_CHANGES {
        let detail = format!("The spend ceiling can change {MAX_CHANGES} times in a period, and it has.");
        return Err(Error::conflict("too_many_changes", detail));
    }
    steps.push(step);
    let (subscription_id, customer_id) = (row.id, row.customer_id);
    tx.write(Changes {
        subscription_id,
        period_start,
        customer_id,
        previous_ceiling,
        already_due,
        steps: Json(steps),
        is_changed: true,
    });
    (subscription.row.spend_ceiling, subscription.row.ceiling_set_at) = (ceiling, Some(tx.now));
    Ok(())
}
