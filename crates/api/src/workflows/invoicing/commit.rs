//! Keeping alerts and suspensions in step with a customer's debts.

use tariffa_domain::chasing::ALERT_AT_DECLINES;
use tariffa_dto::{
    events::{AlertEvent, EventType},
    reports::AlertStatus,
};

use super::{billing_tx::BillingTx, suspension};
use crate::{
    platform::prelude::*,
    records::{
        alerts,
        alerts::{AlertRow, DebtStatus},
        events::emit,
    },
};

/// The one way to commit the books. Free credit pays what is owed, and every customer whose debts
/// were declined or settled is reviewed.
pub async fn commit(mut billing: BillingTx) -> Result<()> {
    billing.set_off().await?;
    let customers: Vec<_> = std::mem::take(&mut billing.to_review).into_iter().collect();
    if !customers.is_empty() {
        let debt_statuses = alerts::debt_statuses(&mut billing.tx, &customers).await?;
        for standing in &debt_statuses {
            review_alert(&mut billing, standing)?;
        }
        let cleared =
            debt_statuses.iter().filter(|standing| !standing.suspending).map(|standing| standing.customer_id);
        suspension::restore(&mut billing, cleared.collect()).await?;
    }
    billing.commit_reviewed().await
}

fn review_alert(billing: &mut BillingTx, standing: &DebtStatus) -> Result<()> {
    let alarming = standing.declines >= ALERT_AT_DECLINES;
    let Some(last) = standing.last_rejection.as_ref().filter(|_| alarming || standing.open_alert.is_some())
    else {
        return Ok(());
    };
    let (account, tx) = (billing.account(standing.customer_id)?, &mut billing.tx);
    let alert = AlertEvent {
        alert_id: standing.open_alert.unwrap_or_else(new_id),
        username: account.username.clone(),
        email: account.email.clone(),
        last_rejected_amount: last.amount,
        last_rejected_at: last.at,
        outstanding: standing.outstanding,
    };
    tx.write(&AlertRow {
        id: alert.alert_id,
        customer_id: account.id,
        status: if alarming { AlertStatus::Open } else { AlertStatus::Resolved },
        opened_at: tx.now,
        resolved_at: (!alarming).then_some(tx.now),
        alert: &alert,
    });
    match (standing.open_alert, alarming) {
        (None, _) => emit(tx, account.id, EventType::AlertOpened, &alert),
        (Some(_), false) => emit(tx, account.id, EventType::AlertResolved, &alert),
        (Some(_), true) => {}
    }
    Ok(())
}
