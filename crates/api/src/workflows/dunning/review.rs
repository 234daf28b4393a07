//! Bringing the debts that an earlier release stored in line with today's rules.

use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Chore, Due},
    },
    records::invoices,
    workflows::{invoicing, invoicing::Books},
};

pub struct Review;

impl Chore for Review {
    const NAME: &'static str = "review a customer's debts";
    const PENDING: &'static str = "select customer_id as id, customer_id, review_on as since from customer_credits where review_on is not null";
}

impl Batch for Review {
    type Input = Due;
    type Output = ();
    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let customers: Vec<_> = due.iter().map(|due| due.customer_id).collect();
        let mut books = Books::open(app, customers.iter().copied()).await?;
        for mut invoice in invoices::unsettled(&mut books.tx, &customers).await? {
            books.carry_if_small(&mut invoice);
            books.tx.write(&invoice);
        }
        invoices::mark_reviewed(&mut books.tx, &customers).await?;
        invoicing::commit(books).await?;
        Ok(vec![(); due.len()])
    }
}
