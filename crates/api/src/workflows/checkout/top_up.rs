//! Buying a top-up of a prepaid balance.

use tariffa_dto::prepaid::{NewTopUp, TopUp, TopUpStatus};

use super::funding::Funding;
use crate::{
    gateways::channels::minimum_charge,
    platform::prelude::*,
    records::{
        mail::EmailMessage,
        payment_methods::PaymentSource,
        payments::{self, PaymentRow},
        subscriptions::{self, SubscriptionState},
        top_ups::{self, TopUpRow},
    },
    workflows::{
        collection::{self, commit_and_charge},
        invoicing::BillingTx,
        prepaid,
    },
};

pub async fn request_top_up(
    app: &'static App,
    caller: &Caller,
    subscription: SubscriptionId,
    id: TopUpId,
    new: &NewTopUp,
) -> Result<TopUp> {
    let customer = subscriptions::read(app, subscription, caller.owner()).await?.row.customer_id;
    let source = collection::payment_source(app, customer, new.payment_method).await?;
    let mut billing = BillingTx::open_with(app, [customer], &[subscription.0]).await?;
    let mut attempt = None;
    if top_ups::rows(&mut billing.tx, &[id.0]).await?.is_empty() {
        let mut subscription = subscriptions::lock_one(&mut billing.tx, subscription, None).await?;
        prepaid::check_prepaid(&subscription, billing.tx.today)?;
        let top_up = priced_top_up(&billing, &subscription, id, new.amount.money())?;
        // Or many small ones would be carried forward, and never charged.
        let least = source.as_ref().map_or(Money::ZERO, |source| minimum_charge(&billing.tx, source.channel));
        if new.amount.is_zero() || top_up.total < least {
            let reason = if least.is_zero() {
                "must be more than zero".into()
            } else {
                format!("must be at least {least}")
            };
            return Err(Error::invalid("/amount", reason));
        }
        let summary =
            format!("Topped up a prepaid balance by {}", billing.tx.installation.amount(new.amount));
        Audit::new("balance.topped_up", summary)
            .on(subscription.row.id)
            .customer(customer)
            .record(&mut billing.tx, caller);
        top_ups::cancel_waiting(&mut billing.tx, &[subscription.row.id.0]).await?;
        attempt = start_top_up(&mut billing, &mut subscription, top_up, source).await?;
    }
    commit_and_charge(billing, attempt).await?;
    top_ups::get(app, id).await
}

pub fn priced_top_up(
    billing: &BillingTx,
    subscription: &SubscriptionState,
    id: TopUpId,
    amount: Money,
) -> Result<TopUpRow> {
    Ok(TopUpRow {
        id,
        subscription_id: subscription.row.id,
        customer_id: subscription.row.customer_id,
        status: TopUpStatus::Waiting,
        amount,
        total: prepaid::top_up_total(billing, subscription, amount)?,
        returned: Money::ZERO,
        automatic: false,
        failure: None,
        payment_id: None,
        invoice_id: None,
        created_at: billing.tx.now,
    })
}

/// Returns the attempt that is to be sent once this is committed.
pub async fn start_top_up(
    billing: &mut BillingTx,
    subscription: &mut SubscriptionState,
    mut top_up: TopUpRow,
    source: Option<PaymentSource>,
) -> Result<Option<PaymentRow>> {
    let to_pay = top_up.total - billing.credit(top_up.customer_id)?;
    match Funding::of(billing, top_up.customer_id, to_pay, source) {
        Funding::Covered => prepaid::complete(billing, subscription, &mut top_up).await.and(Ok(None)),
        Funding::Transfer => {
            let request = payments::transfer_request(&billing.tx, top_up.id.0, to_pay);
            let email = EmailMessage::new(
                "Your top-up waits for payment",
                format!("Your balance rises once it is paid. {request}"),
            );
            billing.account(top_up.customer_id)?.mail(&mut billing.tx, email);
            top_up.save(&mut billing.tx).await.and(Ok(None))
        }
        Funding::Attempt(mut payment) => {
            payment.automatic = top_up.automatic;
            payment.insert(&mut billing.tx);
            (top_up.status, top_up.payment_id) = (TopUpStatus::Pending, Some(payment.id));
            top_up.save(&mut billing.tx).await.and(Ok(Some(*payment)))
        }
    }
}
