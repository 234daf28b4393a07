//! Telling customers that a prepaid balance runs low.

use tariffa_domain::kinds::SubscriptionStatus;
use tariffa_dto::events::{BalanceEvent, EventType};

use crate::{
    platform::prelude::*,
    records::{
        customers::Accounts,
        events::emit,
        mail::EmailMessage,
        top_ups,
        usage::{MeteredBalance, MeteredSubscription},
    },
};

/// Once as it falls under the customer's mark, and once as it runs out.
pub fn is_news(subscription: &MeteredSubscription, drawn: &MeteredBalance) -> bool {
    let mark = subscription.low_balance;
    let has_fallen = is_used_up(drawn) || (drawn.now < mark && mark <= drawn.before);
    has_fallen && subscription.status != SubscriptionStatus::Ended
}

fn is_used_up(drawn: &MeteredBalance) -> bool {
    drawn.before.is_positive() && !drawn.now.is_positive()
}

pub async fn tell(tx: &mut Tx, subscription: &MeteredSubscription, drawn: &MeteredBalance) -> Result<()> {
    if !is_news(subscription, drawn) {
        return Ok(());
    }
    let (id, customer_id, balance) = (subscription.id, subscription.customer_id, drawn.now);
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
    let subject =
        if is_used_up(drawn) { "Your prepaid balance is used up" } else { "Your prepaid balance is low" };
    Accounts::read(&mut *tx, &[customer_id])
        .await?
        .get(customer_id)?
        .mail(tx, EmailMessage::new(subject, text));
    emit(tx, customer_id, EventType::BalanceLow, &BalanceEvent { subscription_id: id, balance });
    Ok(())
}
