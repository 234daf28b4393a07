//! Reading counters, and recording how far they have been rated.

use std::collections::BTreeSet;

use super::counter::Counter;
use crate::platform::{
    prelude::*,
    scheduled_task::{Due, DueQuery},
};

pub async fn counters(
    db: impl PgExecutor<'_>,
    periods: BTreeSet<(SubscriptionId, Date)>,
) -> Result<Vec<Counter>> {
    Ok(query_as!(
        Counter,
        r#"select c.subscription_id, c.period_start, meter, used, rated, due_on, last_day, last_day_used, row,
            coalesce(over_limit, 0) as "over_limit!: Quantity",
            coalesce(rated_over_limit, 0) as "rated_over_limit!: Quantity"
        from (select unnest($1::uuid[]), unnest($2::date[])) k (subscription_id, period_start), lateral (
            select *, ctid::text as row from usage_counters
            where subscription_id = k.subscription_id and period_start = k.period_start offset 0) c"#,
        &column(&periods, |(subscription, _)| subscription.0),
        &column(&periods, |(_, start)| *start)
    )
    .fetch_all(db)
    .await?)
}

pub async fn due_subscriptions(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select subscription_id as id, customer_id, due_on as "since!" from usage_counters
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

/// Brings the rating of the subscriptions' unrated use forward to today.
pub async fn rate_today(tx: &mut Tx, subscriptions: &[SubscriptionId]) -> Result<()> {
    query!(
        "update usage_counters set due_on = $2
        where subscription_id = any($1) and coalesce(due_on > $2, false)",
        &subscriptions.to_sql(),
        tx.today
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// All counters of the periods in which any counter is due to be rated today.
pub async fn due_for_rating(tx: &mut Tx, subscriptions: &[Uuid]) -> Result<Vec<Counter>> {
    let rows = query!(
        "select subscription_id, period_start from usage_counters
        where subscription_id = any($1) and coalesce(due_on <= $2, false)",
        subscriptions,
        tx.today
    )
    .fetch_all(&mut *tx)
    .await?;
    counters(tx, rows.iter().map(|row| (row.subscription_id, row.period_start)).collect()).await
}

pub async fn save_ratings(tx: &mut Tx, counters: &[Counter]) -> Result<()> {
    query!(
        r#"update usage_counters c
        set rated = k.rated, due_on = k.due_on, rated_over_limit = k.rated_over_limit
        from unnest($1::uuid[], $2::date[], $3::text[], $4::numeric[], $5::date[], $6::numeric[])
            k (subscription_id, period_start, meter, rated, due_on, rated_over_limit)
        where c.subscription_id = k.subscription_id and c.period_start = k.period_start
            and c.meter = k.meter collate "C""#,
        &column(counters, |it| it.subscription_id.0),
        &column(counters, |it| it.period_start),
        &column(counters, |it| it.meter.clone()),
        &column(counters, |it| it.rated.to_sql()),
        column(counters, |it| it.due_on) as _,
        &column(counters, |it| it.rated_over_limit.to_sql())
    )
    .execute(tx)
    .await?;
    Ok(())
}
