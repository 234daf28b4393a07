//! Orders that are left unpaid.

use crate::{
    platform::{
        prelude::*,
        scheduled_task::{Due, DueQuery},
    },
    records::{coupons, hosting, pseudonym::Pseudonym},
};

pub async fn due_for_release(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, hold_until as "since!" from orders
        where hold_until <= $1 and status <> 'pending'
            and not exists (select from task_failures where task = $2 and subject_id = orders.id)
        order by hold_until limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

pub async fn due_for_cancelling(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, placed_on as "since!" from orders
        where placed_on <= $1 and status in ('waiting', 'rejected')
            and not exists (select from task_failures where task = $2 and subject_id = orders.id)
        order by placed_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

pub async fn end_expired_holds(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<OrderId>> {
    Ok(query_scalar!(
        "update orders set hold_until = null where id = any($1) and hold_until <= $2 and status <> 'pending'
        returning id",
        ids,
        tx.today
    )
    .fetch_all(tx)
    .await?)
}

/// Cancels the customer's waiting orders too.
pub async fn anonymise(tx: &mut Tx, customer: &Pseudonym) -> Result<()> {
    let cancelled = query_scalar!(
        "update orders set status = 'cancelled', hold_until = null
        where customer_id = $1 and status = 'waiting' returning id",
        customer.id.to_sql()
    )
    .fetch_all(&mut *tx)
    .await?;
    hosting::release(tx, &cancelled).await?;
    coupons::give_back(tx, &cancelled).await?;
    query!("update orders set domain = null where customer_id = $1", customer.id.to_sql())
        .execute(tx)
        .await?;
    Ok(())
}
