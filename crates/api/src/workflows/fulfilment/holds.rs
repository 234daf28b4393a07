//! Letting go of what unpaid orders hold. Such an order can still be paid if it is all free again.

use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::{coupons, customers::Accounts, hosting, orders},
};

pub struct ExpireHolds;

impl ScheduledTask for ExpireHolds {
    const KIND: TaskKind = TaskKind::ExpireHold;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        orders::due_for_release(app, query).await
    }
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
        coupons::give_back(&mut tx, &expired).await?;
        tx.commit().await?;
        Ok(vec![(); due.len()])
    }
}
