//! Ending a subscription before its term is up.

use tariffa_domain::{calendar::add_days, kinds::SubscriptionStatus};
use tariffa_dto::subscriptions::Subscription;

use crate::{
    dunning,
    invoices::{self, Books},
    platform::prelude::*,
    subscriptions, usage,
};

/// Today is the first day without service. It and the days after it are credited.
pub async fn end_subscription(
    app: &'static App,
    caller: &Caller,
    id: SubscriptionId,
    reason: &str,
) -> Result<Subscription> {
    let customer = subscriptions::store::read(app, id, None).await?.row.customer_id;
    let mut books = Books::open(app, [customer]).await?;
    let (today, tx) = (books.tx.today, &mut books.tx);
    let mut subscription = subscriptions::store::lock_one(tx, id, None).await?;
    subscription.check_not_ended()?;
    // The billing run may be behind, and the days that were used are still owed.
    let missed = subscription.advance(tx, add_days(today, -1));
    if subscription.row.status != SubscriptionStatus::Ended {
        subscription.end_today(tx);
    }
    subscriptions::save_all(tx, &mut [subscription]).await?;
    usage::store::rate_by(tx, id, today).await?;
    books.issue(missed).await?;
    for mut invoice in invoices::store::of_subscription(&mut books.tx, id).await? {
        let unused = invoice.lines.iter().map(|line| line.unused_from(today, invoice.currency));
        let amounts: Vec<_> =
            unused.zip(invoice.creditable()).map(|(unused, left)| unused.min(left)).collect();
        if amounts.iter().any(|amount| amount.is_positive()) {
            books
                .issue_credit_note(new_id(), &mut invoice, &amounts, &format!("Unused days from {today}"))
                .await?;
        }
    }
    books.set_off_overdue(customer).await?;
    let audit = Audit::new("subscription.ended", format!("Ended a subscription: {reason}"));
    audit.on(id).customer(customer).record(&mut books.tx, caller);
    dunning::commit(books).await?;
    subscriptions::view::get(app, id, None).await
}
