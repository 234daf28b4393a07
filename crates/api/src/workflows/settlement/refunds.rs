//! Giving money back. It is taken from the customer's credit when the refund starts, so that it
//! cannot be spent twice, and returned there if the refund fails.

use tariffa_dto::{
    invoices::StatementKind,
    payments::{Channel, NewRefund, Payment, PaymentKind, PaymentStatus},
};

use super::{
    receipts::{cash_account, posting},
    reversals,
    withdrawal::{restore_money, withdraw},
};
use crate::{
    gateways::payment_gateway::Outcome,
    platform::prelude::*,
    records::{ledger::LedgerAccount, mail::EmailMessage, orders, payments, payments::PaymentRow},
    workflows::{collection::commit_and_charge, invoicing::BillingTx},
};

fn post(tx: &mut Tx, refund: &PaymentRow, kind: StatementKind, debit: LedgerAccount, credit: LedgerAccount) {
    posting(refund, kind).post(tx, debit, credit, refund.amount);
}

pub async fn refund(
    app: &'static App,
    caller: &Caller,
    charge: PaymentId,
    id: PaymentId,
    new: NewRefund,
) -> Result<Payment> {
    let customer = payments::load_row(app, charge, None).await?.customer_id;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut to_send = None;
    if !payments::exists(&mut billing.tx, id).await? {
        let (mut charge, amount) =
            (payments::load_row(&mut billing.tx, charge, None).await?, new.amount.money());
        check(&charge, amount)?;
        take_from_credit(&mut billing, &charge, amount).await?;
        let mut refund = charge.counterpart(&billing.tx, id, PaymentKind::Refund, amount);
        refund.note = new.note.map(String::from);
        post(
            &mut billing.tx,
            &refund,
            StatementKind::Refund,
            LedgerAccount::Receivable,
            LedgerAccount::RefundsDue,
        );
        (charge.refunded, charge.needs_attention) = (charge.refunded + amount, false);
        billing.tx.write(&charge);
        if charge.channel == Channel::Manual {
            complete(&mut billing, &mut refund)?;
        }
        refund.insert(&mut billing.tx);
        let summary = format!("Refunded {}", billing.tx.installation.amount(amount));
        Audit::new("payment.refunded", summary)
            .on(charge.id)
            .customer(customer)
            .record(&mut billing.tx, caller);
        to_send = Some(refund).filter(PaymentRow::is_pending);
    }
    commit_and_charge(billing, to_send).await?;
    payments::get(app, id).await
}

fn check(charge: &PaymentRow, amount: Money) -> Result<()> {
    let left = charge.left();
    if (charge.kind, charge.status) != (PaymentKind::Charge, PaymentStatus::Succeeded) {
        Err(Error::conflict("not_refundable", "Only a payment that succeeded can be refunded."))
    } else if amount.is_zero() || amount > left {
        Err(Error::invalid(
            "/amount",
            format!("must be more than zero and at most {left}, which is what is left of the payment"),
        ))
    } else {
        Ok(())
    }
}

/// A part payment can be refunded while its order still keeps it.
async fn take_from_credit(billing: &mut BillingTx, charge: &PaymentRow, amount: Money) -> Result<()> {
    if let Some(order) = charge.order_id {
        let mut order = orders::load_one(&mut billing.tx, order).await?;
        if order.is_payable() {
            let missing = amount - billing.credit(charge.customer_id)?;
            order.row.give_back(billing, missing)?;
            billing.tx.write(&order.row);
        }
    }
    let credit = billing.take_credit(charge.customer_id, amount)?;
    if credit < amount {
        let detail =
            format!("The customer's free credit is {credit}. Credit the invoice first, then refund.");
        return Err(Error::conflict("not_enough_credit", detail)
            .at("/amount", format!("must be at most the customer's credit of {credit}")));
    }
    Ok(())
}

/// Books a refund that the gateway has made although no credit was taken for it. What that money had
/// paid is owed again. The caller saves the refund.
pub async fn book_unplanned(billing: &mut BillingTx, refund: &mut PaymentRow) -> Result<()> {
    let mut charge = charge_of(billing, refund).await?;
    post(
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
        charge.notify_staff("It was refunded without a credit note, so what it paid is owed again. Credit the invoice if it is not.");
    }
    billing.tx.write(&charge);
    Ok(())
}

async fn charge_of(billing: &mut BillingTx, refund: &PaymentRow) -> Result<PaymentRow> {
    payments::load_row(&mut billing.tx, refund.refund_of.ok_or_else(Error::not_found)?, None).await
}

fn complete(billing: &mut BillingTx, refund: &mut PaymentRow) -> Result<()> {
    refund.close(PaymentStatus::Succeeded, None, billing.tx.now);
    post(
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
pub async fn apply(billing: &mut BillingTx, refund: &mut PaymentRow, outcome: &Outcome) -> Result<()> {
    match (outcome, refund.status) {
        (Outcome::Succeeded { .. }, PaymentStatus::Pending) => complete(billing, refund)?,
        // The gateway's word that it failed is final, so this report was fetched before that.
        (Outcome::Succeeded { .. }, PaymentStatus::Declined) if refund.gateway_reference.is_some() => {
            return Ok(());
        }
        // Staff gave it up, and the money has moved all the same.
        (Outcome::Succeeded { .. }, PaymentStatus::Declined | PaymentStatus::Cancelled) => {
            complete(billing, refund)?;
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
    billing.tx.write(refund);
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
    post(&mut billing.tx, refund, StatementKind::RefundReversal, held_in, LedgerAccount::Receivable);
    let mut charge = charge_of(billing, refund).await?;
    charge.refunded -= refund.amount;
    billing.tx.write(&charge);
    restore_money(billing, refund, refund.amount).map(drop)
}
