//! Asking the gateway about attempts whose outcome is not known, and asking a person after that.

use futures_util::{StreamExt, stream};
use tariffa_dto::payments::{Channel, Payment, PaymentKind, PaymentStatus, Resolution};

use super::gateway_returns;
use crate::{
    gateways::{channels::inquire, payment_gateway::Outcome, stripe},
    platform::{
        jobs::{self, JobOutcome},
        prelude::*,
    },
    records::payments::{self, PaymentRow},
    workflows::{
        invoicing::BillingTx,
        settlement::{self, OutcomeReport, settle},
    },
};

const AT_ONCE: usize = 16;

async fn ask_about(app: &'static App, payments: &[PaymentRow]) {
    let each = async |payment: &PaymentRow| {
        if let Err(error) = settle(app, payment, inquire(app, payment, false).await).await {
            tracing::error!(payment = %payment.id, %error, "a payment could not be reconciled");
            drop(settle(app, payment, Outcome::Unknown { reason: error.to_string() }).await);
        }
    };
    stream::iter(payments).for_each_concurrent(AT_ONCE, each).await;
}

/// Asks about some attempts whose time has come, and returns how many.
pub async fn reconcile_due(app: &'static App) -> Result<usize> {
    let due = payments::claim_checks(app, AT_ONCE).await?;
    ask_about(app, &due).await;
    Ok(due.len())
}

/// Asks about every pending attempt now.
pub async fn reconcile_all(app: &'static App) -> Result<()> {
    let mut after = Uuid::nil();
    loop {
        let pending = payments::pending_after(app, after, 200).await?;
        let Some(last) = pending.last() else { return Ok(()) };
        after = last.id.0;
        ask_about(app, &pending).await;
    }
}

/// The gateway has news. It is asked even about a settled attempt: money can arrive after a person
/// gave it up, and a refund can come back.
pub async fn handle_gateway_event(app: &'static App, subject: Uuid) -> Result<JobOutcome> {
    if let Some(object) = jobs::gateway_object(app, subject).await? {
        for returned in stripe::returns::fetch(app, &object).await? {
            gateway_returns::book(app, &returned).await?;
        }
        return Ok(JobOutcome::Done);
    }
    let payment = payments::load_row(app, PaymentId(subject), None).await?;
    let paid = (payment.kind, payment.status) == (PaymentKind::Charge, PaymentStatus::Succeeded);
    let outcome = inquire(app, &payment, false).await;
    let job_outcome = match &outcome {
        // Reconciliation goes on asking about a pending attempt.
        Outcome::Unknown { reason } if !payment.is_pending() => JobOutcome::Failed(reason.clone()),
        Outcome::Declined { reason, .. } | Outcome::NotSent { reason } if paid => {
            JobOutcome::PermanentFailure(format!(
                "It is recorded as paid, but the gateway took no money. {reason}"
            ))
        }
        _ => JobOutcome::Done,
    };
    settle(app, &payment, outcome).await.and(Ok(job_outcome))
}

/// A customer may ask only about an attempt that waits for them, so that they cannot cut short one under way.
pub async fn check_payment(
    app: &'static App,
    id: PaymentId,
    owner: Option<CustomerId>,
    give_up: bool,
) -> Result<Payment> {
    let payment = payments::load_row(app, id, owner).await?;
    let has_gateway = !payment.channel.is_bank();
    if payment.is_pending() && has_gateway && (owner.is_none() || payment.checkout_url.is_some()) {
        settle(app, &payment, inquire(app, &payment, give_up).await).await?;
    } else if owner.is_none() && payment.channel == Channel::Stripe {
        catch_up(app, &payment).await?;
    }
    payments::get(app, id).await
}

/// Books what the gateway's events would have told of a settled payment, had they come.
async fn catch_up(app: &'static App, payment: &PaymentRow) -> Result<()> {
    match (payment.kind, payment.status) {
        (PaymentKind::Charge, PaymentStatus::Succeeded) => {
            let unanswered = |error: Error| Error::conflict("gateway_unavailable", error.to_string());
            for returned in stripe::of_charge(app, payment).await.map_err(unanswered)? {
                gateway_returns::book(app, &returned).await?;
            }
            Ok(())
        }
        (PaymentKind::Charge | PaymentKind::Refund, _) => {
            settle(app, payment, inquire(app, payment, false).await).await.map(drop)
        }
        _ => Ok(()),
    }
}

pub async fn resolve_payment(
    app: &'static App,
    caller: &Caller,
    id: PaymentId,
    resolution: Resolution,
) -> Result<Payment> {
    let before = payments::load_row(app, id, None).await?;
    if !before.is_pending() && !before.needs_attention {
        return Err(Error::conflict("already_settled", "This payment is already settled."));
    }
    let answer = if before.is_pending() { Some(inquire(app, &before, true).await) } else { None };
    let mut billing = BillingTx::open(app, [before.customer_id]).await?;
    if let Some(answer) = answer {
        let outcome = match answer {
            open if open.is_open() && resolution.money_moved => Outcome::Succeeded { method: None },
            open if open.is_open() => Outcome::NotSent { reason: "No money was taken.".to_owned() },
            known => known,
        };
        // The gateway may have settled it meanwhile, and a person's guess must not overturn that.
        if payments::load_row(&mut billing.tx, id, None).await?.is_pending() {
            settlement::apply_outcomes(
                &mut billing,
                &[OutcomeReport { payment: id, customer: before.customer_id, outcome }],
            )
            .await?;
        }
    }
    let payment =
        PaymentRow { needs_attention: false, ..payments::load_row(&mut billing.tx, id, None).await? };
    payment.save(&mut billing.tx);
    let summary = format!("Resolved a payment as \"{}\": {}", payment.status.label(), resolution.reason);
    Audit::new("payment.resolved", summary)
        .on(id)
        .customer(payment.customer_id)
        .record(&mut billing.tx, caller);
    billing.commit().await?;
    payments::get(app, id).await
}
