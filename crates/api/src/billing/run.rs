//! Activating, invoicing, renewing and ending whatever is due, however long it has been due.

use std::collections::HashMap;

use super::store;
use crate::{
    invoices::Books,
    platform::{
        batch::Batch,
        chores::{self, Chore, Due, ids_of},
        prelude::*,
    },
    subscriptions,
};

pub struct Bill;

/// The invoices issued for one subscription, or for a batch.
#[derive(Clone, Copy, Default)]
pub struct Billed {
    pub invoices: i64,
    pub total: Money,
}

impl Chore for Bill {
    const NAME: &'static str = "bill a subscription";
    const PENDING: &'static str =
        "select id, customer_id, next_step_on as since from subscriptions where next_step_on is not null";
    const LANES: usize = 2;
}

impl Batch for Bill {
    type Input = Due;
    type Output = Billed;

    const CAPACITY: usize = 250;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<Billed>> {
        let mut books = Books::open(app, due.iter().map(|due| due.customer_id)).await?;
        let (tx, mut drafts) = (&mut books.tx, Vec::new());
        let mut running = subscriptions::store::lock(tx, &ids_of(due)).await?;
        for subscription in &mut running {
            drafts.extend(subscription.advance(tx, tx.today));
        }
        subscriptions::save_all(tx, &mut running).await?;
        // Sent before the invoice counter is taken, so that the other lane can hold it meanwhile.
        tx.flush().await?;
        let mut billed = HashMap::<_, Billed>::new();
        for invoice in books.issue(drafts).await? {
            let sum = billed.entry(invoice.subscription_id).or_default();
            *sum = Billed { invoices: sum.invoices + 1, total: sum.total + invoice.total };
        }
        books.commit().await?;
        Ok(due.iter().map(|due| billed.get(&Some(due.id.into())).copied().unwrap_or_default()).collect())
    }
}

/// Bills what is due, and keeps a record of the run for staff to watch.
pub async fn run(app: &'static App) -> Result<()> {
    let due = chores::count_due::<Bill>(app).await?;
    if due == 0 {
        return Ok(());
    }
    let id = store::start_run(app, due).await?;
    chores::work::<Bill>(app, async |results: &[Result<Billed>]| {
        let done = || results.iter().flatten();
        let billed =
            Billed { invoices: done().map(|it| it.invoices).sum(), total: done().map(|it| it.total).sum() };
        store::add_progress(app, id, done().count(), results.len() - done().count(), billed).await
    })
    .await?;
    store::finish_run(app, id).await
}
