//! The append-only record of what staff did.

use serde::Serialize;
use tariffa_domain::{calendar::Timestamp, ids::CustomerId};
use tariffa_dto::{
    common::Page,
    staff::{AuditEntry, AuditQuery},
};
use uuid::Uuid;

use super::{
    app::App,
    auth::Caller,
    db::{new_id, sql},
    error::Result,
    tx::{Tx, Write},
};

/// One action. Entries outlive erasure, so a summary names no customer.
#[derive(Serialize)]
pub struct Audit {
    action: &'static str,
    summary: String,
    subject_id: Option<Uuid>,
    customer_id: Option<CustomerId>,
}

#[derive(Serialize)]
struct Entry<'a> {
    id: Uuid,
    at: Timestamp,
    actor: &'a str,
    actor_id: Option<Uuid>,
    #[serde(flatten)]
    audit: Audit,
}

impl Write for Entry<'_> {
    const STEPS: &'static [&'static str] = &[crate::insert_into!("audit_entries")];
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
        tx.write(&Entry { id: new_id(), at: tx.now, actor, actor_id, audit: self });
    }

    /// For what an outside party did, such as a gateway.
    pub fn record_as(self, tx: &mut Tx, actor: &str) {
        tx.write(&Entry { id: new_id(), at: tx.now, actor, actor_id: None, audit: self });
    }
}

pub async fn list(app: &App, query: &AuditQuery) -> Result<Page<AuditEntry>> {
    sql("select a.*, (select username from customers c where c.id = a.customer_id)
        from audit_entries a where true")
    .and("actor = $?", query.actor.as_ref())
    .and("customer_id = $?", query.customer_id)
    .page(app, "id", query)
    .await
}
