//! A subscription's agreements, each from the day on which it starts.

use sqlx::PgConnection;
use tariffa_domain::{calendar::Period, contract::Contract, history::History};

use super::store::{self, StoredAgreement};
use crate::platform::prelude::*;

pub struct AgreementHistory {
    starts_on: Date,
    agreements: History<StoredAgreement>,
}

impl AgreementHistory {
    pub fn new(first: StoredAgreement, starts_on: Date) -> Self {
        Self { starts_on, agreements: History::new(first) }
    }

    pub fn on(&self, day: Date) -> &StoredAgreement {
        self.agreements.on(day)
    }

    pub fn contract_on(&self, day: Date) -> Contract {
        self.on(day).contract(self.starts_on)
    }

    /// The period over which use on `day` counts against the allowances.
    pub fn usage_period(&self, day: Date) -> Period {
        self.contract_on(day).usage_period(self.on(day).allowance_reset, day)
    }

    /// Whether the overage of a usage period is free.
    pub fn in_grace(&self, period: Period) -> bool {
        self.contract_on(period.start).in_grace(period, self.on(period.start).overage_grace_months)
    }
}

/// What a subscription's row says of its agreements.
#[derive(Clone, Copy)]
pub struct HistoryKey {
    pub subscription: SubscriptionId,
    pub starts_on: Date,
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
        let mut history = AgreementHistory::new(agreed.get(key.first)?, key.starts_on);
        for change in changes.iter().filter(|change| change.subscription_id == key.subscription) {
            history.agreements.change(change.starts_on, agreed.get(change.agreement_id)?);
        }
        Ok(history)
    };
    keys.iter().map(history).collect()
}
