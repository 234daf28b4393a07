//! Topping up by a customer's standing order.

use tariffa_domain::{
    calendar::{Period, add_days, first_of_month},
    kinds::SubscriptionStatus,
};
use tariffa_dto::prepaid::TopUpStatus;

use super::top_up::{priced_top_up, start_top_up};
use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind},
    },
    records::{
        payment_methods, subscriptions,
        top_ups::{self, TopUpRow},
    },
    workflows::{collection::commit_and_charge, invoicing::BillingTx, prepaid},
};

pub struct TopUpAutomatically;

impl ScheduledTask for TopUpAutomatically {
    const KIND: TaskKind = TaskKind::TopUp;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        top_ups::due_for_topping_up(app, query).await
    }
}

impl Batch for TopUpAutomatically {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 1;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        for Due { id, customer_id, .. } in due {
            // One top-up may leave the balance low. The monthly cap ends this.
            while top_up_once(app, SubscriptionId(*id), *customer_id).await? {}
        }
        Ok(vec![(); due.len()])
    }
}

/// Returns whether it started one.
async fn top_up_once(app: &'static App, id: SubscriptionId, customer: CustomerId) -> Result<bool> {
    let mut billing = BillingTx::open_with(app, [customer], &[id.0]).await?;
    let (today, tx) = (billing.tx.today, &mut billing.tx);
    let mut subscription = subscriptions::lock_one(tx, id, None).await?;
    let is_due = top_ups::take_due(tx, id).await?;
    let order = top_ups::standing_order(&mut *tx, id)
        .await?
        .filter(|it| is_due && subscription.row.balance < it.below.money());
    let month_start = tx.installation.time_zone.start_of(first_of_month(today));
    let earlier = top_ups::automatic_since(tx, id, month_start).await?;
    let Some(order) = order.filter(|_| earlier.iter().all(|it| it.status == TopUpStatus::Paid)) else {
        return billing.commit().await.and(Ok(false));
    };
    let over_cap =
        earlier.iter().map(|it| it.amount).sum::<Money>() + order.amount.money() > order.monthly_cap.money();
    if over_cap || subscription.row.status == SubscriptionStatus::Suspended {
        let again = if over_cap { Period::calendar_month(today).end } else { add_days(today, 1) };
        top_ups::review_on(tx, id, Some(again)).await?;
        return billing.commit().await.and(Ok(false));
    }
    let method = payment_methods::saved(tx, &[customer]).await?.remove(&customer);
    let mut top_up = TopUpRow {
        automatic: true,
        ..priced_top_up(&billing, &subscription, new_id(), order.amount.money())?
    };
    let attempt = match method {
        Some(method) => start_top_up(&mut billing, &mut subscription, top_up, Some(method.into())).await?,
        None => prepaid::fail_top_up(&mut billing, &subscription, &mut top_up, "No payment method is saved.")
            .await
            .and(Ok(None))?,
    };
    commit_and_charge(billing, attempt).await.and(Ok(true))
}
