//! The list while it is put together.

use std::sync::Arc;

use tariffa_dto::operations::{Attention, AttentionItem, AttentionKind};

use crate::platform::installation::Installation;

pub struct List {
    pub installation: Arc<Installation>,
    pub attention: Attention,
}

pub fn item(
    kind: AttentionKind,
    subject: impl ToString,
    summary: String,
    cause: Option<String>,
) -> AttentionItem {
    AttentionItem {
        kind,
        subject_id: Some(subject.to_string()),
        customer_id: None,
        summary,
        cause: cause.unwrap_or_default(),
    }
}

impl List {
    /// An item without a subject.
    pub fn add_one(&mut self, kind: AttentionKind, summary: String, cause: String) {
        self.add(Some(1), vec![AttentionItem { subject_id: None, ..item(kind, "", summary, Some(cause)) }]);
    }

    pub fn add(&mut self, total: Option<i64>, items: Vec<AttentionItem>) {
        self.attention.total += total.unwrap_or(0);
        self.attention.items.extend(items);
    }
}
