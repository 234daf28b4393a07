//! Recording events, with a delivery for each webhook endpoint that wants them.

use tariffa_dto::events::{Event, EventQuery, EventType};

use crate::platform::prelude::*;

#[derive(Serialize)]
struct EventRow<'a, D> {
    id: EventId,
    r#type: EventType,
    timestamp: Timestamp,
    customer_id: CustomerId,
    data: &'a D,
}

impl<D: Serialize> Write for EventRow<'_, D> {
    const STEPS: &'static [&'static str] = &[
        "insert into events (id, type, timestamp, customer_id, data)
        select id, type, timestamp, customer_id, data from json_populate_recordset(null::events, $rows)
        returning id, type, timestamp, customer_id",
        // The lock skips an endpoint that is being deleted, which would otherwise fail the payment.
        "insert into webhook_deliveries (endpoint_id, event_id, customer_id, status, last_error, created_at)
        select w.id, e.id, e.customer_id, case when w.disabled then 'failed' else 'pending' end,
            case when w.disabled then 'The endpoint is disabled.' end, e.timestamp
        from (select id, event_types, disabled from webhook_endpoints for key share) w
        join $previous e on w.event_types = '{}' or e.type = any(w.event_types)
        returning id, status",
        "insert into jobs (id, kind, subject_id) select id, 'deliver_webhook', id from $previous where status = 'pending'",
    ];
}

pub fn emit(tx: &mut Tx, customer_id: CustomerId, kind: EventType, data: &impl Serialize) {
    tx.write(&EventRow { id: new_id(), r#type: kind, timestamp: tx.now, customer_id, data });
    tx.wake_jobs();
}

pub async fn list(app: &App, query: &EventQuery) -> Result<Page<Event>> {
    sql("select * from events where true")
        .and("customer_id = $?", query.customer_id)
        .page(app, "id", query)
        .await
}
