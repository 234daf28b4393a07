//! The end of a subscription: crediting days that were invoiced and will not be served, and billing
//! its last overage.

use tariffa_domain::{calendar::add_days, document::Line, kinds::SubscriptionStatus};
use tariffa_dto::subscriptions::Subscription;

use crate::{
    platform::prelude::*,
    records::{
        invoices,
        subscriptions::{self, SubscriptionState},
        usage,
    },
    workflows::{
        invoicing::{BillingTx, CreditNoteDraft},
        overage,
    },
};

/// Today is the first day without service. It and the days after it are credited.
pub async fn end_subscription(
    app: &'static App,
    caller: &Caller,
    id: SubscriptionId,
    reason: &str,
) -> Result<Subscription> {
    let customer = subscriptions::read(app, id, None).await?.row.customer_id;
    let mut billing = BillingTx::open_with(app, [customer], &[id.0]).await?;
    let (today, tx) = (billing.tx.today, &mut billing.tx);
    let mut subscription = subscriptions::lock_one(tx, id, None).await?;
    subscription.check_not_ended()?;
    // The billing run may be behind, and the days that were used are still owed.
    let missed = subscription.advance(tx, add_days(today, -1));
    let ran_out = subscription.row.status == SubscriptionStatus::Ended;
    if !ran_out {
        subscription.end_today(tx);
    }
    subscriptions::save_all(tx, std::slice::from_mut(&mut subscription)).await?;
    usage::rate_today(tx, &[id]).await?;
    billing.issue(missed).await?;
    if ran_out {
        credit_days_past_term(&mut billing, &subscription).await?;
    } else {
        let currency = billing.tx.installation.currency;
        credit_from(&mut billing, id, today, |line| line.unused_from(today, currency)).await?;
    }
    let audit = Audit::new("subscription.ended", format!("Ended a subscription: {reason}"));
    audit.on(id).customer(customer).record(&mut billing.tx, caller);
    billing.commit().await?;
    overage::close_now(app, id, customer, today).await;
    subscriptions::get(app, id, None).await
}

/// A calendar month is invoiced whole while its term is expected to renew. If it then does not, the
/// rest of that month is credited at what the term's first days cost, so the terms come to their price.
pub async fn credit_days_past_term(billing: &mut BillingTx, subscription: &SubscriptionState) -> Result<()> {
    let (row, currency) = (&subscription.row, billing.tx.installation.currency);
    if row.billed_until <= row.ends_on {
        return Ok(());
    }
    let share = subscription.agreements.contract_on(add_days(row.ends_on, -1)).opening_share();
    credit_from(billing, row.id, row.ends_on, |line| share.of(line.amount, currency)).await
}

/// `unused` sees each line as far as it has not been credited already.
async fn credit_from(
    billing: &mut BillingTx,
    subscription: SubscriptionId,
    from: Date,
    unused: impl Fn(Line) -> Money,
) -> Result<()> {
    let reason = format!("Unused days from {from}");
    for mut invoice in invoices::covering(&mut billing.tx, subscription, from).await? {
        let left = invoice.lines.iter().zip(invoice.creditable());
        let amounts: Vec<_> = left.map(|(line, amount)| unused(Line { amount, ..line.clone() })).collect();
        if amounts.iter().any(|amount| amount.is_positive()) {
            let crediting =
                CreditNoteDraft { id: new_id(), amounts: &amounts, from: Some(from), reason: &reason };
            billing.issue_credit_note(&mut invoice, crediting).await?;
        }
    }
    Ok(())
}
