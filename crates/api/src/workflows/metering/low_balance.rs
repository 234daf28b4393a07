//! Telling customers that a prepaid balance runs low.

use tariffa_domain::kinds::SubscriptionStatus;
use tariffa_dto::events::{BalanceEvent, EventType};

use crate::{
    platform::prelude::*,
    records::{
        customers::Accounts, events::emit, mail::EmailMessage, subscriptions, top_ups,
        usage::MeteredSubscription,
    },
};

/// Once as it falls under the customer's mark, and once as it runs out.
pub async fn save_balance(tx: &mut Tx, subscription: &MeteredSubscription, balance: Money) -> Result<()> {
    let MeteredSubscription { id, customer_id, balance: before, low_balance, .. } = *subscription;
    subscriptions::save_balance(tx, id, balance);
    let is_used_up = before.is_positive() && !balance.is_positive();
    let is_news = is_used_up || (balance < low_balance && low_balance <= before);
    if !is_news || subscription.status == SubscriptionStatus::Ended {
        return Ok(());
    }
    let next = if top_ups::review_on(tx, id, Some(tx.today)).await? {
        "It is topped up automatically, as far as your monthly cap allows"
    } else {
        "Extra use stops when it is used up. You can top it up here"
    };
    let text = format!(
        "The prepaid balance of {} is {}. {next}:\n\n{}/account/subscriptions/{id}",
        subscription.agreements.on(tx.today).package_name,
        tx.installation.amount(balance),
        tx.installation.public_url
    );
    let subject = if is_used_up { "Your prepaid balance is used up" } else { "Your prepaid balance is low" };
    Accounts::read(&mut *tx, &[customer_id])
        .await?
        .get(customer_id)?
        .mail(tx, EmailMessage::new(subject, text));
    emit(tx, customer_id, EventType::BalanceLow, &BalanceEvent { subscription_id: id, balance });
    Ok(())
}
