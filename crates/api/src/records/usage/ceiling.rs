//! The spend ceiling over time. A ceiling holds for the use that happens while it is set, however
//! late that is reported.

use std::collections::BTreeMap;

use sqlx::types::Json;
use tariffa_domain::{
    agreement::Allowance,
    currency::Currency,
    rating::{Stretch, amount_due, due_over},
};

use super::{
    counter::{Counter, quantities},
    rating,
};
use crate::{
    platform::prelude::*,
    records::subscriptions::{SubscriptionRow, SubscriptionState},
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
    used: BTreeMap<String, Quantity>,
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

    /// The ceiling that was set last for a period.
    pub fn ceiling(&self, subscription: &SubscriptionRow, period_start: Date) -> Option<Money> {
        let mut from_then = self.0.range((subscription.id, period_start)..=(subscription.id, Date::MAX));
        let later = from_then.find(|((_, start), _)| *start > period_start);
        later.map_or(subscription.spend_ceiling, |(_, changes)| changes.previous_ceiling)
    }

    /// What holds since the period's last step.
    fn last_cap(&self, subscription: &SubscriptionRow, period_start: Date) -> Option<Money> {
        let without_steps =
            self.0.get(&(subscription.id, period_start)).filter(|changes| changes.steps.is_empty());
        Some(
            self.ceiling(subscription, period_start)?
                .max(without_steps.map_or(Money::ZERO, |it| it.already_due)),
        )
    }

    fn past_stretches(&self, period: (SubscriptionId, Date), allowances: &[Allowance]) -> Vec<Stretch> {
        let stretch = |step: &Step| {
            let used =
                |allowance: &Allowance| step.used.get(allowance.meter.as_str()).copied().unwrap_or_default();
            Stretch { ceiling: step.ceiling, used: allowances.iter().map(used).collect() }
        };
        self.0.get(&period).into_iter().flat_map(|changes| changes.steps.iter()).map(stretch).collect()
    }

    /// What a period's overage comes to, now that its billable use stands at `used`.
    pub fn due(
        &self,
        subscription: &SubscriptionRow,
        period_start: Date,
        allowances: &[Allowance],
        used: &[Quantity],
        currency: Currency,
    ) -> Money {
        let mut stretches = self.past_stretches((subscription.id, period_start), allowances);
        stretches.push(Stretch { ceiling: self.last_cap(subscription, period_start), used: used.to_vec() });
        due_over(allowances, &stretches, currency)
    }

    /// What the period's earlier ceilings let off, which does not count against today's.
    pub fn forgiven(
        &self,
        period: (SubscriptionId, Date),
        allowances: &[Allowance],
        currency: Currency,
    ) -> Money {
        let stretches = self.past_stretches(period, allowances);
        let cost =
            stretches.last().map_or(Money::ZERO, |last| amount_due(allowances, &last.used, None, currency));
        cost - due_over(allowances, &stretches, currency)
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

pub async fn set_ceiling(
    tx: &mut Tx,
    subscription: &mut SubscriptionState,
    ceiling: Option<Money>,
) -> Result<()> {
    let row = &subscription.row;
    if ceiling == row.spend_ceiling {
        return Ok(());
    }
    let period_start = subscription.agreements.usage_period(tx.today.max(row.starts_on)).start;
    let agreed = subscription.agreements.on(period_start);
    let counters = rating::counters(&mut *tx, [(row.id, period_start)].into()).await?;
    let used = quantities(&agreed.allowances, counters.iter(), Counter::billable);
    let mut ceilings = Ceilings::load(&mut *tx, &[row.id.0]).await?;
    let already_due = ceilings.due(row, period_start, &agreed.allowances, &used, tx.installation.currency);
    let step = Step {
        ceiling: ceilings.last_cap(row, period_start),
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
