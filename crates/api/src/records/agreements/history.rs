//! A subscription's agreements, each from the day on which it starts.

use sqlx::PgConnection;
use tariffa_domain::history::History;

use super::store::{self, StoredAgreement};
use crate::platform::prelude::*;

pub type AgreementHistory = History<StoredAgreement>;

/// What a subscription's row says of its agreements.
#[derive(Clone, Copy)]
pub struct HistoryKey {
    pub subscription: SubscriptionId,
    pub first: AgreementId,
    pub changed: bool,
}

/// In the order of the keys.
pub async fn histories(
    app: &App,
    db: &mut PgConnection,
    keys: &[HistoryKey],
) -> Result<Vec<AgreementHistory>> {
    let changed = column(keys.iter().filter(|key| key.changed), |key| key.subscription.0);
    let mut changes = Vec::new();
    if !changed.is_empty() {
        changes = query!(
            "select subscription_id, starts_on, agreement_id from agreement_changes
            where subscription_id = any($1)",
            &changed
        )
        .fetch_all(&mut *db)
        .await?;
    }
    let ids = keys.iter().map(|key| key.first).chain(changes.iter().map(|change| change.agreement_id));
    let agreed = store::load(app, db, ids).await?;
    let history = |key: &HistoryKey| {
        let mut history = History::new(agreed.get(key.first)?);
        for change in changes.iter().filter(|change| change.subscription_id == key.subscription) {
            history.change(change.starts_on, agreed.get(change.agreement_id)?);
        }
        Ok(history)
    };
    keys.iter().map(history).collect()
}
