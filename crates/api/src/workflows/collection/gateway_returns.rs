//! Booking what a gateway gave back by itself: chargebacks, and refunds made in its dashboard.
//!
//! Each is found again by the gateway's id, so reports may repeat and come in any order.

use tariffa_dto::payments::{PaymentKind, PaymentStatus};

use crate::{
    gateways::{
        channels::{self, inquire},
        payment_gateway::Outcome,
        stripe::{ReturnKind, ReturnedMoney},
    },
    platform::prelude::*,
    records::{
        invoices::InvoiceRow,
        payments::{self, PaymentRow},
    },
    workflows::{
        dunning,
        invoicing::BillingTx,
        settlement::{self, apply_refund_outcome, settle},
    },
};

pub async fn book(app: &'static App, returned: &ReturnedMoney) -> Result<()> {
    let charge = payments::load_row(app, returned.charge, None).await?;
    // The news of its success may have been overtaken.
    if charge.status != PaymentStatus::Succeeded {
        settle(app, &charge, inquire(app, &charge, false).await).await?;
    }
    let mut billing = BillingTx::open(app, [charge.customer_id]).await?;
    let mut charge = payments::load_row(&mut billing.tx, charge.id, None).await?;
    if charge.status != PaymentStatus::Succeeded {
        return Err(Error::internal("Money went back for a payment that is not recorded as paid."));
    }
    let booked = find_booked(&mut billing.tx, &charge, returned).await?;
    let mut reopened = Vec::new();
    match &returned.kind {
        ReturnKind::Refund(outcome) => refund(&mut billing, &charge, booked, returned, outcome).await?,
        ReturnKind::Dispute { reason, won } => {
            let mut reversal = match booked {
                Some(reversal) => reversal,
                None => chargeback(&mut billing, &mut charge, returned, reason, &mut reopened).await?,
            };
            if *won {
                undo(&mut billing, &mut reversal, "The dispute was won.").await?;
            }
        }
    }
    billing.commit().await?;
    dunning::suspend_now(app, &reopened).await;
    Ok(())
}

/// Finance may have booked it by hand before the gateway's news came: a reversal of the same amount is it.
async fn find_booked(
    tx: &mut Tx,
    charge: &PaymentRow,
    returned: &ReturnedMoney,
) -> Result<Option<PaymentRow>> {
    let earlier = payments::returns_of(tx, charge).await?;
    if let Some(known) = earlier.iter().find(|it| it.gateway_reference.as_ref() == Some(&returned.reference))
    {
        return Ok(Some(known.clone()));
    }
    let manual = earlier.into_iter().find(|it| {
        it.kind == PaymentKind::Reversal && it.gateway_reference.is_none() && it.left() == returned.amount
    });
    if let Some(reversal) = &manual {
        payments::attach_reference(tx, reversal.id, &returned.reference).await?;
    }
    Ok(manual)
}

fn audit(billing: &mut BillingTx, record: &PaymentRow, action: &'static str, what: &str) {
    let summary = format!("{what} {}", billing.tx.installation.amount(record.amount));
    Audit::new(action, summary)
        .on(record.id)
        .customer(record.customer_id)
        .record_as(&mut billing.tx, record.channel.label());
}

async fn chargeback(
    billing: &mut BillingTx,
    charge: &mut PaymentRow,
    returned: &ReturnedMoney,
    reason: &str,
    reopened: &mut Vec<InvoiceRow>,
) -> Result<PaymentRow> {
    let mut reversal = settlement::counter_entry(
        billing,
        charge,
        new_id(),
        returned.amount,
        &format!("Chargeback: {reason}"),
    )?;
    reversal.gateway_reference = Some(returned.reference.clone());
    charge
        .notify_staff(&format!("The customer disputes the payment ({reason}). Answer that at the gateway."));
    *reopened = settlement::reverse(billing, charge, &mut reversal, "by your bank, because it was disputed")
        .await?
        .invoices;
    audit(billing, &reversal, "payment.charged_back", &format!("Booked a chargeback ({reason}) of"));
    Ok(reversal)
}

async fn undo(billing: &mut BillingTx, reversal: &mut PaymentRow, reason: &str) -> Result<()> {
    if reversal.left().is_positive() {
        let record = settlement::counter_entry(billing, reversal, new_id(), reversal.left(), reason)?;

        settlement::reinstate(billing, reversal, &record).await?;
        audit(billing, &record, "payment.reinstated", &format!("{reason} Reinstated"));
    }
    Ok(())
}

async fn refund(
    billing: &mut BillingTx,
    charge: &PaymentRow,
    booked: Option<PaymentRow>,
    returned: &ReturnedMoney,
    outcome: &Outcome,
) -> Result<()> {
    let failed = matches!(outcome, Outcome::Declined { .. });
    match booked {
        Some(mut manual) if manual.kind == PaymentKind::Reversal && failed => {
            undo(billing, &mut manual, "The refund failed.").await
        }
        Some(manual) if manual.kind == PaymentKind::Reversal => Ok(()),

        Some(mut refund) => apply_refund_outcome(billing, &mut refund, outcome).await,
        None => {
            let mut refund = charge.counterpart(&billing.tx, new_id(), PaymentKind::Refund, returned.amount);
            channels::allow_time(billing.tx.app, &mut refund, 0);
            refund.gateway_reference = Some(returned.reference.clone());
            refund.note = Some(format!("Made at {}", charge.channel.label()));
            if let Outcome::Declined { reason, .. } = outcome {
                refund.close(PaymentStatus::Declined, Some(reason.clone()), billing.tx.now);
                refund.insert(&mut billing.tx);
                return Ok(());
            }
            settlement::book_unplanned(billing, &mut refund).await?;
            refund.insert(&mut billing.tx);
            audit(billing, &refund, "payment.refunded", "Booked a refund from the dashboard of");
            apply_refund_outcome(billing, &mut refund, outcome).await
        }
    }
}
