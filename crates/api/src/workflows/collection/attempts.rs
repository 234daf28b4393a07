//! Sending attempts to their gateways.

use tariffa_dto::{orders::Order, payments::PaymentKind};

use crate::{
    gateways::channels,
    platform::prelude::*,
    records::{invoices::InvoiceRow, payment_methods::PaymentSource, payments::PaymentRow},
    workflows::{invoicing::BillingTx, settlement::settle},
};

/// Sends a committed attempt to its gateway, and records the outcome.
pub async fn charge(app: &'static App, payment: &PaymentRow) -> Result<Option<Order>> {
    settle(app, payment, channels::submit(app, payment).await).await
}

/// Credit can be spent or reversed while a page is open, and nobody is charged more than they saw.
pub fn check_charge(moment: &Moment, amount: Money, expected: Option<Money>) -> Result<()> {
    if expected.is_none_or(|expected| amount <= expected) {
        return Ok(());
    }
    let detail = format!("There is now {} to pay. Nothing was charged.", moment.installation.amount(amount));
    Err(Error::conflict("charge_changed", detail).at("/expected_charge", format!("is now {amount}")))
}

pub async fn commit_and_charge(billing: BillingTx, payment: Option<PaymentRow>) -> Result<()> {
    let app = billing.tx.app;
    billing.commit().await?;
    match payment {
        Some(payment) => charge(app, &payment).await.map(drop),
        None => Ok(()),
    }
}

/// Records one attempt for the first invoice and the small ones carried forward with it.
pub fn start_invoices(
    tx: &mut Tx,
    invoices: &mut [&mut InvoiceRow],
    id: PaymentId,
    source: PaymentSource,
    automatic: bool,
) -> PaymentRow {
    let amount = invoices.iter().map(|invoice| invoice.balance).sum();
    let pending = channels::new_attempt(tx, id, invoices[0].customer_id, PaymentKind::Charge, source, amount);
    let payment = PaymentRow { invoice_id: Some(invoices[0].id), automatic, ..pending };
    payment.insert(tx);
    for invoice in invoices {
        invoice.pending_payment_id = Some(id);
        invoice.save(tx);
    }
    payment
}

pub fn check_collectable(invoice: &InvoiceRow) -> Result<()> {
    if !invoice.is_unpaid() {
        Err(Error::conflict("already_paid", "Nothing is owed on this invoice."))
    } else if invoice.pending_payment_id.is_some() {
        Err(Error::conflict("payment_pending", "A payment for this invoice is in progress."))
    } else {
        Ok(())
    }
}
