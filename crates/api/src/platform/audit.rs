//! The append-only record of what staff did.

use sqlx::{PgConnection, QueryBuilder, query_as};
use tariffa_domain::{calendar::Timestamp, ids::CustomerId};
use tariffa_dto::{
    common::Page,
    staff::{AuditEntry, AuditQuery},
};
use uuid::Uuid;

use super::{
    app::App,
    auth::Caller,
    db::{Filter, batched, new_id},
    error::Result,
    tx::Tx,
};

/// One action. Entries outlive erasure, so a summary names no customer.
pub struct Audit {
    action: &'static str,
    summary: String,
    subject_id: Option<Uuid>,
    customer_id: Option<CustomerId>,
}

impl Audit {
    pub fn new(action: &'static str, summary: impl Into<String>) -> Self {
        Self { action, summary: summary.into(), subject_id: None, customer_id: None }
    }

    pub fn on(self, subject: impl Into<Uuid>) -> Self {
        Self { subject_id: Some(subject.into()), ..self }
    }

    pub fn customer(self, customer: CustomerId) -> Self {
        Self { customer_id: Some(customer), ..self }
    }

    /// Writes the entry in the action's own transaction. What customers do is not audited.
    pub fn record(self, tx: &mut Tx, caller: &Caller) {
        let (actor, actor_id) = match caller {
            Caller::Staff(staff) => (staff.username.as_str(), Some(staff.id.0)),
            Caller::Key(key) => (key.name.as_str(), Some(key.id.0)),
            Caller::Command => ("command line", None),
            Caller::Guest | Caller::Customer { .. } => return,
        };
        tx.write(Entry { id: new_id(), at: tx.now, actor: actor.to_owned(), actor_id, audit: self });
    }

    /// For what an outside party did, such as a gateway.
    pub fn record_as(self, tx: &mut Tx, actor: &str) {
        tx.write(Entry { id: new_id(), at: tx.now, actor: actor.to_owned(), actor_id: None, audit: self });
    }
}

struct Entry {
    id: Uuid,
    at: Timestamp,
    actor: String,
    actor_id: Option<Uuid>,
    audit: Audit,
}

batched! {
    Entry;
    "insert into audit_entries (id, at, actor, actor_id, action, summary, subject_id, customer_id)
    select * from unnest($1::uuid[], $2::timestamptz[], $3::text[], $4::uuid[], $5::text[], $6::text[],
        $7::uuid[], $8::uuid[])";
    id, at, actor, actor_id, audit.action, audit.summary, audit.subject_id, audit.customer_id
}

pub async fn list(app: &App, query: &AuditQuery) -> Result<Page<AuditEntry>> {
    let load = async |db: &mut PgConnection, ids: &[Uuid]| {
        Ok(query_as!(
            AuditEntry,
            "select id, at, actor, action, summary, subject_id::text, customer_id,
                (select username from customers c where c.id = a.customer_id)
            from audit_entries a where id = any($1) order by id desc",
            ids
        )
        .fetch_all(db)
        .await?)
    };
    QueryBuilder::new("select id from audit_entries where true")
        .and("actor = ", query.actor.as_ref())
        .and("customer_id = ", query.customer_id)
        .page(&app.pool, query, load)
        .await
}
