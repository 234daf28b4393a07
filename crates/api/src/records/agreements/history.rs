//! A subscription's agreements, each from the day on which it starts.

use sqlx::PgConnection;
use tariffa_domain::{contract::Contract, history::History};

use super::store::{self, StoredAgreement};
use crate::platform::prelude::*;

pub struct AgreementHistory {
    pub(super) key: HistoryKey,
    pub(super) entries: History<AgreementEntry>,
}

pub struct AgreementEntry {
    pub agreed: StoredAgreement,
    /// The day from which its terms and months are counted.
    pub term_start: Date,
    /// What the earlier part of a usage period that it splits had cost.
    pub ceiling_used: Money,
}

/// What a subscription's row says of its agreements.
#[derive(Clone, Copy)]
pub struct HistoryKey {
    pub subscription: SubscriptionId,
    pub starts_on: Date,
    pub trial_ends_on: Option<Date>,
    pub first: AgreementId,
    pub changed: bool,
}

impl AgreementHistory {
    pub fn new(key: HistoryKey, agreed: StoredAgreement) -> Self {
        let term_start = key.trial_ends_on.unwrap_or(key.starts_on);
        Self { key, entries: History::new(AgreementEntry { agreed, term_start, ceiling_used: Money::ZERO }) }
    }

    pub fn first(&self) -> &StoredAgreement {
        &self.entries.first().agreed
    }

    /// The first day after any trial.
    pub fn paid_from(&self) -> Date {
        self.entries.first().term_start
    }

    /// The day from which the latest agreement holds.
    pub fn last_change(&self) -> Date {
        self.entries.changes().last().map_or(self.key.starts_on, |(day, ..)| day)
    }

    /// Before the start, it is what the subscription will start with.
    pub fn entry_on(&self, day: Date) -> &AgreementEntry {
        self.entries.on(day.max(self.key.starts_on))
    }

    pub fn on(&self, day: Date) -> &StoredAgreement {
        &self.entry_on(day).agreed
    }

    pub fn contract_on(&self, day: Date) -> Contract {
        let entry = self.entry_on(day);
        entry.agreed.contract(entry.term_start)
    }

    /// In memory, until [`Self::save_change`].
    pub fn change(&mut self, day: Date, entry: AgreementEntry) {
        self.entries.change(day, entry);
    }

    pub async fn save_change(&self, tx: &mut Tx, customer: CustomerId, day: Date) -> Result<()> {
        let entry = self.entry_on(day);
        query!(
            "insert into agreement_changes
                (subscription_id, starts_on, customer_id, agreement_id, term_start, ceiling_used)
            values ($1, $2, $3, $4, $5, $6) on conflict (subscription_id, starts_on)
            do update set agreement_id = $4, term_start = $5, ceiling_used = $6",
            self.key.subscription.to_sql(),
            day,
            customer.to_sql(),
            entry.agreed.id.to_sql(),
            entry.term_start,
            entry.ceiling_used.to_sql()
        )
        .execute(tx)
        .await?;
        Ok(())
    }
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
            "select subscription_id, starts_on, agreement_id, term_start, ceiling_used from agreement_changes
            where subscription_id = any($1)",
            &changed
        )
        .fetch_all(&mut *db)
        .await?;
    }
    let ids = keys.iter().map(|key| key.first).chain(changes.iter().map(|change| change.agreement_id));
    let agreed = store::load(app, db, ids).await?;
    let history = |key: &HistoryKey| {
        let mut history = AgreementHistory::new(*key, agreed.get(key.first)?);
        for change in changes.iter().filter(|change| change.subscription_id == key.subscription) {
            let entry = AgreementEntry {
                agreed: agreed.get(change.agreement_id)?,
                term_start: change.term_start.unwrap_or(history.paid_from()),
                ceiling_used: change.ceiling_used.unwrap_or_default(),
            };
            history.change(change.starts_on, entry);
        }
        Ok(history)
    };
    keys.iter().map(history).collect()
}
