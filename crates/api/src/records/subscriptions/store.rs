//! Finding subscriptions, and locking them.

use sqlx::PgConnection;
use tariffa_domain::kinds::SubscriptionStatus;

use super::{balances::balances, lifecycle::SubscriptionState, row::SubscriptionRow};
use crate::{
    platform::{
        auth::is_visible,
        db::Lock,
        prelude::*,
        scheduled_task::{Due, DueQuery, TaskKind},
    },
    records::agreements,
};

macro_rules! select_rows {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            SubscriptionRow,
            r#"select id, customer_id, order_id, package_id, agreement_id, reference, reference_since, status,
                suspended_for_debt, suspended_by_staff, renews, starts_on, ends_on, billed_until,
                next_step_on, spend_ceiling, ceiling_set_at, created_at, trial_ends_on, trial_reminder_on,
                0::numeric as "balance!: Money", coalesce(low_balance, 0) as "low_balance!: Money",
                coalesce(agreement_changed, false) as "agreement_changed!",
                coalesce(spend_ceiling_locked, false) as "spend_ceiling_locked!",
                coalesce(closing_billed, false) as "closing_billed!"
            from subscriptions where "# + $filter,
            $($value),+
        )
    };
}

/// Adds what other tables hold: the balance and the agreements.
async fn complete(
    app: &App,
    db: &mut PgConnection,
    mut rows: Vec<SubscriptionRow>,
) -> Result<Vec<SubscriptionState>> {
    let balances = balances(&mut *db, &column(&rows, |row| row.id.0)).await?;
    for row in &mut rows {
        row.balance = balances.get(&row.id).copied().unwrap_or_default();
    }
    let keys = column(&rows, SubscriptionRow::history_key);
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
    complete(app, db, rows).await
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
    complete(tx.app, tx.connection().await?, rows).await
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
    complete(tx.app, tx.connection().await?, rows).await?.pop().ok_or_else(Error::not_found)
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

/// One whose change of plan is due waits until that is made.
pub async fn due_for_billing(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, next_step_on as "since!" from subscriptions
        where next_step_on <= $1
            and not exists (select from plan_changes
                where subscription_id = subscriptions.id and status = 'scheduled'
                  and effective_on <= next_step_on)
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

pub async fn due_for_trial_reminder(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, trial_reminder_on as "since!" from subscriptions
        where trial_reminder_on <= $1
            and not exists (select from task_failures where task = $2 and subject_id = subscriptions.id)
        order by trial_reminder_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

/// Those of the customers' subscriptions that have fees or extra use to be billed today.
pub async fn due_today(app: &App, customers: &[CustomerId], today: Date) -> Result<Vec<Uuid>> {
    let ids = query_scalar!(
        "select id from subscriptions s where customer_id = any($1)
            and (next_step_on <= $2
                or exists (select from usage_counters where subscription_id = s.id and due_on <= $2))
            and not exists (select from task_failures where subject_id = s.id)
            and not exists (select from plan_changes
                where subscription_id = s.id and status = 'scheduled' and effective_on <= $2)",
        &customers.to_sql(),
        today
    );
    Ok(ids.fetch_all(app).await?.to_sql())
}

/// The next `limit` subscriptions to a package that have not ended, in id order and without their locks.
pub async fn of_package(
    app: &App,
    package: PackageId,
    after: Uuid,
    limit: i64,
) -> Result<Vec<SubscriptionState>> {
    let mut db = app.pool.acquire().await?;
    let select = select_rows!(
        "package_id = $1 and status <> 'ended' and id > $2 order by id limit $3",
        package.to_sql(),
        after,
        limit
    );
    let rows = select.fetch_all(&mut *db).await?;
    complete(app, &mut db, rows).await
}

/// Those that have been topped up or have drawn on a balance.
pub async fn with_balances(app: &App, db: &mut PgConnection, after: Uuid) -> Result<Vec<SubscriptionState>> {
    let select = select_rows!(
        "id in (select subscription_id from balances union select subscription_id from top_ups) and id > $1
        order by id limit 500",
        after
    );
    let rows = select.fetch_all(&mut *db).await?;
    complete(app, db, rows).await
}
