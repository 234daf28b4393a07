//! Keeping alerts and suspensions in step with a customer's debts.

use std::collections::BTreeSet;

use tariffa_domain::chasing::ALERT_AT_DECLINES;
use tariffa_dto::{
    events::{AlertEvent, EventType},
    reports::AlertStatus,
};

use super::store::{self, AlertRow, Standing};
use crate::{
    invoices::Books,
    notifications::{Letter, emit},
    platform::prelude::*,
    subscriptions,
};

/// Commits the books, having reviewed every customer whose debts were declined or settled in them.
pub async fn commit(mut books: Books) -> Result<()> {
    let customers: Vec<_> = std::mem::take(&mut books.to_review).into_iter().collect();
    if !customers.is_empty() {
        let standings = store::standings(&mut books.tx, &customers).await?;
        for standing in &standings {
            review_alert(&mut books, standing)?;
        }
        let cleared =
            standings.iter().filter(|standing| !standing.suspending).map(|standing| standing.customer_id);
        let letter = || {
            Letter::new(
                "Your services are restored",
                "Thank you. Your services are no longer suspended for unpaid invoices.",
            )
        };
        set_suspension(&mut books, &cleared.collect::<Vec<_>>(), false, letter).await?;
    }
    books.commit().await
}

fn review_alert(books: &mut Books, standing: &Standing) -> Result<()> {
    let alarming = standing.declines >= ALERT_AT_DECLINES;
    let Some(last) = standing.last_rejection.as_ref().filter(|_| alarming || standing.open_alert.is_some())
    else {
        return Ok(());
    };
    let (account, tx) = (books.account(standing.customer_id)?, &mut books.tx);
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

/// Suspends or restores the customers' subscriptions, and writes to each customer for whom that is a change.
pub(super) async fn set_suspension(
    books: &mut Books,
    customers: &[CustomerId],
    suspended: bool,
    letter: impl Fn() -> Letter,
) -> Result<()> {
    let mut changed = subscriptions::store::lock_by_debt(&mut books.tx, customers, !suspended).await?;
    for subscription in &mut changed {
        subscription.row.suspended_for_debt = suspended;
        subscription.apply_suspensions(&mut books.tx);
    }
    for customer in changed.iter().map(|subscription| subscription.row.customer_id).collect::<BTreeSet<_>>() {
        books.account(customer)?.mail(&mut books.tx, letter());
    }
    subscriptions::save_all(&mut books.tx, &mut changed).await
}
