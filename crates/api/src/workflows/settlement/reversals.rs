//! Undoing a record of money with a new one. A reversal undoes a charge, and a reinstatement undoes a
//! refund or a reversal. Neither asks a gateway for anything.

use tariffa_dto::{
    invoices::StatementKind,
    payments::{PaymentKind, PaymentStatus},
};

use super::{
    receipts::{allocate, cash_account, posting},
    withdrawal::{Withdrawn, restore_money, withdraw},
};
use crate::{
    platform::prelude::*,
    records::{
        ledger::{LedgerAccount, Posting},
        mail::EmailMessage,
        payments::{self, PaymentRow},
    },
    workflows::invoicing::BillingTx,
};

/// The record that undoes `amount` of `target`.
pub fn counter_entry(
    billing: &mut BillingTx,
    target: &PaymentRow,
    id: PaymentId,
    amount: Money,
    reason: &str,
) -> Result<PaymentRow> {
    let kind =
        if target.kind == PaymentKind::Charge { PaymentKind::Reversal } else { PaymentKind::Reinstatement };
    let mut record = target.counterpart(&billing.tx, id, kind, amount);
    record.close(PaymentStatus::Succeeded, None, billing.tx.now);
    record.note = (!billing.account(target.customer_id)?.erased).then(|| reason.to_owned());
    Ok(record)
}

fn post(tx: &mut Tx, record: &PaymentRow, kind: StatementKind, debit: LedgerAccount, credit: LedgerAccount) {
    Posting { reason: record.note.as_deref(), ..posting(record, kind) }.post(
        tx,
        debit,
        credit,
        record.amount,
    );
}

/// Stores the reversal. `why` ends the sentence that tells the customer.
pub async fn reverse(
    billing: &mut BillingTx,
    charge: &mut PaymentRow,
    reversal: &mut PaymentRow,
    why: &str,
) -> Result<Withdrawn> {
    post(
        &mut billing.tx,
        reversal,
        StatementKind::Reversal,
        LedgerAccount::Receivable,
        cash_account(charge.channel),
    );
    let withdrawn = withdraw(billing, charge, reversal).await?;
    charge.reversed += reversal.amount;
    charge.save(&mut billing.tx);
    reversal.insert(&mut billing.tx);
    let installation = &billing.tx.installation;
    let text = format!(
        "{} of your payment of {} on {} has been reversed {why}.{}",
        installation.amount(reversal.amount),
        installation.amount(charge.amount),
        installation.time_zone.date_of(charge.settled_at.unwrap_or(charge.created_at)),
        withdrawn.consequences(&billing.tx)
    );
    billing
        .account(charge.customer_id)?
        .mail(&mut billing.tx, EmailMessage::new("A payment of yours was reversed", text));
    Ok(withdrawn)
}

/// Stores the reinstatement of a refund or reversal. The money is the customer's payment again.
pub async fn reinstate(
    billing: &mut BillingTx,
    outgoing: &mut PaymentRow,
    record: &PaymentRow,
) -> Result<()> {
    let charge = outgoing.refund_of.or(outgoing.reversal_of).ok_or_else(Error::not_found)?;
    let mut charge = payments::load_row(&mut billing.tx, charge, None).await?;
    post(
        &mut billing.tx,
        record,
        StatementKind::Reinstatement,
        cash_account(charge.channel),
        LedgerAccount::Receivable,
    );
    let (amount, what) =
        (billing.tx.installation.amount(record.amount), outgoing.kind.label().to_lowercase());
    let email = EmailMessage::new(
        format!("A {what} was undone"),
        format!("{amount} of a {what} was undone, and counts as paid to us again."),
    );
    billing.account(charge.customer_id)?.mail(&mut billing.tx, email);
    outgoing.reversed += record.amount;
    let credit = restore_money(billing, outgoing, record.amount)?;
    if outgoing.kind == PaymentKind::Refund {
        charge.refunded -= record.amount;
    } else {
        charge.reversed -= record.amount;
        if charge.reversed.is_zero() {
            (charge.needs_attention, charge.failure) = (false, None);
        }
        if credit.is_positive() {
            allocate(billing, &mut charge, credit).await?;
        }
    }
    charge.save(&mut billing.tx);
    outgoing.save(&mut billing.tx);
    record.insert(&mut billing.tx);
    Ok(())
}
