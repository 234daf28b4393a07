//! Letting go of what unpaid orders hold. Such an order can still be paid if it is all free again.

use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, ScheduledTask, ids_of},
    },
    records::{customers::Accounts, hosting, orders},
};

pub struct ExpireHolds;

impl ScheduledTask for ExpireHolds {
    const NAME: &'static str = "release an unpaid order's hold";
    const PENDING: &'static str = "select id, customer_id, hold_until as since from orders where hold_until is not null and status <> 'pending'";
}

impl Batch for ExpireHolds {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let mut tx = app.begin().await?;
        Accounts::lock(&mut tx, &due.iter().map(|due| due.customer_id).collect::<Vec<_>>()).await?;
        let expired = orders::end_expired_holds(&mut tx, &ids_of(due)).await?;
        hosting::release(&mut tx, &expired).await?;
        tx.commit().await?;
        Ok(vec![(); due.len()])
    }
}
