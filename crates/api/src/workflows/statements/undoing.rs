//! Undoing a match with new records, so that the entry waits again.

use tariffa_dto::{
    bank_entries::{BankEntry, BankEntryStatus},
    payments::PaymentKind,
};

use crate::{
    platform::prelude::*,
    records::{
        bank_entries::{self, Link},
        debits,
        invoices::InvoiceRow,
        payments,
    },
    workflows::{
        direct_debit, dunning,
        invoicing::BillingTx,
        settlement::{self, counter_entry},
    },
};

const REASON: &str = "A bank entry was matched wrongly";

pub async fn unmatch(app: &'static App, caller: &Caller, id: BankEntryId) -> Result<BankEntry> {
    let booked = column(bank_entries::links_of(app, id).await?, |link| link.payment_id);
    let customers = column(payments::rows(app, &booked).await?, |payment| payment.customer_id);
    let mut billing = BillingTx::open(app, customers).await?;
    let mut entry = bank_entries::lock(&mut billing.tx, &[id]).await?.pop().ok_or_else(Error::not_found)?;
    let links = bank_entries::links_of(&mut billing.tx, id).await?;
    if entry.is_waiting() {
        return Err(Error::conflict("not_matched", "This entry is neither matched nor ignored."));
    } else if column(&links, |link| link.payment_id) != booked {
        return Err(Error::conflict(
            "entry_changed",
            "Somebody has just changed this entry. Look at it again.",
        ));
    }
    let mut reopened = Vec::new();
    for link in links.iter().filter(|link| link.is_booked_by_entry) {
        match link.is_outgoing {
            true => put_back(&mut billing, link).await?,
            false => reopened.extend(take_out(&mut billing, link).await?),
        }
    }
    bank_entries::unlink(&mut billing.tx, id).await?;
    let (was_matched, amount) =
        (entry.status == BankEntryStatus::Matched, billing.tx.installation.amount(entry.amount));
    let audit =
        Audit::new("bank_entry.unmatched", format!("Put a bank entry of {amount} back to be matched")).on(id);
    entry.customer_id.into_iter().fold(audit, Audit::customer).record(&mut billing.tx, caller);
    entry.needs_attention |= was_matched;
    entry.hold(
        &mut billing.tx,
        if was_matched { "Its match was undone." } else { "It is no longer ignored." },
    );
    billing.commit().await?;
    dunning::suspend_now(app, &reopened).await;
    bank_entries::get(app, id).await
}

/// Returns the invoices that are owed again.
async fn take_out(billing: &mut BillingTx, link: &Link) -> Result<Vec<InvoiceRow>> {
    let mut payment = payments::load_row(&mut billing.tx, link.payment_id, None).await?;
    let reversals = column(payments::returns_of(&mut billing.tx, &payment).await?, |it| it.id);
    if payment.refunded.is_positive() {
        return Err(Error::conflict(
            "refunded",
            "Some of this money has been refunded. Undo the refund first.",
        ));
    } else if bank_entries::any_outgoing(&mut billing.tx, &reversals).await? {
        let detail = "Another entry has taken some of this money back. Undo that match first.";
        return Err(Error::conflict("taken_back", detail));
    } else if payment.left().is_zero() {
        return Ok(Vec::new());
    }
    let mut reversal = counter_entry(billing, &payment, new_id(), payment.left(), REASON)?;
    let mut owed =
        settlement::reverse(billing, &mut payment, &mut reversal, "to correct our records").await?.invoices;
    let was_written_off =
        |it: &mut InvoiceRow| Some(it.id) == payment.invoice_id && it.balance <= link.recovered;
    for mut invoice in owed.extract_if(.., was_written_off) {
        billing.write_off(&mut invoice, REASON);
    }
    Ok(owed)
}

/// The link is to a reversal, or to a direct debit that came back before its money was booked.
async fn put_back(billing: &mut BillingTx, link: &Link) -> Result<()> {
    let mut record = payments::load_row(&mut billing.tx, link.payment_id, None).await?;
    if record.kind == PaymentKind::Reversal && record.left().is_positive() {
        let reinstatement = counter_entry(billing, &record, new_id(), record.left(), REASON)?;
        settlement::reinstate(billing, &mut record, &reinstatement).await?;
    }
    let charge = record.reversal_of.unwrap_or(record.id);
    if let Some(debit) = debits::of_payments(&mut billing.tx, &[charge]).await?.pop() {
        let is_credited = !bank_entries::linked(&mut billing.tx, &[charge]).await?.is_empty();
        direct_debit::undo_return(billing, &debit, is_credited).await?;
    }
    Ok(())
}
