//! Making a change: the agreement, the documents, the usage and the hosting, in one transaction.

use sqlx::types::Json;
use tariffa_domain::{
    calendar::{add_days, add_months},
    kinds::{SubscriptionStatus, UsageBilling},
};
use tariffa_dto::{events::EventType, invoices::InvoiceKind, plan_changes::ChangeStatus};

use super::{
    choice::first_day,
    dropping::fail,
    emails,
    pricing::{Invoicing, PricedChange, price},
    switch_over::{impose_ceiling, start_agreement},
};
use crate::{
    platform::prelude::*,
    records::{
        agreements::{self, StoredAgreement},
        hosting,
        invoices::{self, InvoiceDraft},
        plan_changes::ChangeRow,
        subscriptions::{self, ItemEvents, SubscriptionState},
        top_ups,
    },
    workflows::{invoicing::BillingTx, prepaid},
};

/// Takes the steps before `day`, since the billing run may be behind. A 409 if it is over by then.
pub async fn catch_up(
    billing: &mut BillingTx,
    subscription: &mut SubscriptionState,
    day: Date,
) -> Result<()> {
    if is_over(subscription, day) {
        return Err(Error::conflict("subscription_ended", "This subscription has ended."));
    }
    let until = add_days(day, -1).min(billing.tx.today);
    let missed = subscription.advance(&mut billing.tx, until);
    subscriptions::save_all(&mut billing.tx, std::slice::from_mut(subscription)).await?;
    billing.issue(missed).await.map(drop)
}

/// A refusal is a 409, and comes before anything of the change is written.
pub async fn apply(
    billing: &mut BillingTx,
    subscription: &mut SubscriptionState,
    change: &mut ChangeRow,
    agreed: StoredAgreement,
    invoicing: Invoicing,
) -> Result<()> {
    let day = change.effective_on.max(subscription.agreements.last_change());
    if agreed.ends_on.is_some_and(|end| end <= day) {
        return Err(Error::conflict("contract_over", "The agreed end date has come. Agree a later one."));
    }
    catch_up(billing, subscription, day).await?;
    let old = subscription.agreements.on(day).clone();
    let moves = hosting::plan_moves(&mut billing.tx, subscription.row.id, &old, &agreed).await?;
    let PricedChange { standing, unused, charges, credit, charge, undo } =
        price(billing, subscription, &agreed, day, invoicing).await?;

    let tx = &mut billing.tx;
    impose_ceiling(tx, subscription, agreed.package_id).await?;
    start_agreement(tx, subscription, agreed.clone(), day, standing).await?;
    hosting::move_spaces(tx, change.customer_id, moves).await?;
    if subscription.row.status != SubscriptionStatus::Scheduled {
        let removed =
            ItemEvents { service: EventType::ServiceDeactivated, option: EventType::OptionDeactivated };
        subscriptions::announce_items(tx, &subscription.row, &old, Some(&agreed), removed, day);
        let added = ItemEvents { service: EventType::ServiceActivated, option: EventType::OptionActivated };
        subscriptions::announce_items(tx, &subscription.row, &agreed, Some(&old), added, day);
    }
    if subscription.row.status == SubscriptionStatus::Suspended {
        let held = ItemEvents { service: EventType::ServiceSuspended, option: EventType::OptionSuspended };
        subscriptions::announce_items(tx, &subscription.row, &agreed, Some(&old), held, day);
    }

    invoices::lock_numbers(tx).await?;
    billing.credit_days(unused, day).await?;
    if !charges.is_empty() {
        // A customer has paid what was quoted. More is left only where the credit went to an unpaid invoice.
        let rest_due_on =
            (!change.by_staff).then(|| standing.billed_until.min(add_months(billing.tx.today, 1)));
        let draft =
            InvoiceDraft { rest_due_on, ..subscription.draft(InvoiceKind::PlanChange, &agreed, charges) };
        change.invoice_id = billing.issue_paid_for(vec![draft]).await?.pop().map(|invoice| invoice.id);
    }
    if agreed.usage_billing != UsageBilling::Prepaid {
        top_ups::remove_standing_orders(&mut billing.tx, &[subscription.row.id.0]).await?;
    }
    // A balance includes tax only if its prices do.
    if agreed.usage_billing != UsageBilling::Prepaid || agreed.prices_include_tax != old.prices_include_tax {
        prepaid::return_balance(billing, subscription).await?;
    }
    prepaid::top_up_if_low(&mut billing.tx, &subscription.row, subscription.row.balance).await?;

    (change.status, change.effective_on, change.agreement_id) = (ChangeStatus::Applied, day, agreed.id);
    (change.credit, change.charge) = (credit, charge);
    // A change that was scheduled for the day is part of how that day began.
    change.undo = (invoicing == Invoicing::AtOnce).then_some(Json(undo));
    change.save(&mut billing.tx).await?;
    change.announce(&mut billing.tx, EventType::PlanChanged, &agreed);
    let email = emails::applied(&billing.tx, subscription, change, &agreed);
    billing.account(change.customer_id)?.mail(&mut billing.tx, email);
    Ok(())
}

/// As [`apply`], where nobody waits for an answer: a refusal fails the change, and the customer is told.
pub async fn apply_or_fail(
    billing: &mut BillingTx,
    subscription: &mut SubscriptionState,
    change: &mut ChangeRow,
    invoicing: Invoicing,
) -> Result<()> {
    let agreed = agreed_today(&mut billing.tx, subscription, change).await?;
    match apply(billing, subscription, change, agreed, invoicing).await {
        Err(refusal) if REFUSALS.contains(&refusal.code()) => {
            fail(&mut billing.tx, change, refusal.detail()).await
        }
        done => done,
    }
}

/// Brings the figures of a change that waits for a transfer up to today, and returns what is due.
pub async fn reprice(
    billing: &mut BillingTx,
    subscription: &mut SubscriptionState,
    change: &mut ChangeRow,
) -> Result<Money> {
    let (day, asked) = (first_day(subscription, billing.tx.today), change.due_now());
    if is_over(subscription, day) {
        return Ok(Money::ZERO);
    }
    catch_up(billing, subscription, day).await?;
    let agreed = agreed_today(&mut billing.tx, subscription, change).await?;
    let priced = price(billing, subscription, &agreed, day, Invoicing::AtOnce).await?;
    (change.credit, change.charge) = (priced.credit, priced.charge);
    change.save(&mut billing.tx).await?;
    let missing = change.due_now() - billing.credit(change.customer_id)?;
    if missing.is_positive() && change.due_now() > asked {
        let email = emails::waiting(&billing.tx, change, &agreed, missing);
        billing.account(change.customer_id)?.mail(&mut billing.tx, email);
    }
    Ok(change.due_now())
}

/// The subscription's price, options or quantity may have changed since the change was asked for.
async fn agreed_today(
    tx: &mut Tx,
    subscription: &SubscriptionState,
    change: &ChangeRow,
) -> Result<StoredAgreement> {
    let asked = agreements::load(tx.app, &mut *tx, [change.agreement_id]).await?.get(change.agreement_id)?;
    let current = subscription.agreements.on(tx.today);
    if asked.negotiated || asked.term_id != current.term_id {
        return Ok(asked);
    }
    let agreed = if change.is_price_move { current.at_price_of(&asked) } else { asked.at_price_of(current) };
    agreements::store_in(tx, agreed).await
}

fn is_over(subscription: &SubscriptionState, day: Date) -> bool {
    subscription.row.status == SubscriptionStatus::Ended
        || (!subscription.will_renew() && subscription.row.ends_on < day)
}

const REFUSALS: [&str; 6] = [
    "contract_over",
    "subscription_ended",
    "domains_do_not_fit",
    "spaces_do_not_fit",
    "no_space",
    "too_many_changes",
];
