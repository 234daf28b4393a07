//! Giving money back. It is taken from the customer's credit when the refund starts, so that it
//! cannot be spent twice, and returned there if the refund fails.

use tariffa_dto::{
    invoices::StatementKind,
    payments::{Channel, NewRefund, Payment, PaymentKind, PaymentStatus},
};

use super::{pay::commit_and_charge, settlement::cash_account};
use crate::{
    invoices::Books,
    ledger::{LedgerAccount, Posting},
    notifications::Letter,
    payments::{self, PaymentRow, gateway::Outcome, methods::Source},
    platform::prelude::*,
};

fn post(tx: &mut Tx, refund: &PaymentRow, kind: StatementKind, debit: LedgerAccount, credit: LedgerAccount) {
    let PaymentRow { customer_id, invoice_id, channel, .. } = *refund;
    Posting { customer_id, kind, source_id: refund.id.0, invoice_id, description: channel.label() }.post(
        tx,
        debit,
        credit,
        refund.amount,
    );
}

pub async fn refund(
    app: &'static App,
    caller: &Caller,
    charge: PaymentId,
    id: PaymentId,
    new: NewRefund,
) -> Result<Payment> {
    let customer = payments::store::row(app, charge, None).await?.customer_id;
    let mut books = Books::open(app, [customer]).await?;
    let mut to_send = None;
    if !payments::store::exists(&mut books.tx, id).await? {
        let (mut charge, amount) =
            (payments::store::row(&mut books.tx, charge, None).await?, new.amount.money());
        check(&charge, amount, books.credit(customer)?)?;
        let source = Source { channel: charge.channel, token: None };
        let pending = PaymentRow::pending(&books.tx, id, customer, PaymentKind::Refund, source, amount);
        let mut refund = PaymentRow {
            refund_of: Some(charge.id),
            invoice_id: charge.invoice_id,
            note: new.note.map(String::from),
            ..pending
        };
        books.take_credit(customer, amount)?;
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
    payments::store::get(app, id).await
}

fn check(charge: &PaymentRow, amount: Money, credit: Money) -> Result<()> {
    let left = charge.amount - charge.refunded;
    if (charge.kind, charge.status) != (PaymentKind::Charge, PaymentStatus::Succeeded) {
        Err(Error::conflict("not_refundable", "Only a payment that succeeded can be refunded."))
    } else if amount.is_zero() || amount > left {
        Err(Error::invalid(
            "/amount",
            format!("must be more than zero and at most {left}, which is what is left of the payment"),
        ))
    } else if amount > credit {
        let detail = format!("The customer's credit is {credit}. Credit the invoice first, then refund.");
        Err(Error::conflict("not_enough_credit", detail)
            .at("/amount", format!("must be at most the customer's credit of {credit}")))
    } else {
        Ok(())
    }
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

/// Applies a final outcome to a refund, and returns whether it changed; `None` for any other outcome.
pub(super) async fn apply(
    books: &mut Books,
    refund: &mut PaymentRow,
    outcome: &Outcome,
) -> Result<Option<bool>> {
    match (outcome, refund.status) {
        (Outcome::Unknown { .. } | Outcome::NeedsCustomer { .. }, _) => return Ok(None),
        (Outcome::Succeeded { .. }, PaymentStatus::Pending) => complete(books, refund)?,
        (Outcome::Succeeded { .. }, PaymentStatus::Declined | PaymentStatus::Cancelled) => {
            refund.needs_attention = true;
            refund.failure = Some("The gateway made this refund after it was recorded as failed. The customer holds the same amount as credit.".to_owned());
        }
        (Outcome::NotSent { reason }, PaymentStatus::Pending) => {
            reverse(books, refund, PaymentStatus::Cancelled, reason).await?
        }
        // A bank can return a refund days after the gateway has confirmed it.
        (Outcome::Declined { reason, .. }, PaymentStatus::Pending | PaymentStatus::Succeeded) => {
            reverse(books, refund, PaymentStatus::Declined, reason).await?;
        }
        _ => return Ok(Some(false)),
    }
    Ok(Some(true))
}

async fn reverse(
    books: &mut Books,
    refund: &mut PaymentRow,
    status: PaymentStatus,
    reason: &str,
) -> Result<()> {
    let held_in = if refund.is_pending() { LedgerAccount::RefundsDue } else { cash_account(refund.channel) };
    refund.close(status, Some(reason.to_owned()), books.tx.now);
    refund.needs_attention = true;
    post(&mut books.tx, refund, StatementKind::RefundReversal, held_in, LedgerAccount::Receivable);
    let mut charge =
        payments::store::row(&mut books.tx, refund.refund_of.ok_or_else(Error::not_found)?, None).await?;
    charge.refunded -= refund.amount;
    books.tx.write(&charge);
    books.add_credit(refund.customer_id, refund.amount)
}
