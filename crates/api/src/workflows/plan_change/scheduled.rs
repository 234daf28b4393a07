//! Making the changes whose day has come. It runs before the billing run, which then bills the new plans.

use tariffa_dto::plan_changes::ChangeStatus;

use super::{
    apply::apply_or_fail,
    dropping::{fail, withdraw_quietly},
    pricing::Invoicing,
};
use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::{
        agreements,
        plan_changes::{self, ChangeRow},
        subscriptions::{self, SubscriptionState},
    },
    workflows::invoicing::BillingTx,
};

pub struct ApplyScheduledChanges;

impl ScheduledTask for ApplyScheduledChanges {
    const KIND: TaskKind = TaskKind::ApplyPlanChange;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        plan_changes::due_for_applying(app, query).await
    }
}

impl Batch for ApplyScheduledChanges {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 20;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let ids = ids_of(due);
        let mut billing = BillingTx::open_with(app, due.iter().map(|due| due.customer_id), &ids).await?;
        let mut locked = subscriptions::lock(&mut billing.tx, &ids).await?;
        for mut change in plan_changes::open_of(&mut billing.tx, &ids).await? {
            let subscription = locked.iter_mut().find(|it| it.row.id == change.subscription_id);
            if change.status == ChangeStatus::Scheduled && change.effective_on <= billing.tx.today {
                make(&mut billing, subscription.ok_or_else(Error::not_found)?, &mut change).await?;
            }
        }
        billing.commit().await?;
        Ok(vec![(); due.len()])
    }
}

async fn make(
    billing: &mut BillingTx,
    subscription: &mut SubscriptionState,
    change: &mut ChangeRow,
) -> Result<()> {
    let is_past_term = change.effective_on >= subscription.row.ends_on;
    if change.is_price_move {
        let (tx, current) = (&mut billing.tx, subscription.agreements.on(Date::MAX));
        let noticed =
            agreements::load(tx.app, &mut *tx, [change.agreement_id]).await?.get(change.agreement_id)?;
        if current.term_id != noticed.term_id
            || current.negotiated
            || (is_past_term && !subscription.will_renew())
        {
            return withdraw_quietly(tx, change).await;
        }
    } else if is_past_term && subscription.row.suspended_for_debt {
        return fail(&mut billing.tx, change, "A term that ends while invoices are unpaid is the last.")
            .await;
    }
    apply_or_fail(billing, subscription, change, Invoicing::AsItFallsDue).await
}
