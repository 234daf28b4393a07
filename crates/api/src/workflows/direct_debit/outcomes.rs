//! A direct debit's money comes, or goes back.

use std::collections::HashSet;

use tariffa_banking::sepa::{ReturnReason, Verdict};
use tariffa_dto::{
    direct_debits::MandateStatus,
    events::EventType,
    invoices::Collection,
    payments::{PaymentKind, PaymentStatus},
};

use super::mandates::{end, restore};
use crate::{
    gateways::payment_gateway::{Decline, Outcome},
    platform::prelude::*,
    records::{
        debits::{self, DebitRow},
        invoices::{self, pay_link},
        mail::EmailMessage,
        mandates,
        payments::{self, PaymentRow},
    },
    workflows::{
        invoicing::BillingTx,
        settlement::{self, OutcomeReport, apply_outcomes, counter_entry, give_up},
    },
};

/// The bank has credited these debits. Returns those whose money was not in the books before.
///
/// One whose return was read first stays as it is, since the two cancel out.
pub async fn collect(billing: &mut BillingTx, ids: &[PaymentId]) -> Result<HashSet<PaymentId>> {
    let mut standing = debits::of_payments(&mut billing.tx, ids).await?;
    standing.retain(|debit| debit.return_code.is_none());
    let mut payments = payments::rows(&mut billing.tx, &column(standing, |debit| debit.payment_id)).await?;
    payments.retain(|payment| payment.status != PaymentStatus::Succeeded || payment.reversed.is_positive());
    let reports = column(&payments, |payment| OutcomeReport {
        payment: payment.id,
        customer: payment.customer_id,
        outcome: Outcome::Succeeded { method: None },
    });
    apply_outcomes(billing, &reports).await?;
    for payment in payments.iter().filter(|payment| payment.reversed.is_positive()) {
        reinstate(billing, payment).await?;
    }
    Ok(payments.into_iter().map(|payment| payment.id).collect())
}

async fn reinstate(billing: &mut BillingTx, payment: &PaymentRow) -> Result<()> {
    for mut reversal in payments::returns_of(&mut billing.tx, payment).await? {
        if reversal.kind == PaymentKind::Reversal && reversal.left().is_positive() {
            let record =
                counter_entry(billing, &reversal, new_id(), reversal.left(), "The bank has credited it.")?;
            settlement::reinstate(billing, &mut reversal, &record).await?;
        }
    }
    Ok(())
}

/// Returns the record of it: a reversal, or the debit itself if its money had not been booked.
pub async fn return_debit(billing: &mut BillingTx, debit: &DebitRow, code: &str) -> Result<PaymentId> {
    let ReturnReason { wording, verdict } = ReturnReason::of(code);
    let mut payment = payments::load_row(&mut billing.tx, debit.payment_id, None).await?;
    let (mut record, standing) = (payment.id, payment.amount - payment.reversed);
    debit.set_returned(&mut billing.tx, Some(code)).await?;
    if payment.is_pending() {
        let outcome = Outcome::Declined { kind: Decline::Soft, reason: wording.to_owned() };
        apply_outcomes(
            billing,
            &[OutcomeReport { payment: payment.id, customer: debit.customer_id, outcome }],
        )
        .await?;
    } else if payment.status == PaymentStatus::Succeeded && standing.is_positive() {
        let mut reversal =
            counter_entry(billing, &payment, new_id(), standing, &format!("{wording} ({code})"))?;
        settlement::reverse(billing, &mut payment, &mut reversal, "because your bank returned the debit")
            .await?;
        record = reversal.id;
    }
    let mut active =
        mandates::active(&mut billing.tx, &[debit.customer_id]).await?.remove(&debit.customer_id);
    let mut refused = active.take_if(|it| it.id == debit.mandate_id && verdict == Verdict::StopUsingMandate);

    let mut invoice = invoices::load_row(&mut billing.tx, debit.invoice_id).await?;
    if invoice.is_unpaid() && invoice.pending_payment_id.is_none() {
        let (returns, today) = (debits::returns_of(&mut billing.tx, invoice.id).await?, billing.tx.today);
        let retry = billing.tx.installation.chasing.next_retry(returns[0], returns.len(), today);
        (invoice.failed_payments, invoice.last_failure) = (returns.len() as i32, Some(wording.to_owned()));
        invoice.announce(&mut billing.tx, EventType::InvoicePaymentFailed);
        billing.to_review.insert(debit.customer_id);
        let text = format!(
            "Your bank returned our direct debit of {} for invoice {}. {wording} You can pay it here:\n\n{}",
            billing.tx.installation.amount(debit.amount),
            invoice.number,
            pay_link(&billing.tx.installation, &invoice)
        );
        billing
            .account(debit.customer_id)?
            .mail(&mut billing.tx, EmailMessage::new("Your direct debit came back", text));
        match active.zip(retry).filter(|_| verdict == Verdict::TryAgain) {
            Some((mandate, day)) => {
                invoice.collection = Some(Collection::Retrying);
                billing.announce_debit(&mut invoice, &mandate, day)?;
            }
            None => {
                // The customer could not know before that it was unpaid.
                (invoice.debit_on, invoice.chased_from) = (None, Some(today));
                give_up(&mut billing.tx, &mut invoice);
                invoice.save(&mut billing.tx);
            }
        }
    }
    if let Some(mandate) = &mut refused {
        end(billing, mandate, MandateStatus::Refused).await?;
    }
    Ok(record)
}

/// The return was none of this debit's. `is_credited` if its money is known to have come.
pub async fn undo_return(billing: &mut BillingTx, debit: &DebitRow, is_credited: bool) -> Result<()> {
    debit.set_returned(&mut billing.tx, None).await?;
    let others = debits::return_codes(&mut billing.tx, debit).await?;
    if others.iter().all(|code| ReturnReason::of(code).verdict == Verdict::TryAgain) {
        restore(billing, debit.customer_id, debit.mandate_id).await?;
    }
    if is_credited {
        collect(billing, &[debit.payment_id]).await?;
    }
    Ok(())
}
