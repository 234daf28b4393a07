//! What the outcome of a refund does to the books.

use tariffa_dto::{invoices::StatementKind, payments::PaymentStatus};

use super::{
    receipts::{cash_account, posting},
    reversals,
    withdrawal::{restore_money, withdraw},
};
use crate::{
    gateways::payment_gateway::Outcome,
    platform::prelude::*,
    records::{
        ledger::LedgerAccount,
        mail::EmailMessage,
        payments::{self, PaymentRow},
    },
    workflows::invoicing::BillingTx,
};

pub fn post_refund(
    tx: &mut Tx,
    refund: &PaymentRow,
    kind: StatementKind,
    debit: LedgerAccount,
    credit: LedgerAccount,
) {
    posting(refund, kind).post(tx, debit, credit, refund.amount);
}

/// Books a refund that the gateway has made although no credit was taken for it. What that money had
/// paid is owed again. The caller saves the refund.
pub async fn book_unplanned(billing: &mut BillingTx, refund: &mut PaymentRow) -> Result<()> {
    let mut charge = charge_of(billing, refund).await?;
    post_refund(
        &mut billing.tx,
        refund,
        StatementKind::Refund,
        LedgerAccount::Receivable,
        LedgerAccount::RefundsDue,
    );
    let owed = withdraw(billing, &mut charge, refund).await?.consequences(&billing.tx);
    charge.refunded += refund.amount;
    if !owed.is_empty() {
        let amount = billing.tx.installation.amount(refund.amount);
        let text = format!("{amount} is going back to your card, and so no longer counts as paid.{owed}");
        billing
            .account(refund.customer_id)?
            .mail(&mut billing.tx, EmailMessage::new("A payment of yours was returned", text));
        charge.notify_staff(
            "It was refunded without a credit note, so what it paid is owed again. \
            Credit the invoice if it is not.",
        );
    }
    charge.save(&mut billing.tx);
    Ok(())
}

async fn charge_of(billing: &mut BillingTx, refund: &PaymentRow) -> Result<PaymentRow> {
    payments::load_row(&mut billing.tx, refund.refund_of.ok_or_else(Error::not_found)?, None).await
}

pub fn complete_refund(billing: &mut BillingTx, refund: &mut PaymentRow) -> Result<()> {
    refund.close(PaymentStatus::Succeeded, None, billing.tx.now);
    post_refund(
        &mut billing.tx,
        refund,
        StatementKind::Refund,
        LedgerAccount::RefundsDue,
        cash_account(refund.channel),
    );
    let text = format!(
        "We have refunded {} to you, the way you paid.",
        billing.tx.installation.amount(refund.amount)
    );
    billing
        .account(refund.customer_id)?
        .mail(&mut billing.tx, EmailMessage::new("Your refund is on its way", text));
    Ok(())
}

/// Applies what the gateway says to a stored refund, and saves it.
pub async fn apply_refund_outcome(
    billing: &mut BillingTx,
    refund: &mut PaymentRow,
    outcome: &Outcome,
) -> Result<()> {
    match (outcome, refund.status) {
        (Outcome::Succeeded { .. }, PaymentStatus::Pending) => complete_refund(billing, refund)?,
        // The gateway's word that it failed is final, so this report was fetched before that.
        (Outcome::Succeeded { .. }, PaymentStatus::Declined) if refund.gateway_reference.is_some() => {
            return Ok(());
        }
        // Staff gave it up, and the money has moved all the same.
        (Outcome::Succeeded { .. }, PaymentStatus::Declined | PaymentStatus::Cancelled) => {
            complete_refund(billing, refund)?;
            book_unplanned(billing, refund).await?;
        }
        (Outcome::NotSent { reason } | Outcome::Refused { reason }, PaymentStatus::Pending) => {
            fail(billing, refund, PaymentStatus::Cancelled, reason).await?
        }
        // A bank can return a refund days after the gateway has confirmed it.
        (Outcome::Declined { reason, .. }, PaymentStatus::Pending | PaymentStatus::Succeeded) => {
            fail(billing, refund, PaymentStatus::Declined, reason).await?
        }
        (Outcome::Processing, PaymentStatus::Pending) => refund.wait_for_bank(billing.tx.now),
        (Outcome::Unknown { reason }, PaymentStatus::Pending) => refund.ask_again_later(reason),
        _ => return Ok(()),
    }
    refund.save(&mut billing.tx);
    Ok(())
}

async fn fail(
    billing: &mut BillingTx,
    refund: &mut PaymentRow,
    status: PaymentStatus,
    reason: &str,
) -> Result<()> {
    if refund.reversed.is_positive() {
        // Staff have undone some of it by hand, so the rest is undone in the same way.
        if refund.left().is_positive() {
            let rest = reversals::counter_entry(billing, refund, new_id(), refund.left(), reason)?;
            reversals::reinstate(billing, refund, &rest).await?;
        }
        return Ok(());
    }
    let held_in = if refund.is_pending() { LedgerAccount::RefundsDue } else { cash_account(refund.channel) };
    if !refund.is_pending() {
        let amount = billing.tx.installation.amount(refund.amount);
        let text = format!("Your refund of {amount} did not reach you, and is back on your account with us.");
        billing
            .account(refund.customer_id)?
            .mail(&mut billing.tx, EmailMessage::new("Your refund came back", text));
    }
    refund.close(status, Some(reason.to_owned()), billing.tx.now);
    refund.needs_attention = true;
    post_refund(&mut billing.tx, refund, StatementKind::RefundReversal, held_in, LedgerAccount::Receivable);
    let mut charge = charge_of(billing, refund).await?;
    charge.refunded -= refund.amount;
    charge.save(&mut billing.tx);
    restore_money(billing, refund, refund.amount).map(drop)
}
