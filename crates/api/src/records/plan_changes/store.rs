//! Finding changes of plan.

use sqlx::types::Json;

use super::row::{ChangeRow, Undo};
use crate::{
    platform::{
        prelude::*,
        scheduled_task::{Due, DueQuery},
    },
    records::pseudonym::Pseudonym,
};

macro_rules! select_rows {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            ChangeRow,
            r#"select id, subscription_id, customer_id, agreement_id, status, effective_on, credit, charge,
                by_staff, is_price_move, failure, payment_id, invoice_id, created_at,
                undo as "undo: Json<Undo>"
            from plan_changes where "# + $filter,
            $($value),+
        )
    };
}

/// Newest first.
pub async fn rows(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<ChangeRow>> {
    Ok(select_rows!("id = any($1) order by id desc", ids).fetch_all(db).await?)
}

pub async fn find(db: impl PgExecutor<'_>, id: PlanChangeId) -> Result<Option<ChangeRow>> {
    Ok(rows(db, &[id.0]).await?.pop())
}

/// Earliest first, and on one day a customer's own before a price move.
pub async fn open_of(db: impl PgExecutor<'_>, subscriptions: &[Uuid]) -> Result<Vec<ChangeRow>> {
    Ok(select_rows!(
        "subscription_id = any($1) and status in ('scheduled', 'waiting', 'pending')
        order by effective_on, is_price_move",
        subscriptions
    )
    .fetch_all(db)
    .await?)
}

pub async fn awaiting(tx: &mut Tx, payments: &[PaymentId]) -> Result<Vec<ChangeRow>> {
    Ok(select_rows!("payment_id = any($1) and status = 'pending'", &payments.to_sql()).fetch_all(tx).await?)
}

/// Those that wait for a transfer, oldest first.
pub async fn waiting(tx: &mut Tx, customer: CustomerId) -> Result<Vec<ChangeRow>> {
    Ok(select_rows!("customer_id = $1 and status = 'waiting' order by id", customer.to_sql())
        .fetch_all(tx)
        .await?)
}

/// How the subscription stood before `day`, if a change was asked for and made on that day.
pub async fn undo_of(
    db: impl PgExecutor<'_>,
    subscription: SubscriptionId,
    day: Date,
) -> Result<Option<Undo>> {
    let select = select_rows!(
        "subscription_id = $1 and effective_on = $2 and undo is not null limit 1",
        subscription.to_sql(),
        day
    );
    Ok(select.fetch_optional(db).await?.and_then(|row| Some(row.undo?.0)))
}

/// By subscription, since each is locked for all of its changes.
pub async fn due_for_applying(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select subscription_id as id, customer_id, effective_on as "since!" from plan_changes c
        where status = 'scheduled' and effective_on <= $1
            and not exists (select from task_failures where task = $2 and subject_id = c.subscription_id)
        order by effective_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

/// The cause of a failure can name domains.
pub async fn anonymise(tx: &mut Tx, customer: &Pseudonym) -> Result<()> {
    query!("update plan_changes set failure = null where customer_id = $1", customer.id.to_sql())
        .execute(tx)
        .await?;
    Ok(())
}
