//! Finding subscriptions, and locking them.

use sqlx::PgConnection;
use tariffa_domain::kinds::SubscriptionStatus;

use super::{lifecycle::SubscriptionState, row::SubscriptionRow};
use crate::{
    platform::{
        auth::is_visible,
        db::Lock,
        prelude::*,
        scheduled_task::{Due, DueQuery, TaskKind},
    },
    records::agreements::{self, HistoryKey},
};

macro_rules! select_rows {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            SubscriptionRow,
            r#"select id, customer_id, order_id, package_id, agreement_id, reference, reference_since, status,
                suspended_for_debt, suspended_by_staff, renews, starts_on, ends_on, billed_until,
                next_step_on, spend_ceiling, ceiling_set_at, created_at,
                coalesce(agreement_changed, false) as "agreement_changed!",
                coalesce(spend_ceiling_locked, false) as "spend_ceiling_locked!",
                coalesce(closing_billed, false) as "closing_billed!"
            from subscriptions where "# + $filter,
            $($value),+
        )
    };
}

async fn with_agreements(
    app: &App,
    db: &mut PgConnection,
    rows: Vec<SubscriptionRow>,
) -> Result<Vec<SubscriptionState>> {
    let keys = column(&rows, |row| HistoryKey {
        subscription: row.id,
        starts_on: row.starts_on,
        first: row.agreement_id,
        changed: row.agreement_changed,
    });
    let histories = agreements::histories(app, db, &keys).await?;
    Ok(histories
        .into_iter()
        .zip(rows)
        .map(|(history, row)| SubscriptionState::stored(history, row))
        .collect())
}

/// Without their locks, in id order.
pub async fn by_ids(app: &App, db: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<SubscriptionState>> {
    let rows = select_rows!("id = any($1) order by id", ids).fetch_all(&mut *db).await?;
    with_agreements(app, db, rows).await
}

/// With an `owner`, another customer's subscription is not found.
pub async fn read(app: &App, id: SubscriptionId, owner: Option<CustomerId>) -> Result<SubscriptionState> {
    let found = by_ids(app, &mut *app.pool.acquire().await?, &[id.0]).await?.pop();
    found.filter(|it| is_visible(it.row.customer_id, owner)).ok_or_else(Error::not_found)
}

/// In id order, as metering locks them.
pub async fn lock(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<SubscriptionState>> {
    tx.locking(Lock::Subscriptions);
    let rows = select_rows!("id = any($1) order by id for no key update", ids).fetch_all(&mut *tx).await?;
    with_agreements(tx.app, tx.connection().await?, rows).await
}

/// The same, without reading them.
pub async fn lock_ids(tx: &mut Tx, ids: &[Uuid]) -> Result<()> {
    tx.locking(Lock::Subscriptions);
    query!("select from subscriptions where id = any($1) order by id for no key update", ids)
        .execute(tx)
        .await?;
    Ok(())
}

/// With an `owner`, another customer's subscription is not found.
pub async fn lock_one(
    tx: &mut Tx,
    id: SubscriptionId,
    owner: Option<CustomerId>,
) -> Result<SubscriptionState> {
    tx.locking(Lock::Subscriptions);
    let rows = select_rows!(
        "id = $1 and ($2::uuid is null or customer_id = $2) for no key update",
        id.to_sql(),
        owner.to_sql()
    )
    .fetch_all(&mut *tx)
    .await?;
    with_agreements(tx.app, tx.connection().await?, rows).await?.pop().ok_or_else(Error::not_found)
}

/// The customers' subscriptions that have not ended.
pub async fn running_ids(db: impl PgExecutor<'_>, customers: &[CustomerId]) -> Result<Vec<Uuid>> {
    let ids = query_scalar!(
        "select id from subscriptions where customer_id = any($1) and status <> 'ended'",
        &customers.to_sql()
    );
    Ok(ids.fetch_all(db).await?.to_sql())
}

pub async fn lock_running(tx: &mut Tx, customers: &[CustomerId]) -> Result<Vec<SubscriptionState>> {
    let ids = running_ids(&mut *tx, customers).await?;
    let mut running = lock(tx, &ids).await?;
    running.retain(|subscription| subscription.row.status != SubscriptionStatus::Ended);
    Ok(running)
}

/// The same, without taking their locks.
pub async fn read_running(tx: &mut Tx, customers: &[CustomerId]) -> Result<Vec<SubscriptionState>> {
    let ids = running_ids(&mut *tx, customers).await?;
    by_ids(tx.app, tx.connection().await?, &ids).await
}

pub async fn due_for_billing(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, next_step_on as "since!" from subscriptions
        where next_step_on <= $1
            and not exists (select from task_failures where task = $2 and subject_id = subscriptions.id)
        order by next_step_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

pub async fn count_due(app: &App, task: TaskKind, today: Date) -> Result<i64> {
    Ok(query_scalar!(
        r#"select count(*) as "count!" from subscriptions s where next_step_on <= $1
            and not exists (select from task_failures where task = $2 and subject_id = s.id)"#,
        today,
        task.to_sql()
    )
    .fetch_one(app)
    .await?)
}
