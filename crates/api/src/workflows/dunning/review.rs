//! Bringing the debts that an earlier release stored in line with today's rules.

use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind},
    },
    records::{invoices, wallets},
    workflows::invoicing::BillingTx,
};

pub struct ReviewOldDebts;

impl ScheduledTask for ReviewOldDebts {
    const KIND: TaskKind = TaskKind::ReviewOldDebts;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        wallets::due_for_review(app, query).await
    }
}

impl Batch for ReviewOldDebts {
    type Input = Due;
    type Output = ();
    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let customers: Vec<_> = due.iter().map(|due| due.customer_id).collect();
        let mut billing = BillingTx::open(app, customers.iter().copied()).await?;
        for mut invoice in invoices::unsettled(&mut billing.tx, &customers).await? {
            billing.carry_if_small(&mut invoice);
            invoice.save(&mut billing.tx);
        }
        wallets::mark_reviewed(&mut billing.tx, &customers).await?;
        billing.commit().await?;
        Ok(vec![(); due.len()])
    }
}
