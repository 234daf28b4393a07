//! Changing what an invoice asks for: credit notes and write-offs.

use tariffa_domain::crediting::take_discounts_along;
use tariffa_dto::invoices::{CreditNote, Invoice, LineCredit, NewCreditNote};

use crate::{
    platform::prelude::*,
    records::{
        invoices::{self, InvoiceRow, pay_link},
        mail::EmailMessage,
        top_ups,
    },
    workflows::{
        collection::check_collectable,
        dunning,
        invoicing::{BillingTx, CreditNoteDraft},
        prepaid,
    },
};

pub async fn write_off(app: &'static App, caller: &Caller, id: InvoiceId, reason: &str) -> Result<Invoice> {
    let customer = invoices::customer_of(app, id, None).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut invoice = invoices::load_row(&mut billing.tx, id).await?;
    check_collectable(&invoice)?;
    let amount = billing.tx.installation.amount(invoice.balance);
    billing.write_off(&mut invoice, reason);
    let summary = format!("Wrote off {amount} of invoice {}: {reason}", invoice.number);
    Audit::new("invoice.written_off", summary).on(id).customer(customer).record(&mut billing.tx, caller);
    billing.commit().await?;
    invoices::get(app, id, None).await
}

pub async fn reinstate(app: &'static App, caller: &Caller, id: InvoiceId, reason: &str) -> Result<Invoice> {
    let customer = invoices::customer_of(app, id, None).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut invoice = invoices::load_row(&mut billing.tx, id).await?;
    if invoice.written_off.is_zero() {
        return Err(Error::conflict("not_written_off", "Nothing of this invoice is written off."));
    }
    let amount = billing.tx.installation.amount(invoice.written_off);
    billing.reinstate(&mut invoice, reason).await?;
    let (number, installation) = (&invoice.number, &billing.tx.installation);
    let text = format!("{amount} of invoice {number} is owed again.\n\n{}", pay_link(installation, &invoice));
    billing
        .account(customer)?
        .mail(&mut billing.tx, EmailMessage::new(format!("Invoice {number} is owed again"), text));
    let summary = format!("Undid the write-off of {amount} of invoice {number}: {reason}");
    Audit::new("invoice.reinstated", summary).on(id).customer(customer).record(&mut billing.tx, caller);
    billing.commit().await?;
    dunning::suspend_now(app, &[invoice]).await;
    invoices::get(app, id, None).await
}

pub async fn credit_invoice(
    app: &'static App,
    caller: &Caller,
    invoice: InvoiceId,
    id: CreditNoteId,
    new: &NewCreditNote,
) -> Result<CreditNote> {
    let customer = invoices::customer_of(app, invoice, None).await?;
    let topped_up = top_ups::of_invoice(app, invoice).await?.map(|top_up| top_up.subscription_id.0);
    let mut billing = BillingTx::open_with(app, [customer], topped_up.as_slice()).await?;
    if !invoices::credit_note_exists(&mut billing.tx, id).await? {
        let mut invoice = invoices::load_row(&mut billing.tx, invoice).await?;
        let amounts = match &new.lines {
            Some(lines) => chosen_amounts(&invoice, lines)?,
            None => invoice.creditable(),
        };
        if topped_up.is_some() {
            prepaid::take_back(&mut billing, &invoice, amounts[0]).await?;
        }
        let crediting = CreditNoteDraft { id, amounts: &amounts, from: None, reason: &new.reason };
        let number = billing.issue_credit_note(&mut invoice, crediting).await?;
        let audit = Audit::new(
            "invoice.credited",
            format!("Issued credit note {number} for invoice {}", invoice.number),
        );
        audit.on(invoice.id).customer(customer).record(&mut billing.tx, caller);
    }
    billing.commit().await?;
    invoices::credit_note(app, id, None).await
}

fn chosen_amounts(invoice: &InvoiceRow, lines: &[LineCredit]) -> Result<Vec<Money>> {
    if lines.is_empty() {
        return Err(Error::invalid("/lines", "must name a line; leave it out to credit the whole invoice"));
    }
    let left = invoice.creditable();
    let mut amounts = vec![None; left.len()];
    for (position, line) in lines.iter().enumerate() {
        let refuse = |field, reason: &str| Err(Error::invalid(&format!("/lines/{position}/{field}"), reason));
        let index = line.index as usize;
        let Some(&left) = left.get(index) else { return refuse("index", "is not a line of this invoice") };
        if left < Money::ZERO {
            return refuse("index", "is a discount, which is credited along with its fees");
        }
        let amount = line.amount.map_or(left, |amount| amount.money());
        if line.amount.is_some() && amount.is_zero() && left.is_positive() {
            return refuse("amount", "must be more than zero");
        }
        if amount > left {
            return refuse("amount", &format!("must be at most {left}, which is what is left of the line"));
        }
        if amounts[index].replace(amount).is_some() {
            return refuse("index", "is listed twice");
        }
    }
    let mut amounts = column(amounts, Option::unwrap_or_default);
    take_discounts_along(&invoice.lines, &left, &mut amounts, invoice.currency);
    Ok(amounts)
}
