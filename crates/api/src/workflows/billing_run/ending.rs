//! The end of a subscription: crediting days that were invoiced and will not be served, and billing
//! its last overage.

use tariffa_domain::{
    calendar::{Period, add_days},
    document::Line,
    kinds::SubscriptionStatus,
};
use tariffa_dto::subscriptions::Subscription;

use crate::{
    platform::prelude::*,
    records::{
        subscriptions::{self, SubscriptionState},
        top_ups, usage,
    },
    workflows::{invoicing::BillingTx, overage, plan_change, prepaid},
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
        let days = billing.unused_days(id, today, |line| line.exact_unused_from(today)).await?;
        billing.credit_days(days, today).await?;
    }
    wind_up(&mut billing, &mut [&mut subscription]).await?;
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
    let unused = |line: &Line| match line
        .period_start
        .zip(line.period_end)
        .map(|(start, end)| Period { start, end })
    {
        Some(period) if period == Period::calendar_month(row.ends_on) => {
            share.of(line.amount, currency).decimal()
        }
        _ => line.exact_unused_from(row.ends_on),
    };
    let days = billing.unused_days(row.id, row.ends_on, unused).await?;
    billing.credit_days(days, row.ends_on).await
}

/// Drops what the subscriptions were waiting for, and gives back their prepaid balances.
pub async fn wind_up(billing: &mut BillingTx, ended: &mut [&mut SubscriptionState]) -> Result<()> {
    let ids = column(ended.iter(), |subscription| subscription.row.id.0);
    plan_change::drop_open(billing, &ids).await?;
    top_ups::cancel_waiting(&mut billing.tx, &ids).await?;
    top_ups::remove_standing_orders(&mut billing.tx, &ids).await?;
    for subscription in ended {
        prepaid::return_balance(billing, subscription).await?;
    }
    Ok(())
}
