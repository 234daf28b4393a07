//! Recording events, with a delivery for each webhook endpoint that wants them.

use sqlx::QueryBuilder;
use tariffa_dto::events::{Event, EventQuery, EventType};

use crate::{
    platform::{db::OldRows, prelude::*},
    records::pseudonym::Pseudonym,
};

struct EventRow {
    id: EventId,
    kind: EventType,
    timestamp: Timestamp,
    customer_id: CustomerId,
    data: String,
}

// The lock skips an endpoint that is being deleted, which would otherwise fail the payment.
batched! {
    EventRow;
    with: "new_events as (
        insert into events (id, type, timestamp, customer_id, data)
        select id, kind, timestamp, customer_id, data::json
        from unnest($1::uuid[], $2::text[], $3::timestamptz[], $4::uuid[], $5::text[])
            e (id, kind, timestamp, customer_id, data)
        returning id, type, timestamp, customer_id
    ), new_deliveries as (
        insert into webhook_deliveries (endpoint_id, event_id, customer_id, status, last_error, created_at)
        select w.id, e.id, e.customer_id, case when w.disabled then 'failed' else 'pending' end,
            case when w.disabled then 'The endpoint is disabled.' end, e.timestamp
        from (select id, event_types, disabled from webhook_endpoints for key share) w
        join new_events e on w.event_types = '{}' or e.type = any(w.event_types)
        returning id, status
    ),";
    "insert into jobs (id, kind, subject_id)
    select id, 'deliver_webhook', id from new_deliveries where status = 'pending'";
    id, kind, timestamp, customer_id, data
}

pub fn emit(tx: &mut Tx, customer_id: CustomerId, kind: EventType, data: &impl Serialize) {
    let data = serde_json::to_string(data).expect("events are plain structs");
    tx.write(EventRow { id: new_id(), kind, timestamp: tx.now, customer_id, data });
    tx.wake_jobs();
}

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Event>> {
    Ok(query_as!(
        Event,
        "select id, type, timestamp, sequence, customer_id, data from events
        where id = any($1) order by id desc",
        ids
    )
    .fetch_all(db)
    .await?)
}

pub async fn find(app: &App, id: EventId) -> Result<Option<Event>> {
    Ok(by_ids(app, &[id.0]).await?.pop())
}

pub async fn list(app: &App, query: &EventQuery) -> Result<Page<Event>> {
    QueryBuilder::new("select id from events where true")
        .and("customer_id = ", query.customer_id)
        .page(&app.pool, query, async |db, ids| by_ids(db, ids).await)
        .await
}

pub async fn anonymise(tx: &mut Tx, customer: &Pseudonym) -> Result<()> {
    query!(
        r#"update events set data = (data::jsonb || case
            when type like 'alert.%' then jsonb_build_object('username', $2::text, 'email', $3::text)
            when type like 'domain.%' then jsonb_build_object('name', $4::text)
            when type like 'service.%' or type like 'option.%' then '{"reference": null}'
            when type = 'overage_bill.sent' then jsonb_build_object('bill', (data -> 'bill')::jsonb
                || jsonb_build_object('customer_name', $2, 'billing_address', '', 'billing_email', $3))
            else '{}' end)::json
        where customer_id = $1"#,
        customer.id.to_sql(),
        customer.name,
        customer.email,
        customer.domain
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Deletes the old ones of a page, with their deliveries, unless one of those is not done.
pub async fn prune_page(app: &App, page: OldRows) -> Result<Option<Uuid>> {
    let old = query_scalar!(
        "select id from (select id, timestamp from events where id > $1 order by id limit $2) page
        where timestamp < $3 order by id",
        page.after,
        page.limit,
        page.before.to_sql()
    )
    .fetch_all(app)
    .await?
    .to_sql();
    query!(
        "with done as (
            select id from unnest($1::uuid[]) e (id)
            where not exists (select from webhook_deliveries where event_id = e.id and status <> 'delivered')
        ), deliveries as (delete from webhook_deliveries where event_id = any(array(table done)))
        delete from events where id = any(array(table done))",
        &old
    )
    .execute(app)
    .await?;
    Ok(old.last().copied())
}
