//! Customers' standing orders for top-ups.

use tariffa_dto::prepaid::AutoTopUp;

use crate::{
    platform::{
        prelude::*,
        scheduled_task::{Due, DueQuery},
    },
    records::subscriptions::SubscriptionRow,
};

pub async fn standing_order(
    db: impl PgExecutor<'_>,
    subscription: SubscriptionId,
) -> Result<Option<AutoTopUp>> {
    Ok(query_as!(
        AutoTopUp,
        "select below, amount, monthly_cap from auto_top_ups where subscription_id = $1",
        subscription.to_sql()
    )
    .fetch_optional(db)
    .await?)
}

pub async fn save_standing_order(tx: &mut Tx, of: &SubscriptionRow, order: &AutoTopUp) -> Result<()> {
    query!(
        "insert into auto_top_ups (subscription_id, customer_id, below, amount, monthly_cap)
        values ($1, $2, $3, $4, $5)
        on conflict (subscription_id) do update set below = $3, amount = $4, monthly_cap = $5",
        of.id.to_sql(),
        of.customer_id.to_sql(),
        order.below.to_sql(),
        order.amount.to_sql(),
        order.monthly_cap.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}

pub async fn remove_standing_orders(tx: &mut Tx, subscriptions: &[Uuid]) -> Result<()> {
    query!("delete from auto_top_ups where subscription_id = any($1)", subscriptions).execute(tx).await?;
    Ok(())
}

/// Sets the day on which the balance is looked at, and returns whether there is a standing order.
pub async fn review_on(tx: &mut Tx, subscription: SubscriptionId, day: Option<Date>) -> Result<bool> {
    let update =
        query!("update auto_top_ups set due_on = $2 where subscription_id = $1", subscription.to_sql(), day);
    Ok(update.execute(tx).await?.rows_affected() == 1)
}

pub async fn due_for_topping_up(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select subscription_id as id, customer_id, due_on as "since!" from auto_top_ups
        where due_on <= $1
            and not exists (select from task_failures where task = $2 and subject_id = subscription_id)
        order by due_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

/// Whether its balance was to be looked at by today. It no longer is.
pub async fn take_due(tx: &mut Tx, subscription: SubscriptionId) -> Result<bool> {
    let update = query!(
        "update auto_top_ups set due_on = null where subscription_id = $1 and due_on <= $2",
        subscription.to_sql(),
        tx.today
    );
    Ok(update.execute(tx).await?.rows_affected() == 1)
}
