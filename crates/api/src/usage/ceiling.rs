//! The spend ceiling over time: each period keeps the cap that it ended with.

use tariffa_domain::rating::amount_due;
use tariffa_dto::subscriptions::{Subscription, SubscriptionChange};

use super::{quantities, store};
use crate::{
    platform::prelude::*,
    subscriptions::{SubscriptionRow, changes::Edit},
};

#[derive(Serialize, Deserialize)]
struct Change {
    subscription_id: SubscriptionId,
    period_start: Date,
    customer_id: CustomerId,
    previous_ceiling: Option<Money>,
    already_due: Money,
}

impl Write for Change {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("ceiling_changes"),
        " on conflict (subscription_id, period_start) do update set already_due = excluded.already_due"
    )];
}

pub struct Ceilings(Vec<Change>);

impl Ceilings {
    pub async fn load(db: impl Into<Db<'_>>, subscriptions: &[Uuid]) -> Result<Self> {
        let select = sql(
            "select * from ceiling_changes where subscription_id = any($1) order by subscription_id, period_start",
        );
        select.bind(subscriptions).all(db).await.map(Self)
    }

    fn of(&self, id: SubscriptionId) -> impl Iterator<Item = &Change> {
        self.0.iter().filter(move |change| change.subscription_id == id)
    }

    /// The ceiling that the customer last set for a period.
    pub fn ceiling(&self, subscription: &SubscriptionRow, period_start: Date) -> Option<Money> {
        let later = self.of(subscription.id).find(|change| change.period_start > period_start);
        later.map_or(subscription.spend_ceiling, |change| change.previous_ceiling)
    }

    /// The most that a period is billed: its ceiling, or what was due before that was lowered.
    pub fn cap(&self, subscription: &SubscriptionRow, period_start: Date) -> Option<Money> {
        let change = self.of(subscription.id).find(|change| change.period_start == period_start);
        Some(
            self.ceiling(subscription, period_start)?
                .max(change.map_or(Money::ZERO, |change| change.already_due)),
        )
    }
}

pub async fn update_own(
    app: &'static App,
    caller: &Caller,
    id: SubscriptionId,
    change: SubscriptionChange,
) -> Result<Subscription> {
    let mut edit = Edit::open(app, caller, id).await?;
    edit.set_renewal(change.renews)?;
    if let Some(ceiling) = change.spend_ceiling {
        let (tx, subscription) = (&mut edit.tx, &mut edit.subscription);
        let (row, agreed) = (&subscription.row, &subscription.agreed);
        let period_start =
            subscription.contract().usage_period(agreed.allowance_reset, tx.today.max(row.starts_on)).start;
        let counters = store::counters(&mut *tx, [(id, period_start)].into()).await?;
        let used = quantities(&agreed.allowances, counters.iter(), |counter| counter.used);
        let cap = Ceilings::load(&mut *tx, &[id.0]).await?.cap(row, period_start);
        let already_due = amount_due(&agreed.allowances, &used, cap, tx.installation.currency);
        let (customer_id, previous_ceiling) = (row.customer_id, row.spend_ceiling);
        tx.write(&Change { subscription_id: id, period_start, customer_id, previous_ceiling, already_due });
        subscription.row.spend_ceiling = ceiling.map(|ceiling| ceiling.money());
    }
    edit.commit(caller, Audit::new("subscription.changed", "Changed a subscription")).await
}
