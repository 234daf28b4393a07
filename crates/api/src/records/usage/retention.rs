//! Deleting old usage events. The counters and daily totals stay, and they are what is billed.

use tariffa_domain::calendar::add_days;

use crate::{platform::prelude::*, records::settings};

const SUBSCRIPTIONS_AT_ONCE: i64 = 200;
const EVENTS_AT_ONCE: i64 = 10_000;

/// Does nothing until the horizon has moved, which is once a day.
pub async fn prune(app: &'static App) -> Result<()> {
    let moment = app.moment().await?;
    let Some(horizon) = moment.installation.usage_horizon(moment.today) else { return Ok(()) };
    if settings::usage_pruned_until(app).await? == Some(horizon) {
        return Ok(());
    }
    // Stored first: a longer span later must not let in repeats of what is deleted now.
    settings::refuse_usage_before(app, horizon).await?;

    // A day more is kept, for a report that began before midnight.
    let (before, mut after) = (add_days(horizon, -1), Uuid::nil());
    loop {
        let ids = query_scalar!(
            "select id from subscriptions where id > $1 and starts_on < $2 order by id limit $3",
            after,
            before,
            SUBSCRIPTIONS_AT_ONCE
        )
        .fetch_all(app)
        .await?
        .to_sql();
        let Some(&last) = ids.last() else { break };
        while delete_some(app, &ids, before).await? == EVENTS_AT_ONCE {}
        after = last;
    }
    settings::set_usage_pruned_until(app, horizon).await
}

/// One statement, so that `verify` always finds a view either as an event or as pruned.
async fn delete_some(app: &App, subscriptions: &[Uuid], before: Date) -> Result<i64> {
    Ok(query_scalar!(
        r#"with gone as (
            delete from usage_events where ctid = any(array(
                select ctid from usage_events where subscription_id = any($1) and day < $2 limit $3))
            returning domain_id, meter, quantity, counted
        ), views as (
            update domain_views v set pruned = coalesce(v.pruned, 0) + g.quantity
            from (
                select domain_id, sum(quantity) as quantity from gone
                where counted and meter = 'views' group by 1) g
            where g.domain_id = v.domain_id
        ) select count(*) as "count!" from gone"#,
        subscriptions,
        before,
        EVENTS_AT_ONCE
    )
    .fetch_one(app)
    .await?)
}
