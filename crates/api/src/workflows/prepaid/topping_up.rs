//! Putting a paid top-up into its balance.

use tariffa_domain::{agreement::Agreement, contract::prorate, invoice::Charge, kinds::UsageBilling};
use tariffa_dto::{
    events::{BalanceEvent, EventType},
    invoices::InvoiceKind,
    prepaid::{AutoTopUp, TopUpStatus},
};

use crate::{
    platform::prelude::*,
    records::{
        events::emit,
        mail::EmailMessage,
        payment_methods,
        subscriptions::{self, SubscriptionRow, SubscriptionState},
        top_ups::{self, TopUpRow},
        usage,
    },
    workflows::invoicing::BillingTx,
};

/// Without a standing order, a balance is low under this part of its last top-up.
const LOW_SHARE: (i64, i64) = (1, 5);

const MAX_IN_A_MONTH: u32 = 100;

pub fn check_prepaid(subscription: &SubscriptionState, today: Date) -> Result<()> {
    subscription.check_not_ended()?;
    match subscription.agreements.on(today).usage_billing {
        UsageBilling::Prepaid => Ok(()),
        UsageBilling::Arrears => {
            Err(Error::conflict("not_prepaid", "This subscription has no prepaid balance."))
        }
    }
}

fn charges(agreed: &Agreement, amount: Money) -> Vec<Charge> {
    let description = format!("{}: top-up of the prepaid balance", agreed.package_name);
    vec![Charge::Item { description, quantity: Quantity::ONE, unit_price: amount.into(), tax_rate: None }]
}

/// What a top-up costs with today's tax.
pub fn top_up_total(billing: &BillingTx, subscription: &SubscriptionState, amount: Money) -> Result<Money> {
    let agreed = subscription.agreements.on(billing.tx.today);
    let buyer = billing.account(subscription.row.customer_id)?.tax_status();
    Ok(subscriptions::priced(&billing.tx, agreed, &charges(agreed, amount), buyer).totals.total)
}

/// Its money is in the customer's credit. It stays there if the subscription can no longer take it.
pub async fn complete(
    billing: &mut BillingTx,
    subscription: &mut SubscriptionState,
    top_up: &mut TopUpRow,
) -> Result<()> {
    let (id, today) = (subscription.row.id, billing.tx.today);
    if let Err(refusal) = check_prepaid(subscription, today) {
        (top_up.status, top_up.failure) = (TopUpStatus::Failed, Some(refusal.detail().to_owned()));
        return top_up.save(&mut billing.tx).await;
    }
    let agreed = subscription.agreements.on(today);
    let draft = subscription.draft(InvoiceKind::TopUp, agreed, charges(agreed, top_up.amount));
    for invoice in billing.issue_paid_for(vec![draft]).await? {
        (top_up.status, top_up.total, top_up.invoice_id) =
            (TopUpStatus::Paid, invoice.total, Some(invoice.id));
    }
    let (tx, row) = (&mut billing.tx, &mut subscription.row);
    top_up.save(tx).await?;
    row.balance += top_up.amount;
    usage::save_balance(tx, id, row.balance);
    if !top_ups::review_on(tx, id, (row.balance < row.low_balance).then_some(today)).await? {
        row.low_balance = prorate(top_up.amount, LOW_SHARE.0, LOW_SHARE.1, tx.installation.currency);
    }
    emit(
        tx,
        row.customer_id,
        EventType::BalanceToppedUp,
        &BalanceEvent { subscription_id: id, balance: row.balance },
    );
    subscriptions::save_all(tx, std::slice::from_mut(subscription)).await
}

/// Its payment took no money. An automatic one is not tried again until the balance has been topped up.
pub async fn fail_top_up(
    billing: &mut BillingTx,
    subscription: &SubscriptionState,
    top_up: &mut TopUpRow,
    reason: &str,
) -> Result<()> {
    (top_up.status, top_up.failure) = (TopUpStatus::Failed, Some(reason.to_owned()));
    if top_up.automatic {
        let text = format!(
            "We could not top up your prepaid balance by {}. {reason} You can top it up here:\n\n{}",
            billing.tx.installation.amount(top_up.amount),
            subscription.link(&billing.tx)
        );
        billing
            .account(top_up.customer_id)?
            .mail(&mut billing.tx, EmailMessage::new("Your automatic top-up failed", text));
    }
    top_up.save(&mut billing.tx).await
}

pub async fn set_standing_order(
    app: &'static App,
    customer: CustomerId,
    id: SubscriptionId,
    order: Option<AutoTopUp>,
) -> Result<()> {
    let mut tx = app.begin().await?;
    let mut subscription = subscriptions::lock_one(&mut tx, id, Some(customer)).await?;
    let Some(order) = order else {
        top_ups::remove_standing_orders(&mut tx, &[id.0]).await?;
        return tx.commit().await;
    };
    check_prepaid(&subscription, tx.today)?;
    for (pointer, amount) in [("/below", order.below), ("/amount", order.amount)] {
        if amount.is_zero() {
            return Err(Error::invalid(pointer, "must be more than zero"));
        }
    }
    if order.monthly_cap < order.amount {
        return Err(Error::invalid("/monthly_cap", "must be at least the amount of one top-up"));
    }
    if order.monthly_cap.money() > order.amount.money().times(MAX_IN_A_MONTH) {
        return Err(Error::invalid("/monthly_cap", format!("must be at most {MAX_IN_A_MONTH} top-ups")));
    }
    if payment_methods::saved(&mut tx, &[customer]).await?.is_empty() {
        return Err(Error::conflict("no_payment_method", "Save a payment method first."));
    }
    subscription.row.low_balance = order.below.money();
    top_ups::save_standing_order(&mut tx, &subscription.row, &order).await?;
    let today = tx.today;
    top_ups::review_on(&mut tx, id, (subscription.row.balance < order.below.money()).then_some(today))
        .await?;
    subscriptions::save_all(&mut tx, &mut [subscription]).await?;
    tx.commit().await
}

/// For a balance that has fallen by other means than use.
pub async fn top_up_if_low(tx: &mut Tx, row: &SubscriptionRow, balance: Money) -> Result<()> {
    if balance < row.low_balance {
        top_ups::review_on(tx, row.id, Some(tx.today)).await?;
    }
    Ok(())
}
