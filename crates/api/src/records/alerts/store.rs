//! Alerts about customers whose payments are declined again and again.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_dto::{
    events::AlertEvent,
    reports::{Alert, AlertQuery, AlertStatus},
};

use crate::{platform::prelude::*, records::pseudonym::Pseudonym};

pub struct AlertRow {
    pub id: AlertId,
    pub customer_id: CustomerId,
    pub status: AlertStatus,
    pub opened_at: Timestamp,
    pub resolved_at: Option<Timestamp>,
    pub alert: AlertEvent,
}

batched! {
    AlertRow;
    "insert into alerts (id, customer_id, status, opened_at, resolved_at, username, email,
        last_rejected_amount, last_rejected_at, outstanding)
    select * from unnest($1::uuid[], $2::uuid[], $3::text[], $4::timestamptz[], $5::timestamptz[],
        $6::text[], $7::text[], $8::numeric[], $9::timestamptz[], $10::numeric[])
    on conflict (id) do update set status = excluded.status, username = excluded.username,
        email = excluded.email, last_rejected_amount = excluded.last_rejected_amount,
        last_rejected_at = excluded.last_rejected_at, outstanding = excluded.outstanding,
        resolved_at = excluded.resolved_at";
    id, customer_id, status, opened_at, resolved_at, alert.username, alert.email,
    alert.last_rejected_amount, alert.last_rejected_at, alert.outstanding
}

impl AlertRow {
    pub fn save(self, tx: &mut Tx) {
        tx.write(self);
    }
}

async fn by_ids(db: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<Alert>> {
    Ok(query_as!(
        Alert,
        r#"select id as "id!", status as "status!: AlertStatus", customer_id as "customer_id!",
            username as "username!", email as "email!", opened_at as "opened_at!",
            last_rejected_amount as "last_rejected_amount!: Money", last_rejected_at as "last_rejected_at!",
            outstanding as "outstanding!: Money", resolved_at as "resolved_at: Timestamp"
        from current_alerts where id = any($1) order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?)
}

/// With an `owner`, only that customer's.
pub async fn list(app: &App, owner: Option<CustomerId>, query: &AlertQuery) -> Result<Page<Alert>> {
    QueryBuilder::new("select id from alerts where true")
        .and("status = ", query.status)
        .and("customer_id = ", owner)
        .page(&app.pool, query, by_ids)
        .await
}

pub async fn anonymise(tx: &mut Tx, customer: &Pseudonym) -> Result<()> {
    query!(
        "update alerts set username = $2, email = $3 where customer_id = $1",
        customer.id.to_sql(),
        customer.name,
        customer.email
    )
    .execute(tx)
    .await?;
    Ok(())
}
