//! Bringing the debts that an earlier release stored in line with today's rules.

use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, ScheduledTask},
    },
    records::invoices,
    workflows::{invoicing, invoicing::BillingTx},
};

pub struct ReviewOldDebts;

impl ScheduledTask for ReviewOldDebts {
    const NAME: &'static str = "review a customer's debts";
    const PENDING: &'static str = "select customer_id as id, customer_id, review_on as since from customer_credits where review_on is not null";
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
            billing.tx.write(&invoice);
        }
        invoices::mark_reviewed(&mut billing.tx, &customers).await?;
        invoicing::commit(billing).await?;
        Ok(vec![(); due.len()])
    }
}
