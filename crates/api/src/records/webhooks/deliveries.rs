//! The delivery log.

use sqlx::QueryBuilder;
use tariffa_dto::{
    events::EventType,
    notifications::{Delivery, DeliveryQuery, DeliveryStatus},
};

use crate::platform::{db::OldRows, prelude::*};

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Delivery>> {
    Ok(query_as!(
        Delivery,
        r#"select id, endpoint_id, event_id, status, attempts, last_error, last_attempt_at, created_at,
            (select url from webhook_endpoints w where w.id = d.endpoint_id) as "url!",
            (select type from events e where e.id = d.event_id) as "event_type!: EventType"
        from webhook_deliveries d where id = any($1) order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?)
}

pub async fn delivery(tx: &mut Tx, id: DeliveryId) -> Result<Delivery> {
    by_ids(tx, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list_deliveries(app: &App, query: &DeliveryQuery) -> Result<Page<Delivery>> {
    let mut select = QueryBuilder::new("select id from webhook_deliveries where true")
        .and("endpoint_id = ", query.endpoint_id)
        .and("status = ", query.status);
    if query.status.is_some_and(|status| status != DeliveryStatus::Delivered) {
        // Spelled out, so that any plan can use the partial index.
        select.push(" and status <> 'delivered'");
    }
    select.page(&app.pool, query, async |db, ids| by_ids(db, ids).await).await
}

pub struct PendingDelivery {
    pub endpoint_id: WebhookEndpointId,
    pub event_id: EventId,
    pub url: String,
    /// The current one, and the previous one during an overlap.
    pub secrets: Vec<String>,
    pub disabled: bool,
}

pub async fn pending_delivery(app: &App, id: DeliveryId) -> Result<Option<PendingDelivery>> {
    Ok(query_as!(
        PendingDelivery,
        r#"select d.endpoint_id, d.event_id, w.url, w.disabled,
            case when w.previous_secret_expires_at > now() then array[w.secret, w.previous_secret]
                else array[w.secret] end as "secrets!"
        from webhook_deliveries d join webhook_endpoints w on w.id = d.endpoint_id
        where d.id = $1 and d.status <> 'delivered'"#,
        id.to_sql()
    )
    .fetch_optional(app)
    .await?)
}

pub async fn record_attempt(
    app: &App,
    id: DeliveryId,
    status: DeliveryStatus,
    error: Option<String>,
) -> Result<()> {
    let now = app.moment().await?.now;
    query!(
        "update webhook_deliveries
        set status = $2, last_error = $3, attempts = attempts + 1, last_attempt_at = $4
        where id = $1 and status <> 'delivered'",
        id.to_sql(),
        status.to_sql(),
        error,
        now.to_sql()
    )
    .execute(app)
    .await?;
    Ok(())
}

pub async fn failed_deliveries(tx: &mut Tx, endpoint: WebhookEndpointId) -> Result<Vec<DeliveryId>> {
    Ok(query_scalar!(
        "select id from webhook_deliveries
        where endpoint_id = $1 and status <> 'delivered' and last_error is not null for no key update",
        endpoint.to_sql()
    )
    .fetch_all(tx)
    .await?)
}

/// A delivery's job has the delivery's id, so one that still waits is brought forward, not doubled.
pub async fn requeue(tx: &mut Tx, ids: &[DeliveryId]) -> Result<i64> {
    tx.wake_jobs();
    let queue = query!(
        "with again as (update webhook_deliveries set status = 'pending' where id = any($1) returning id)
        insert into jobs (id, kind, subject_id) select id, 'deliver_webhook', id from again
        on conflict (id) do update set run_at = now(), attempts = 0",
        &ids.to_sql()
    );
    Ok(queue.execute(tx).await?.rows_affected().cast_signed())
}

pub async fn clear_log(app: &App, endpoint: WebhookEndpointId) -> Result<()> {
    query!("delete from webhook_deliveries where endpoint_id = $1", endpoint.to_sql()).execute(app).await?;
    Ok(())
}

/// Deletes the old ones of a page, unless they are still to be sent.
pub async fn prune_page(app: &App, page: OldRows) -> Result<Option<Uuid>> {
    let old = query_scalar!(
        "select id from (select id, created_at from webhook_deliveries where id > $1
        order by id limit $2) page
        where created_at < $3 order by id",
        page.after,
        page.limit,
        page.before.to_sql()
    )
    .fetch_all(app)
    .await?
    .to_sql();
    query!("delete from webhook_deliveries where id = any($1) and status <> 'pending'", &old)
        .execute(app)
        .await?;
    Ok(old.last().copied())
}
