//! Suspending a customer's services for debt, and restoring them.

use std::collections::BTreeMap;

use super::billing_tx::BillingTx;
use crate::{
    platform::prelude::*,
    records::{
        mail::EmailMessage,
        subscriptions::{self, SubscriptionState},
    },
};

pub async fn suspend(billing: &mut BillingTx, customers: &[CustomerId]) -> Result<()> {
    let running = subscriptions::lock_running(&mut billing.tx, customers).await?;
    let link = format!("{}/account/invoices", billing.tx.installation.public_url);
    let today = billing.tx.today;
    set(billing, running, true, |theirs| {
        let held = held_by_staff(theirs, today)
            .map(|names| format!(" {names} also stays suspended for another reason."));
        let text = format!(
            "Your services are suspended because of unpaid invoices, and a term that ends meanwhile is \
             not renewed. Paying them ends this suspension at once.{}\n\n{link}",
            held.unwrap_or_default()
        );
        EmailMessage::new("Your services are suspended", text)
    })
    .await
}

pub async fn restore(billing: &mut BillingTx, mut customers: Vec<CustomerId>) -> Result<()> {
    // The billing transaction locked these customers' subscriptions when it began.
    customers.retain(|customer| billing.had_suspending_debt(*customer));
    if customers.is_empty() {
        return Ok(());
    }
    let running = subscriptions::read_running(&mut billing.tx, &customers).await?;
    let today = billing.tx.today;
    set(billing, running, false, |theirs| match held_by_staff(theirs, today) {
        None => EmailMessage::new(
            "Your services are restored",
            "Your services are no longer suspended for unpaid invoices.",
        ),
        Some(names) => EmailMessage::new(
            "Your suspension for unpaid invoices has ended",
            format!(
                "Unpaid invoices no longer hold up your services. {names} is still suspended for another \
                 reason: please get in touch with us."
            ),
        ),
    })
    .await
}

fn held_by_staff(subscriptions: &[SubscriptionState], today: Date) -> Option<String> {
    let held = subscriptions.iter().filter(|subscription| subscription.row.suspended_by_staff);
    let names: Vec<_> =
        held.map(|subscription| subscription.agreements.on(today).package_name.as_str()).collect();
    (!names.is_empty()).then(|| format!("Your subscription to {}", names.join(" and ")))
}

/// Writes to each customer for whom it is a change, with all of their subscriptions in view.
async fn set(
    billing: &mut BillingTx,
    running: Vec<SubscriptionState>,
    suspended: bool,
    email: impl Fn(&[SubscriptionState]) -> EmailMessage,
) -> Result<()> {
    let (mut by_customer, mut changed) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
    for subscription in running {
        by_customer.entry(subscription.row.customer_id).or_default().push(subscription);
    }
    for (customer, mut theirs) in by_customer {
        let email = email(&theirs);
        theirs.retain(|subscription| subscription.row.suspended_for_debt != suspended);
        if !theirs.is_empty() {
            billing.account(customer)?.mail(&mut billing.tx, email);
        }
        changed.extend(theirs);
    }
    for subscription in &mut changed {
        subscription.row.suspended_for_debt = suspended;
        subscription.apply_suspensions(&mut billing.tx);
    }
    subscriptions::save_all(&mut billing.tx, &mut changed).await
}
