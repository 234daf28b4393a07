//! Committing a billing transaction, with alerts and suspensions in step with the debts.

use tariffa_domain::chasing::ALERT_AT_DECLINES;
use tariffa_dto::{
    events::{AlertEvent, EventType},
    reports::AlertStatus,
};

use super::{billing_tx::BillingTx, suspension};
use crate::{
    platform::prelude::*,
    records::{
        alerts::{self, AlertRow, DebtStatus},
        events::emit,
    },
};

impl BillingTx {
    /// Free credit pays what is owed, and every customer whose debts were declined or settled is reviewed.
    pub async fn commit(mut self) -> Result<()> {
        self.set_off().await?;
        let customers: Vec<_> = std::mem::take(&mut self.to_review).into_iter().collect();
        if !customers.is_empty() {
            let statuses = alerts::debt_statuses(&mut self.tx, &customers).await?;
            for status in &statuses {
                review_alert(&mut self, status)?;
            }
            let cleared =
                statuses.iter().filter(|status| !status.has_suspending_debt).map(|status| status.customer_id);
            suspension::restore(&mut self, cleared.collect()).await?;
        }
        self.wallets.iter().for_each(|(customer, wallet)| wallet.save(&mut self.tx, *customer));
        self.tx.commit().await
    }
}

fn review_alert(billing: &mut BillingTx, status: &DebtStatus) -> Result<()> {
    let alarming = status.declines >= ALERT_AT_DECLINES;
    let last_decline = status.last_declined_amount.zip(status.last_declined_at);
    let Some((last_rejected_amount, last_rejected_at)) =
        last_decline.filter(|_| alarming || status.open_alert.is_some())
    else {
        return Ok(());
    };
    let (account, tx) = (billing.account(status.customer_id)?, &mut billing.tx);
    let alert = AlertEvent {
        alert_id: status.open_alert.unwrap_or_else(new_id),
        username: account.username.clone(),
        email: account.email.clone(),
        last_rejected_amount,
        last_rejected_at,
        outstanding: status.outstanding,
    };
    AlertRow {
        id: alert.alert_id,
        customer_id: account.id,
        status: if alarming { AlertStatus::Open } else { AlertStatus::Resolved },
        opened_at: tx.now,
        resolved_at: (!alarming).then_some(tx.now),
        alert: alert.clone(),
    }
    .save(tx);
    match (status.open_alert, alarming) {
        (None, _) => emit(tx, account.id, EventType::AlertOpened, &alert),
        (Some(_), false) => emit(tx, account.id, EventType::AlertResolved, &alert),
        (Some(_), true) => {}
    }
    Ok(())
}
