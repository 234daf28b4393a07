//! Changes that do not happen.

use tariffa_dto::{
    events::EventType,
    plan_changes::{ChangeStatus, PlanChange},
};

use super::emails;
use crate::{
    platform::{auth::is_visible, prelude::*},
    records::{
        agreements::{self, StoredAgreement},
        customers::Accounts,
        mail::EmailMessage,
        plan_changes::{self, ChangeRow},
        subscriptions::{self, SubscriptionState},
    },
    workflows::invoicing::BillingTx,
};

async fn close(tx: &mut Tx, change: &mut ChangeRow, status: ChangeStatus) -> Result<StoredAgreement> {
    let agreed = agreements::load(tx.app, &mut *tx, [change.agreement_id]).await?.get(change.agreement_id)?;
    change.status = status;
    change.save(tx).await?;
    change.announce(tx, EventType::PlanChangeDropped, &agreed);
    Ok(agreed)
}

async fn tell(tx: &mut Tx, change: &ChangeRow, email: EmailMessage) -> Result<()> {
    Accounts::read(&mut *tx, &[change.customer_id]).await?.get(change.customer_id)?.mail(tx, email);
    Ok(())
}

pub async fn fail(tx: &mut Tx, change: &mut ChangeRow, reason: &str) -> Result<()> {
    change.failure = Some(reason.to_owned());
    let agreed = close(tx, change, ChangeStatus::Failed).await?;
    let email = emails::failed(tx, &agreed, reason);
    tell(tx, change, email).await
}

/// For one that another takes the place of, or whose subscription ends.
pub async fn withdraw_quietly(tx: &mut Tx, change: &mut ChangeRow) -> Result<()> {
    close(tx, change, ChangeStatus::Withdrawn).await.map(drop)
}

pub async fn withdraw_and_tell(tx: &mut Tx, change: &mut ChangeRow) -> Result<()> {
    let agreed = close(tx, change, ChangeStatus::Withdrawn).await?;
    let email = emails::withdrawn(tx, change, &agreed);
    tell(tx, change, email).await
}

/// A 409 or 403 unless the caller may withdraw it, or put another in its place.
pub fn check_withdrawable(change: &ChangeRow, caller: &Caller) -> Result<()> {
    match change.status {
        ChangeStatus::Pending => {
            Err(Error::conflict("payment_pending", "A payment for a change of plan is in progress."))
        }
        status if !status.is_open() => {
            Err(Error::conflict("change_closed", "This change is no longer open."))
        }
        _ if change.by_staff && caller.owner().is_some() => Err(Error::conflict(
            "scheduled_by_staff",
            "We have scheduled a change of this plan. Get in touch about it.",
        )),
        _ => Ok(()),
    }
}

pub async fn withdraw(app: &'static App, caller: &Caller, id: PlanChangeId) -> Result<PlanChange> {
    let seen = plan_changes::find(app, id).await?.filter(|it| is_visible(it.customer_id, caller.owner()));
    let (subscription, mut tx) = (seen.ok_or_else(Error::not_found)?.subscription_id, app.begin().await?);
    subscriptions::lock_ids(&mut tx, &[subscription.0]).await?;
    let mut change = plan_changes::find(&mut tx, id).await?.ok_or_else(Error::not_found)?;
    check_withdrawable(&change, caller)?;
    withdraw_and_tell(&mut tx, &mut change).await?;
    let audit = Audit::new("plan_change.withdrawn", "Withdrew a change of plan");
    audit.on(subscription).customer(change.customer_id).record(&mut tx, caller);
    tx.commit().await?;
    plan_changes::get(app, id).await
}

/// For subscriptions that have ended. One whose payment is under way fails when that settles.
pub async fn drop_open(billing: &mut BillingTx, subscriptions: &[Uuid]) -> Result<()> {
    for mut change in plan_changes::open_of(&mut billing.tx, subscriptions).await? {
        if change.status != ChangeStatus::Pending {
            withdraw_quietly(&mut billing.tx, &mut change).await?;
        }
    }
    Ok(())
}

/// A change at the term's end starts another term, which whoever turns renewal off does not want.
pub async fn drop_past_term(tx: &mut Tx, subscription: &SubscriptionState) -> Result<()> {
    let end = if subscription.is_in_trial(tx.today) {
        subscription.agreements.paid_from()
    } else {
        subscription.row.ends_on
    };
    for mut change in plan_changes::open_of(&mut *tx, &[subscription.row.id.0]).await? {
        if change.status == ChangeStatus::Scheduled && !change.is_price_move && change.effective_on >= end {
            withdraw_and_tell(tx, &mut change).await?;
        }
    }
    Ok(())
}
