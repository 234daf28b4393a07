//! Activating, invoicing, renewing and ending whatever is due, however long it has been due.

use std::collections::HashMap;

use tariffa_domain::kinds::SubscriptionStatus;

use super::ending::{credit_days_past_term, wind_up};
use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{self, Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::{
        billing_runs::{self, Billed},
        subscriptions::{self, SubscriptionState},
        usage,
    },
    workflows::{
        invoicing::BillingTx,
        overage::{self, RatedUse},
    },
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
        let (moment, mut ids) = (app.moment().await?, ids_of(due));
        let combines = moment.installation.combine_invoices;
        if combines {
            ids.extend(
                subscriptions::due_today(app, &column(due, |due| due.customer_id), moment.today).await?,
            );
        }
        let mut billing = BillingTx::open_with(app, due.iter().map(|due| due.customer_id), &ids).await?;
        let (tx, mut drafts) = (&mut billing.tx, Vec::new());
        let mut running = subscriptions::lock(tx, &ids).await?;
        let has_ended =
            |subscription: &SubscriptionState| subscription.row.status == SubscriptionStatus::Ended;
        let ended_before = column(running.iter().filter(|it| has_ended(it)), |it| it.row.id);
        for subscription in &mut running {
            drafts.extend(subscription.advance(tx, tx.today));
        }
        subscriptions::save_all(tx, &mut running).await?;
        let ends_now = |it: &SubscriptionState| has_ended(it) && !ended_before.contains(&it.row.id);
        let ending = column(running.iter().filter(|it| ends_now(it)), |it| it.row.id);
        if !ending.is_empty() {
            usage::rate_today(tx, &ending).await?;
        }
        // Sent before the invoice counter is taken, so that the other lane can hold it meanwhile.
        tx.flush().await?;
        let overage =
            if combines { overage::rate_due(&mut billing, &mut running).await? } else { RatedUse::default() };
        let mut billed = HashMap::<_, Billed>::new();
        for invoice in overage.invoice_with(&mut billing, drafts).await? {
            let sum = billed.entry(invoice.customer_id).or_default();
            *sum = Billed { invoices: sum.invoices + 1, total: sum.total + invoice.total };
        }
        let mut ended = column(running.iter_mut().filter(|it| ends_now(it)), |it| it);
        for subscription in &ended {
            credit_days_past_term(&mut billing, subscription).await?;
        }
        if !ended.is_empty() {
            wind_up(&mut billing, &mut ended).await?;
        }
        billing.commit().await?;
        // A customer's invoices count with the first of their subscriptions.
        Ok(column(due, |due| billed.remove(&due.customer_id).unwrap_or_default()))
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
