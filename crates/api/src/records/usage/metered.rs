//! A subscription as metering sees it.

use std::collections::HashMap;

use tariffa_domain::kinds::SubscriptionStatus;

use crate::{
    platform::{db::Lock, prelude::*},
    records::agreements::{self, AgreementHistory, HistoryKey},
};

pub struct MeteredSubscription {
    pub id: SubscriptionId,
    /// Another after each change of its row, which a change of agreement is too.
    pub version: String,
    pub customer_id: CustomerId,
    pub agreements: AgreementHistory,
    pub status: SubscriptionStatus,
    pub renews: bool,
    pub starts_on: Date,
    pub ends_on: Date,
    pub billed_until: Date,
    pub spend_ceiling: Option<Money>,
    pub ceiling_set_at: Option<Timestamp>,
    pub low_balance: Money,
}

impl MeteredSubscription {
    /// Goes by the dates, since the billing run may not yet have renewed or ended it.
    pub fn runs_on(&self, day: Date) -> bool {
        // Staff end a subscription part-way through a day, whose earlier use still counts.
        let cut_short = self.status == SubscriptionStatus::Ended && self.billed_until > self.ends_on;
        let open_ended = self.renews && self.status != SubscriptionStatus::Ended;
        self.starts_on <= day && (day < self.ends_on || open_ended || (cut_short && day == self.ends_on))
    }

    pub fn is_active(&self, today: Date) -> bool {
        self.status == SubscriptionStatus::Active && self.runs_on(today)
    }

    /// When use that is counted today is rated: with the current period, or monthly after the last.
    pub fn next_rating(&self, today: Date) -> Date {
        match self.status {
            SubscriptionStatus::Ended => self.agreements.contract_on(today).month_holding(today).end,
            _ => self.agreements.usage_period(today).end,
        }
    }
}

pub async fn lock_metered(tx: &mut Tx, ids: &[Uuid]) -> Result<HashMap<SubscriptionId, MeteredSubscription>> {
    tx.locking(Lock::Subscriptions);
    let rows = query!(
        r#"select id, customer_id, agreement_id, agreement_changed, status, renews, starts_on, ends_on,
            billed_until, spend_ceiling, ceiling_set_at, trial_ends_on, low_balance,
            xmin::text as "version!"
        from subscriptions where id = any($1) order by id for no key update"#,
        ids
    )
    .fetch_all(&mut *tx)
    .await?;
    let keys = column(&rows, |row| HistoryKey {
        subscription: row.id,
        starts_on: row.starts_on,
        trial_ends_on: row.trial_ends_on,
        first: row.agreement_id,
        changed: row.agreement_changed == Some(true),
    });
    let histories = agreements::histories(tx.app, tx.connection().await?, &keys).await?;
    let metered = rows.into_iter().zip(histories).map(|(row, agreements)| MeteredSubscription {
        agreements,
        id: row.id,
        version: row.version,
        customer_id: row.customer_id,
        status: row.status,
        renews: row.renews,
        starts_on: row.starts_on,
        ends_on: row.ends_on,
        billed_until: row.billed_until,
        spend_ceiling: row.spend_ceiling,
        ceiling_set_at: row.ceiling_set_at,
        low_balance: row.low_balance.unwrap_or_default(),
    });
    Ok(metered.map(|subscription| (subscription.id, subscription)).collect())
}
