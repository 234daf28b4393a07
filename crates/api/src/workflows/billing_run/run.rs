//! Activating, invoicing, renewing and ending whatever is due, however long it has been due.

use std::collections::HashMap;

use tariffa_domain::kinds::SubscriptionStatus;

use super::ending::credit_days_past_term;
use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{self, Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::{
        billing_runs::{self, Billed},
        subscriptions, usage,
    },
    workflows::invoicing::BillingTx,
};

pub struct BillSubscriptions;

impl ScheduledTask for BillSubscriptions {
    const KIND: TaskKind = TaskKind::BillSubscription;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        subscriptions::due_for_billing(app, query).await
    }

    const LANES: usize = 2;
}

impl Batch for BillSubscriptions {
    type Input = Due;
    type Output = Billed;

    const CAPACITY: usize = 250;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<Billed>> {
        let ids = ids_of(due);
        let mut billing = BillingTx::open_with(app, due.iter().map(|due| due.customer_id), &ids).await?;
        let (tx, mut drafts) = (&mut billing.tx, Vec::new());
        let mut running = subscriptions::lock(tx, &ids).await?;
        running.retain(|subscription| subscription.row.status != SubscriptionStatus::Ended);
        for subscription in &mut running {
            drafts.extend(subscription.advance(tx, tx.today));
        }
        subscriptions::save_all(tx, &mut running).await?;
        let ended: Vec<_> = running.iter().filter(|it| it.row.status == SubscriptionStatus::Ended).collect();
        if !ended.is_empty() {
            usage::rate_today(tx, &ended.iter().map(|it| it.row.id).collect::<Vec<_>>()).await?;
        }
        // Sent before the invoice counter is taken, so that the other lane can hold it meanwhile.
        tx.flush().await?;
        let mut billed = HashMap::<_, Billed>::new();
        for invoice in billing.issue(drafts).await? {
            let sum = billed.entry(invoice.subscription_id).or_default();
            *sum = Billed { invoices: sum.invoices + 1, total: sum.total + invoice.total };
        }
        for subscription in &ended {
            credit_days_past_term(&mut billing, subscription).await?;
        }
        billing.commit().await?;
        Ok(due.iter().map(|due| billed.get(&Some(due.id.into())).copied().unwrap_or_default()).collect())
    }
}

/// Bills what is due, and keeps a record of the run for staff to watch. `progress` follows each batch.
pub async fn run(app: &'static App, progress: impl AsyncFn() -> Result<()>) -> Result<()> {
    let due = subscriptions::count_due(app, TaskKind::BillSubscription, app.moment().await?.today).await?;
    if due == 0 {
        return Ok(());
    }
    let id = billing_runs::start_run(app, due).await?;
    scheduled_task::work::<BillSubscriptions>(app, async |results: &[Result<Billed>]| {
        let done = || results.iter().flatten();
        let billed =
            Billed { invoices: done().map(|it| it.invoices).sum(), total: done().map(|it| it.total).sum() };
        billing_runs::add_progress(app, id, done().count(), results.len() - done().count(), billed).await?;
        progress().await
    })
    .await?;
    billing_runs::finish_run(app, id).await
}
