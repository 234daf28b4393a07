//! Giving money back. It is taken from the customer's credit when the refund starts, so that it
//! cannot be spent twice, and returned there if the refund fails.

use tariffa_dto::{
    invoices::StatementKind,
    payments::{Channel, NewRefund, Payment, PaymentKind, PaymentStatus},
};

use super::{
    receipts::{cash_account, posting},
    reversals,
    withdrawal::{put_back, withdraw},
};
use crate::{
    gateways::payment_gateway::Outcome,
    platform::prelude::*,
    records::{ledger::LedgerAccount, mail::Letter, orders, payments, payments::PaymentRow},
    workflows::{collection::commit_and_charge, invoicing::Books},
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
    let mut books = Books::open(app, [customer]).await?;
    let mut to_send = None;
    if !payments::exists(&mut books.tx, id).await? {
        let (mut charge, amount) =
            (payments::load_row(&mut books.tx, charge, None).await?, new.amount.money());
        check(&charge, amount)?;
        take_from_credit(&mut books, &charge, amount).await?;
        let mut refund = charge.counterpart(&books.tx, id, PaymentKind::Refund, amount);
        refund.note = new.note.map(String::from);
        post(
            &mut books.tx,
            &refund,
            StatementKind::Refund,
            LedgerAccount::Receivable,
            LedgerAccount::RefundsDue,
        );
        (charge.refunded, charge.needs_attention) = (charge.refunded + amount, false);
        books.tx.write(&charge);
        if charge.channel == Channel::Manual {
            complete(&mut books, &mut refund)?;
        }
        refund.insert(&mut books.tx);
        let summary = format!("Refunded {}", books.tx.installation.amount(amount));
        Audit::new("payment.refunded", summary)
            .on(charge.id)
            .customer(customer)
            .record(&mut books.tx, caller);
        to_send = Some(refund).filter(PaymentRow::is_pending);
    }
    commit_and_charge(books, to_send).await?;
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
async fn take_from_credit(books: &mut Books, charge: &PaymentRow, amount: Money) -> Result<()> {
    if let Some(order) = charge.order_id {
        let mut order = orders::load_one(&mut books.tx, order).await?;
        if order.is_payable() {
            let missing = amount - books.credit(charge.customer_id)?;
            order.row.give_back(books, missing)?;
            books.tx.write(&order.row);
        }
    }
    let credit = books.take_credit(charge.customer_id, amount)?;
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
pub async fn book_unplanned(books: &mut Books, refund: &mut PaymentRow) -> Result<()> {
    let mut charge = charge_of(books, refund).await?;
    post(&mut books.tx, refund, StatementKind::Refund, LedgerAccount::Receivable, LedgerAccount::RefundsDue);
    let owed = withdraw(books, &mut charge, refund).await?.consequences(&books.tx);
    charge.refunded += refund.amount;
    if !owed.is_empty() {
        let amount = books.tx.installation.amount(refund.amount);
        let text = format!("{amount} is going back to your card, and so no longer counts as paid.{owed}");
        books
            .account(refund.customer_id)?
            .mail(&mut books.tx, Letter::new("A payment of yours was returned", text));
        charge.notify_staff("It was refunded without a credit note, so what it paid is owed again. Credit the invoice if it is not.");
    }
    books.tx.write(&charge);
    Ok(())
}

async fn charge_of(books: &mut Books, refund: &PaymentRow) -> Result<PaymentRow> {
    payments::load_row(&mut books.tx, refund.refund_of.ok_or_else(Error::not_found)?, None).await
}

fn complete(books: &mut Books, refund: &mut PaymentRow) -> Result<()> {
    refund.close(PaymentStatus::Succeeded, None, books.tx.now);
    post(
        &mut books.tx,
        refund,
        StatementKind::Refund,
        LedgerAccount::RefundsDue,
        cash_account(refund.channel),
    );
    let text =
        format!("We have refunded {} to you, the way you paid.", books.tx.installation.amount(refund.amount));
    books.account(refund.customer_id)?.mail(&mut books.tx, Letter::new("Your refund is on its way", text));
    Ok(())
}

/// Applies what the gateway says to a stored refund, and saves it.
pub async fn apply(books: &mut Books, refund: &mut PaymentRow, outcome: &Outcome) -> Result<()> {
    match (outcome, refund.status) {
        (Outcome::Succeeded { .. }, PaymentStatus::Pending) => complete(books, refund)?,
        // The gateway's word that it failed is final, so this report was fetched before that.
        (Outcome::Succeeded { .. }, PaymentStatus::Declined) if refund.gateway_reference.is_some() => {
            return Ok(());
        }
        // Staff gave it up, and the money has moved all the same.
        (Outcome::Succeeded { .. }, PaymentStatus::Declined | PaymentStatus::Cancelled) => {
            complete(books, refund)?;
            book_unplanned(books, refund).await?;
        }
        (Outcome::NotSent { reason } | Outcome::Refused { reason }, PaymentStatus::Pending) => {
            fail(books, refund, PaymentStatus::Cancelled, reason).await?
        }
        // A bank can return a refund days after the gateway has confirmed it.
        (Outcome::Declined { reason, .. }, PaymentStatus::Pending | PaymentStatus::Succeeded) => {
            fail(books, refund, PaymentStatus::Declined, reason).await?
        }
        (Outcome::Processing, PaymentStatus::Pending) => refund.wait_for_bank(books.tx.now),
        (Outcome::Unknown { reason }, PaymentStatus::Pending) => refund.ask_again_later(reason),
        _ => return Ok(()),
    }
    books.tx.write(refund);
    Ok(())
}

async fn fail(books: &mut Books, refund: &mut PaymentRow, status: PaymentStatus, reason: &str) -> Result<()> {
    if refund.reversed.is_positive() {
        // Staff have undone some of it by hand, so the rest is undone in the same way.
        if refund.left().is_positive() {
            let rest = reversals::undoing(books, refund, new_id(), refund.left(), reason)?;
            reversals::reinstate(books, refund, &rest).await?;
        }
        return Ok(());
    }
    let held_in = if refund.is_pending() { LedgerAccount::RefundsDue } else { cash_account(refund.channel) };
    if !refund.is_pending() {
        let amount = books.tx.installation.amount(refund.amount);
        let text = format!("Your refund of {amount} did not reach you, and is back on your account with us.");
        books.account(refund.customer_id)?.mail(&mut books.tx, Letter::new("Your refund came back", text));
    }
    refund.close(status, Some(reason.to_owned()), books.tx.now);
    refund.needs_attention = true;
    post(&mut books.tx, refund, StatementKind::RefundReversal, held_in, LedgerAccount::Receivable);
    let mut charge = charge_of(books, refund).await?;
    charge.refunded -= refund.amount;
    books.tx.write(&charge);
    put_back(books, refund, refund.amount).map(drop)
}
