//! Undoing a record of money with a new one. A reversal undoes a charge, and a reinstatement undoes a
//! refund or a reversal. Neither asks a gateway for anything.

use tariffa_dto::{
    invoices::StatementKind,
    payments::{NewReversal, Payment, PaymentKind, PaymentStatus},
};

use super::{
    receipts::{cash_account, direct, posting},
    withdrawal::{Withdrawn, put_back, withdraw},
};
use crate::{
    platform::prelude::*,
    records::{
        ledger::{LedgerAccount, Posting},
        mail::Letter,
        payments,
        payments::PaymentRow,
    },
    workflows::{dunning, invoicing, invoicing::Books},
};

pub async fn reverse_by_staff(
    app: &'static App,
    caller: &Caller,
    target: PaymentId,
    id: PaymentId,
    new: NewReversal,
) -> Result<Payment> {
    let customer = payments::load_row(app, target, None).await?.customer_id;
    let mut books = Books::open(app, [customer]).await?;
    let mut withdrawn = Withdrawn::default();
    if !payments::exists(&mut books.tx, id).await? {
        let mut target = payments::load_row(&mut books.tx, target, None).await?;
        let amount = amount_to_undo(&target, &new)?;
        let mut record = undoing(&mut books, &target, id, amount, &new.reason)?;
        target.needs_attention = false;
        if target.kind == PaymentKind::Charge {
            withdrawn = reverse(&mut books, &mut target, &mut record, "to correct our records").await?;
        } else {
            reinstate(&mut books, &mut target, &record).await?;
        }
        let (amount, what) = (books.tx.installation.amount(amount), target.kind.label().to_lowercase());
        let audit = Audit::new("payment.reversed", format!("Reversed {amount} of a {what}: {}", new.reason));
        audit.on(target.id).customer(customer).record(&mut books.tx, caller);
    }
    invoicing::commit(books).await?;
    dunning::suspend_now(app, &withdrawn.invoices).await;
    payments::get(app, id).await
}

fn amount_to_undo(target: &PaymentRow, new: &NewReversal) -> Result<Money> {
    let refuse = |detail| Err(Error::conflict("not_reversible", detail));
    match (target.kind, target.status) {
        (PaymentKind::Reinstatement, _) => {
            return refuse("To undo a reinstatement, reverse its payment again.");
        }
        (PaymentKind::CardSetup, _) => return refuse("Saving a card moved no money."),
        (_, PaymentStatus::Succeeded) if target.left().is_positive() => {}
        (_, PaymentStatus::Succeeded) => return refuse("All of this has been reversed or refunded already."),
        _ => return refuse("Only a payment that succeeded can be reversed."),
    }
    match (new.amount.map(|amount| amount.money()), target.left()) {
        (None, left) => Ok(left),
        (Some(amount), left) if amount.is_positive() && amount <= left => Ok(amount),
        (_, left) => Err(Error::invalid(
            "/amount",
            format!("must be more than zero and at most {left}, which is what is left of it"),
        )),
    }
}

/// The record that undoes `amount` of `target`.
pub fn undoing(
    books: &mut Books,
    target: &PaymentRow,
    id: PaymentId,
    amount: Money,
    reason: &str,
) -> Result<PaymentRow> {
    let kind =
        if target.kind == PaymentKind::Charge { PaymentKind::Reversal } else { PaymentKind::Reinstatement };
    let mut record = target.counterpart(&books.tx, id, kind, amount);
    record.close(PaymentStatus::Succeeded, None, books.tx.now);
    record.note = (!books.account(target.customer_id)?.erased).then(|| reason.to_owned());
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
    books: &mut Books,
    charge: &mut PaymentRow,
    reversal: &mut PaymentRow,
    why: &str,
) -> Result<Withdrawn> {
    post(
        &mut books.tx,
        reversal,
        StatementKind::Reversal,
        LedgerAccount::Receivable,
        cash_account(charge.channel),
    );
    let withdrawn = withdraw(books, charge, reversal).await?;
    charge.reversed += reversal.amount;
    books.tx.write(charge);
    reversal.insert(&mut books.tx);
    let installation = &books.tx.installation;
    let text = format!(
        "{} of your payment of {} on {} has been reversed {why}.{}",
        installation.amount(reversal.amount),
        installation.amount(charge.amount),
        installation.time_zone.date_of(charge.settled_at.unwrap_or(charge.created_at)),
        withdrawn.consequences(&books.tx)
    );
    books
        .account(charge.customer_id)?
        .mail(&mut books.tx, Letter::new("A payment of yours was reversed", text));
    Ok(withdrawn)
}

/// Stores the reinstatement of a refund or reversal. The money is the customer's payment again.
pub async fn reinstate(books: &mut Books, outgoing: &mut PaymentRow, record: &PaymentRow) -> Result<()> {
    let charge = outgoing.refund_of.or(outgoing.reversal_of).ok_or_else(Error::not_found)?;
    let mut charge = payments::load_row(&mut books.tx, charge, None).await?;
    post(
        &mut books.tx,
        record,
        StatementKind::Reinstatement,
        cash_account(charge.channel),
        LedgerAccount::Receivable,
    );
    let (amount, what) = (books.tx.installation.amount(record.amount), outgoing.kind.label().to_lowercase());
    let letter = Letter::new(
        format!("A {what} was undone"),
        format!("{amount} of a {what} was undone, and counts as paid to us again."),
    );
    books.account(charge.customer_id)?.mail(&mut books.tx, letter);
    outgoing.reversed += record.amount;
    let credit = put_back(books, outgoing, record.amount)?;
    if outgoing.kind == PaymentKind::Refund {
        charge.refunded -= record.amount;
    } else {
        charge.reversed -= record.amount;
        if charge.reversed.is_zero() {
            (charge.needs_attention, charge.failure) = (false, None);
        }
        if credit.is_positive() {
            direct(books, &mut charge, credit).await?;
        }
    }
    books.tx.write(&charge);
    books.tx.write(outgoing);
    record.insert(&mut books.tx);
    Ok(())
}
