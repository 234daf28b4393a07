//! Suspending a customer's services for debt, and restoring them.

use std::collections::BTreeMap;

use super::billing_tx::Books;
use crate::{
    platform::prelude::*,
    records::{mail::Letter, subscriptions, subscriptions::Running},
};

pub async fn suspend(books: &mut Books, customers: &[CustomerId]) -> Result<()> {
    let running = subscriptions::lock_running(&mut books.tx, customers).await?;
    let link = format!("{}/account/invoices", books.tx.installation.public_url);
    set(books, running, true, |theirs| {
        let held = held_by_staff(theirs).map(|names| format!(" {names} also stays suspended for another reason."));
        let text = format!(
            "Your services are suspended because of unpaid invoices, and a term that ends meanwhile is not renewed. \
            Paying them ends this suspension at once.{}\n\n{link}",
            held.unwrap_or_default()
        );
        Letter::new("Your services are suspended", text)
    })
    .await
}

pub async fn restore(books: &mut Books, mut customers: Vec<CustomerId>) -> Result<()> {
    // The books locked these customers' subscriptions when they were opened.
    customers.retain(|customer| books.was_suspending(*customer));
    if customers.is_empty() {
        return Ok(());
    }
    let running = subscriptions::read_running(&mut books.tx, &customers).await?;
    set(books, running, false, |theirs| match held_by_staff(theirs) {
        None => Letter::new("Your services are restored", "Your services are no longer suspended for unpaid invoices."),
        Some(names) => Letter::new(
            "Your suspension for unpaid invoices has ended",
            format!(
                "Unpaid invoices no longer hold up your services. {names} is still suspended for another reason: \
                please get in touch with us."
            ),
        ),
    })
    .await
}

fn held_by_staff(subscriptions: &[Running]) -> Option<String> {
    let held = subscriptions.iter().filter(|subscription| subscription.row.suspended_by_staff);
    let names: Vec<_> = held.map(|subscription| subscription.agreed.package_name.as_str()).collect();
    (!names.is_empty()).then(|| format!("Your subscription to {}", names.join(" and ")))
}

/// Writes to each customer for whom it is a change, with all of their subscriptions in view.
async fn set(
    books: &mut Books,
    running: Vec<Running>,
    suspended: bool,
    letter: impl Fn(&[Running]) -> Letter,
) -> Result<()> {
    let (mut by_customer, mut changed) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
    for subscription in running {
        by_customer.entry(subscription.row.customer_id).or_default().push(subscription);
    }
    for (customer, mut theirs) in by_customer {
        let letter = letter(&theirs);
        theirs.retain(|subscription| subscription.row.suspended_for_debt != suspended);
        if !theirs.is_empty() {
            books.account(customer)?.mail(&mut books.tx, letter);
        }
        changed.extend(theirs);
    }
    for subscription in &mut changed {
        subscription.row.suspended_for_debt = suspended;
        subscription.apply_suspensions(&mut books.tx);
    }
    subscriptions::save_all(&mut books.tx, &mut changed).await
}
