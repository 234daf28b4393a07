//! Asking for a change of plan. A customer's takes effect when it is paid, and staff's at once.

use tariffa_dto::plan_changes::{ChangeStatus, NewPlanChange, PlanChange};

use super::funding::Funding;
use crate::{
    platform::prelude::*,
    records::{
        agreements,
        payment_methods::{self, PaymentSource},
        plan_changes::{self, ChangeRow},
        subscriptions,
    },
    workflows::{
        collection::{self, commit_and_charge},
        invoicing::BillingTx,
        plan_change::{self, Invoicing, Offer},
    },
};

pub async fn request_change(
    app: &'static App,
    caller: &Caller,
    subscription: SubscriptionId,
    id: PlanChangeId,
    request: &NewPlanChange,
) -> Result<PlanChange> {
    let seen = subscriptions::read(app, subscription, caller.owner()).await?;
    if plan_changes::find(app, id).await?.is_some() {
        return plan_changes::get(app, id).await;
    }
    seen.check_not_ended()?;
    let customer = seen.row.customer_id;
    let agreed = agreements::store(app, plan_change::choose(app, caller, &seen, request).await?).await?;
    let source = match request.payment_method {
        Some(method) => collection::payment_source(app, customer, method).await?,
        None => payment_methods::saved(app, &[customer]).await?.remove(&customer).map(PaymentSource::from),
    };

    let mut billing = BillingTx::open_with(app, [customer], &[subscription.0]).await?;
    let mut subscription = plan_change::lock_for_change(&mut billing, caller, &seen).await?;
    plan_change::make_room(&mut billing.tx, caller, seen.row.id).await?;
    let Offer { quote, is_later } =
        plan_change::offer(&mut billing, caller, &subscription, &agreed, request.when).await?;
    if request.expected_due_now.is_some_and(|expected| expected != quote.due_now) {
        let detail =
            format!("{} is now due. Nothing was changed.", billing.tx.installation.amount(quote.due_now));
        return Err(Error::conflict("total_changed", detail)
            .at("/expected_due_now", format!("is now {}", quote.due_now)));
    }
    let mut change = ChangeRow {
        credit: quote.credit,
        charge: quote.charge,
        by_staff: caller.owner().is_none(),
        ..ChangeRow::scheduled(&billing.tx, id, &subscription.row, agreed.id, quote.effective_on)
    };
    let (to_pay, mut attempt) = (quote.due_now - quote.credit_applied, None);
    match Funding::of(&billing, customer, to_pay, source) {
        _ if is_later => {
            plan_change::keep_for_later(&mut billing, &subscription, &change, &agreed, to_pay).await?
        }
        Funding::Transfer if !change.by_staff => {
            change.status = ChangeStatus::Waiting;
            plan_change::keep_for_later(&mut billing, &subscription, &change, &agreed, to_pay).await?;
        }
        Funding::Attempt(payment) if !change.by_staff => {
            payment.insert(&mut billing.tx);
            (change.status, change.payment_id) = (ChangeStatus::Pending, Some(payment.id));
            change.save(&mut billing.tx).await?;
            attempt = Some(*payment);
        }
        _ => {
            plan_change::apply(
                &mut billing,
                &mut subscription,
                &mut change,
                agreed.clone(),
                Invoicing::AtOnce,
            )
            .await?
        }
    }
    let summary = format!(
        "Changed a plan to {}, from {}",
        plan_change::plan(&billing.tx, &agreed),
        change.effective_on
    );
    Audit::new("subscription.plan_changed", summary)
        .on(seen.row.id)
        .customer(customer)
        .record(&mut billing.tx, caller);
    commit_and_charge(billing, attempt).await?;
    plan_changes::get(app, id).await
}
