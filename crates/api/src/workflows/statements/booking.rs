//! Booking a locked entry, whether a rule or a person has said what it is for.

use std::collections::{BTreeMap, HashMap, HashSet};

use tariffa_banking::sepa::ReturnReason;
use tariffa_dto::{bank_entries::BankEntryStatus, payments::PaymentStatus};

use crate::{
    platform::prelude::*,
    records::{
        bank_entries::{self, EntryRow, Link},
        debits::{self, DebitRow},
        invoices::InvoiceRow,
        payments,
    },
    workflows::{
        corrections::{SentFor, Transfer},
        direct_debit,
        invoicing::BillingTx,
    },
};

/// What a bank says when it does not say why.
const NO_REASON: &str = "MS03";

fn link_to(entry: &EntryRow, payment_id: PaymentId, is_booked_by_entry: bool) -> Link {
    let (entry_id, is_outgoing) = (entry.id, entry.is_outgoing());
    Link { entry_id, payment_id, is_outgoing, is_booked_by_entry, recovered: Money::ZERO }
}

pub fn link(tx: &mut Tx, entry: &EntryRow, payment_id: PaymentId, is_booked_by_entry: bool) {
    link_to(entry, payment_id, is_booked_by_entry).insert(tx);
}

fn transfer(entry: &EntryRow, customer: CustomerId, amount: Money) -> Transfer {
    Transfer { id: new_id(), customer, amount, note: Some(format!("Bank statement of {}", entry.booked_on)) }
}

/// Each invoice takes what it is owed, in turn and as a payment of its own, so that each can be undone
/// exactly. The rest goes to `then`, or else to the last invoice, whose surplus is credit.
pub async fn pay(
    billing: &mut BillingTx,
    entry: &mut EntryRow,
    customer: CustomerId,
    invoices: &mut [InvoiceRow],
    then: Option<SentFor>,
) -> Result<()> {
    let (mut left, count, mut paid) = (entry.amount, invoices.len(), Vec::new());
    for (position, invoice) in (1..).zip(invoices) {
        let takes_all = position == count && then.is_none();
        let (owed, written_off) = (invoice.balance + invoice.written_off, invoice.written_off);
        let amount = if takes_all { left } else { left.min(owed) };
        if amount.is_positive() {
            let id = transfer(entry, customer, amount).pay_invoice(billing, invoice).await?;
            Link { recovered: written_off - invoice.written_off, ..link_to(entry, id, true) }
                .insert(&mut billing.tx);
            paid.push(format!("for invoice {}", invoice.number));
            let surplus = Some(amount - owed).filter(|it| it.is_positive());
            paid.extend(surplus.map(|it| format!("{} as credit", billing.tx.installation.amount(it))));
            left -= amount;
        }
    }
    if let Some(sent_for) = then.filter(|_| left.is_positive()) {
        let transfer = transfer(entry, customer, left);
        let id = transfer.id;
        paid.push(transfer.book(billing, sent_for).await?);
        link(&mut billing.tx, entry, id, true);
    }
    entry.settle(
        &mut billing.tx,
        BankEntryStatus::Matched,
        Some(customer),
        format!("Booked {}.", paid.join(" and ")),
    );
    Ok(())
}

/// The debits of a batch that make up `amount` and that no entry has brought yet: all, or one day's.
pub async fn debits_totalling(
    tx: &mut Tx,
    batch: DebitBatchId,
    amount: Money,
) -> Result<Option<Vec<DebitRow>>> {
    let mut all = debits::of_batch(&mut *tx, batch).await?;
    let ids = column(&all, |debit| debit.payment_id);
    let brought = bank_entries::linked(&mut *tx, &ids).await?;
    all.retain(|debit| !brought.contains(&debit.payment_id));
    // A bank leaves out what it refused, and staff have then cancelled.
    let rows = payments::rows(&mut *tx, &ids).await?;
    let cancelled: HashSet<_> =
        rows.iter().filter(|it| it.status == PaymentStatus::Cancelled).map(|it| it.id).collect();
    let standing: Vec<_> =
        all.iter().filter(|debit| !cancelled.contains(&debit.payment_id)).cloned().collect();
    let mut groups = Vec::new();
    for debits in [standing, all] {
        let mut days = BTreeMap::<_, Vec<_>>::new();
        debits.iter().for_each(|debit| days.entry(debit.collect_on).or_default().push(debit.clone()));
        groups.extend(days.into_values().chain([debits]));
    }
    Ok(groups.into_iter().find(|group| group.iter().map(|debit| debit.amount).sum::<Money>() == amount))
}

/// For entries that each bring the money of their debits.
pub async fn collect(billing: &mut BillingTx, credits: Vec<(EntryRow, Vec<DebitRow>)>) -> Result<()> {
    let ids = column(credits.iter().flat_map(|(_, debits)| debits), |debit| debit.payment_id);
    let booked = direct_debit::collect(billing, &ids).await?;
    for (mut entry, debits) in credits {
        for debit in &debits {
            link(&mut billing.tx, &entry, debit.payment_id, booked.contains(&debit.payment_id));
        }
        let (customer, note) = match &debits[..] {
            [only] => (Some(only.customer_id), format!("Booked as the direct debit {}.", only.reference)),
            _ => (None, format!("Booked as {} direct debits.", debits.len())),
        };
        entry.settle(&mut billing.tx, BankEntryStatus::Matched, customer, note);
    }
    Ok(())
}

/// A CSV file has the code, if at all, in its text.
pub fn return_code(entry: &EntryRow) -> Option<&str> {
    let is_known = |word: &&str| word.len() == 4 && ReturnReason::of(word) != ReturnReason::of("");
    let in_text = || entry.text.split(|c: char| !c.is_ascii_alphanumeric()).find(is_known);
    entry.return_reason.as_deref().or_else(in_text)
}

/// A 409 says why the entry cannot be this debit's return.
pub async fn take_back_debit(billing: &mut BillingTx, entry: &mut EntryRow, id: PaymentId) -> Result<()> {
    let debit = debits::of_payments(&mut billing.tx, &[id]).await?.pop().ok_or_else(Error::not_found)?;
    let fee = Money::ZERO - entry.amount - debit.amount;
    if debit.return_code.is_some() {
        return Err(Error::conflict("already_returned", "Its direct debit has been returned already."));
    } else if fee < Money::ZERO {
        return Err(Error::conflict("amount_differs", "It is less than its direct debit."));
    }
    let code = return_code(entry).unwrap_or(NO_REASON).to_owned();
    let record = direct_debit::return_debit(billing, &debit, &code).await?;
    link(&mut billing.tx, entry, record, true);
    let fee = match fee.is_positive() {
        true => {
            format!(" {} of it is the bank's fee, and is not booked.", billing.tx.installation.amount(fee))
        }
        false => String::new(),
    };
    let note = format!(
        "The direct debit {} came back. {} ({code}){fee}",
        debit.reference,
        ReturnReason::of(&code).wording
    );
    entry.settle(&mut billing.tx, BankEntryStatus::Matched, Some(debit.customer_id), note);
    Ok(())
}

/// By their ids.
pub async fn lock_untried(tx: &mut Tx, ids: &[BankEntryId]) -> Result<HashMap<BankEntryId, EntryRow>> {
    let entries = bank_entries::lock(tx, ids).await?.into_iter().filter(|entry| !entry.is_tried);
    Ok(entries.map(|entry| (entry.id, entry)).collect())
}
