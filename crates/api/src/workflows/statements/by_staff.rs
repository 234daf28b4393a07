//! Staff say what an entry is for, or that it is for nothing.

use tariffa_dto::{
    bank_entries::{BankEntry, BankEntryMatch, BankEntryStatus, IgnoredEntries},
    payments::{Channel, PaymentKind, PaymentStatus},
};

use super::booking;
use crate::{
    platform::prelude::*,
    records::{
        bank_entries::{self, EntryRow},
        customers, debits, invoices, orders, payments,
    },
    workflows::{
        corrections::SentFor,
        dunning,
        invoicing::BillingTx,
        settlement::{self, Withdrawn, counter_entry},
    },
};

#[derive(Clone, Copy)]
enum Target {
    Transfer(SentFor),
    Payment(PaymentId),
    Batch(DebitBatchId),
}

fn known<T>(found: Result<T>, pointer: &str) -> Result<T> {
    found.map_err(
        |error| if error.code() == "not_found" { Error::invalid(pointer, "is not known") } else { error },
    )
}

/// With the customers whose locks it needs.
async fn resolve(app: &App, entry: &EntryRow, request: &BankEntryMatch) -> Result<(Target, Vec<CustomerId>)> {
    let BankEntryMatch { customer_id, invoice_id, order_id, payment_id, debit_batch_id } = *request;
    let (sent_for, customer) = match (customer_id, invoice_id, order_id, payment_id, debit_batch_id) {
        (Some(id), None, None, None, None) => {
            (SentFor::Account, known(customers::get(app, id).await, "/customer_id")?.id)
        }
        (None, Some(id), None, None, None) => {
            (SentFor::Invoice(id), known(invoices::customer_of(app, id, None).await, "/invoice_id")?)
        }
        (None, None, Some(id), None, None) => {
            (SentFor::Order(id), known(orders::customer_of(app, id, None).await, "/order_id")?)
        }
        (None, None, None, Some(id), None) => {
            let payment = known(payments::load_row(app, id, None).await, "/payment_id")?;
            return Ok((Target::Payment(id), vec![payment.customer_id]));
        }
        (None, None, None, None, Some(id)) => {
            known(debits::batch(app, id).await, "/debit_batch_id")?;
            return Ok((
                Target::Batch(id),
                column(debits::of_batch(app, id).await?, |debit| debit.customer_id),
            ));
        }
        _ => return Err(Error::invalid("", "must name one customer, invoice, order, payment or batch")),
    };
    if !entry.is_outgoing() {
        return Ok((Target::Transfer(sent_for), vec![customer]));
    } else if let Some(refund) = bank_entries::unlinked_refund(app, customer, entry.amount).await? {
        return Ok((Target::Payment(refund), vec![customer]));
    }
    let none =
        || Error::conflict("nothing_to_reverse", "Money left, but no transfer or direct debit paid this.");
    let payment =
        bank_entries::last_bank_payment(app, customer, invoice_id, order_id).await?.ok_or_else(none)?;
    Ok((Target::Payment(payment), vec![customer]))
}

async fn lock_unmatched(tx: &mut Tx, id: BankEntryId) -> Result<EntryRow> {
    let entry = bank_entries::lock(tx, &[id]).await?.pop().ok_or_else(Error::not_found)?;
    if entry.status == BankEntryStatus::Matched {
        return Err(Error::conflict("already_matched", "This entry is matched already. Undo that first."));
    }
    Ok(entry)
}

pub async fn match_by_staff(
    app: &'static App,
    caller: &Caller,
    id: BankEntryId,
    request: &BankEntryMatch,
) -> Result<BankEntry> {
    let entry = bank_entries::rows(app, &[id]).await?.pop().ok_or_else(Error::not_found)?;
    let (target, customers) = resolve(app, &entry, request).await?;
    let mut billing = BillingTx::open(app, customers.iter().copied()).await?;
    let (mut entry, mut withdrawn) = (lock_unmatched(&mut billing.tx, id).await?, Withdrawn::default());
    let summary = format!("Matched a bank entry of {}", billing.tx.installation.amount(entry.amount));
    match target {
        Target::Transfer(SentFor::Invoice(id)) => {
            let invoice = invoices::load_row(&mut billing.tx, id).await?;
            booking::pay(&mut billing, &mut entry, customers[0], &mut [invoice], None).await?
        }
        Target::Transfer(sent_for) => {
            booking::pay(&mut billing, &mut entry, customers[0], &mut [], Some(sent_for)).await?
        }
        Target::Payment(payment) if entry.is_outgoing() => {
            withdrawn = take_back(&mut billing, entry, payment).await?
        }
        Target::Payment(payment) => stand_for(&mut billing, entry, payment).await?,
        Target::Batch(batch) => {
            let other =
                || Error::conflict("amount_differs", "The batch's open debits come to another amount.");
            let debits =
                booking::debits_totalling(&mut billing.tx, batch, entry.amount).await?.ok_or_else(other)?;
            booking::collect(&mut billing, vec![(entry, debits)]).await?;
        }
    }
    let audit = Audit::new("bank_entry.matched", summary).on(id);
    if let [customer] = customers[..] { audit.customer(customer) } else { audit }
        .record(&mut billing.tx, caller);
    billing.commit().await?;
    dunning::suspend_now(app, &withdrawn.invoices).await;
    bank_entries::get(app, id).await
}

/// The entry is the money of a payment that is known already.
async fn stand_for(billing: &mut BillingTx, mut entry: EntryRow, id: PaymentId) -> Result<()> {
    let payment = payments::load_row(&mut billing.tx, id, None).await?;
    if payment.kind != PaymentKind::Charge || !payment.channel.is_bank() {
        return Err(Error::invalid("/payment_id", "must be a transfer or a direct debit"));
    } else if payment.amount != entry.amount {
        return Err(Error::conflict("amount_differs", format!("That payment is of {}.", payment.amount)));
    } else if !bank_entries::linked(&mut billing.tx, &[id]).await?.is_empty() {
        return Err(Error::conflict("already_matched", "Another entry has brought that payment's money."));
    }
    if payment.channel == Channel::DirectDebit {
        let debits = debits::of_payments(&mut billing.tx, &[id]).await?;
        return booking::collect(billing, vec![(entry, debits)]).await;
    } else if payment.reversed.is_positive() {
        return Err(Error::conflict("already_reversed", "That payment has been reversed."));
    }
    booking::link(&mut billing.tx, &entry, id, false);
    let note = "It had been recorded by hand.".to_owned();
    entry.settle(&mut billing.tx, BankEntryStatus::Matched, Some(payment.customer_id), note);
    Ok(())
}

/// The entry is a refund, or else the bank has taken a payment back. What it has beyond that is a fee.
async fn take_back(billing: &mut BillingTx, mut entry: EntryRow, id: PaymentId) -> Result<Withdrawn> {
    let mut payment = payments::load_row(&mut billing.tx, id, None).await?;
    let amount = payment.left().min(Money::ZERO - entry.amount);
    if bank_entries::unlinked_refund(&mut billing.tx, payment.customer_id, entry.amount).await? == Some(id) {
        booking::link(&mut billing.tx, &entry, id, false);
        let note = "It is a refund that had been recorded.".to_owned();
        entry.settle(&mut billing.tx, BankEntryStatus::Matched, Some(payment.customer_id), note);
        return Ok(Withdrawn::default());
    } else if (payment.kind, payment.channel) == (PaymentKind::Charge, Channel::DirectDebit) {
        return booking::take_back_debit(billing, &mut entry, id).await.map(|()| Withdrawn::default());
    } else if (payment.kind, payment.channel, payment.status)
        != (PaymentKind::Charge, Channel::Manual, PaymentStatus::Succeeded)
    {
        return Err(Error::invalid("/payment_id", "must be a transfer or a direct debit"));
    } else if amount.is_zero() {
        return Err(Error::conflict(
            "not_reversible",
            "All of that payment has been reversed or refunded already.",
        ));
    }
    let reason = format!("Taken back by the bank on {}", entry.booked_on);
    let mut reversal = counter_entry(billing, &payment, new_id(), amount, &reason)?;
    let withdrawn = settlement::reverse(billing, &mut payment, &mut reversal, "by the bank").await?;
    booking::link(&mut billing.tx, &entry, reversal.id, true);
    let note = format!("Reversed {} of a transfer.", billing.tx.installation.amount(amount));
    entry.settle(&mut billing.tx, BankEntryStatus::Matched, Some(payment.customer_id), note);
    Ok(withdrawn)
}

pub async fn ignore(app: &'static App, caller: &Caller, id: BankEntryId) -> Result<BankEntry> {
    let mut tx = app.begin().await?;
    let mut entry = lock_unmatched(&mut tx, id).await?;
    if entry.is_waiting() {
        entry.settle(&mut tx, BankEntryStatus::Ignored, None, "Ignored by staff.".to_owned());
        let summary = format!("Ignored a bank entry of {}", tx.installation.amount(entry.amount));
        Audit::new("bank_entry.ignored", summary).on(id).record(&mut tx, caller);
    }
    tx.commit().await?;
    bank_entries::get(app, id).await
}

pub async fn ignore_outgoing(app: &'static App, caller: &Caller) -> Result<IgnoredEntries> {
    let mut tx = app.begin().await?;
    let count = bank_entries::ignore_outgoing(&mut tx).await?.cast_signed();
    Audit::new("bank_entry.ignored", format!("Ignored the bank entries of money that left ({count})"))
        .record(&mut tx, caller);
    tx.commit().await.and(Ok(IgnoredEntries { count }))
}
