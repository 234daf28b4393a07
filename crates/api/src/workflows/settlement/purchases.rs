//! Changes of plan and top-ups, which happen once their money has come.

use tariffa_dto::payments::PaymentStatus;

use crate::{
    platform::prelude::*,
    records::{
        payments::PaymentRow,
        plan_changes::{self, ChangeRow},
        subscriptions::{self, SubscriptionState},
        top_ups::{self, TopUpRow},
    },
    workflows::{
        invoicing::BillingTx,
        plan_change::{self, Invoicing},
        prepaid,
    },
};

/// The subscriptions are locked together, before any of the work takes a document number.
async fn lock(billing: &mut BillingTx, changes: &[ChangeRow], top_ups: &[TopUpRow]) -> Result<Locked> {
    let ids = changes.iter().map(|it| it.subscription_id).chain(top_ups.iter().map(|it| it.subscription_id));
    Ok(Locked(subscriptions::lock(&mut billing.tx, &column(ids, |id| id.0)).await?))
}

struct Locked(Vec<SubscriptionState>);

impl Locked {
    fn get(&mut self, id: SubscriptionId) -> Result<&mut SubscriptionState> {
        self.0.iter_mut().find(|it| it.row.id == id).ok_or_else(Error::not_found)
    }
}

/// It is priced again for the day on which it is paid.
async fn change_plan(
    billing: &mut BillingTx,
    subscription: &mut SubscriptionState,
    change: &mut ChangeRow,
) -> Result<()> {
    change.effective_on = billing.tx.today;
    plan_change::apply_or_fail(billing, subscription, change, Invoicing::AtOnce).await
}

/// For charges that have just been settled, and are for neither an order nor an invoice.
pub async fn settle_purchases(billing: &mut BillingTx, settled: &mut [&mut PaymentRow]) -> Result<()> {
    let ids = column(settled.iter(), |payment| payment.id);
    let mut changes = plan_changes::awaiting(&mut billing.tx, &ids).await?;
    let mut top_ups = top_ups::awaiting(&mut billing.tx, &ids).await?;
    let mut locked = lock(billing, &changes, &top_ups).await?;
    for payment in settled {
        let (is_paid, reason) =
            (payment.status == PaymentStatus::Succeeded, payment.failure.clone().unwrap_or_default());
        if let Some(change) = changes.iter_mut().find(|it| it.payment_id == Some(payment.id)) {
            match is_paid {
                true => change_plan(billing, locked.get(change.subscription_id)?, change).await?,
                false => plan_change::fail(&mut billing.tx, change, &reason).await?,
            }
            payment.invoice_id = change.invoice_id;
        } else if let Some(top_up) = top_ups.iter_mut().find(|it| it.payment_id == Some(payment.id)) {
            let subscription = locked.get(top_up.subscription_id)?;
            match is_paid {
                true => prepaid::complete(billing, subscription, top_up).await?,
                false => prepaid::fail_top_up(billing, subscription, top_up, &reason).await?,
            }
            payment.invoice_id = top_up.invoice_id;
        }
        if is_paid && payment.invoice_id.is_none() {
            payment
                .notify_staff("It arrived when what it was for could no longer take it, and became credit.");
        }
    }
    Ok(())
}

/// Starts what waits for a transfer, oldest first, as far as the customer's credit pays for it in full.
pub async fn pay_waiting(billing: &mut BillingTx, customer: CustomerId) -> Result<()> {
    let changes = plan_changes::waiting(&mut billing.tx, customer).await?;
    let top_ups = top_ups::waiting(&mut billing.tx, customer).await?;
    if changes.is_empty() && top_ups.is_empty() {
        return Ok(());
    }
    let mut locked = lock(billing, &changes, &top_ups).await?;
    // Read again, since withdrawing one takes only the subscription's lock.
    for mut change in plan_changes::waiting(&mut billing.tx, customer).await? {
        let subscription = locked.get(change.subscription_id)?;
        if plan_change::reprice(billing, subscription, &mut change).await? <= billing.credit(customer)? {
            change_plan(billing, subscription, &mut change).await?;
        }
    }
    for mut top_up in top_ups {
        if top_up.total <= billing.credit(customer)? {
            prepaid::complete(billing, locked.get(top_up.subscription_id)?, &mut top_up).await?;
        }
    }
    Ok(())
}
