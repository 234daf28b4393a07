//! Invoices that are owed again, because their payment or their write-off was undone.

use tariffa_dto::events::EventType;

use super::billing_tx::BillingTx;
use crate::{
    platform::prelude::*,
    records::{debits, invoices::InvoiceRow},
};

impl BillingTx {
    /// Takes `amount` off what is paid on the invoice. The money has left, and does not become credit.
    pub async fn unpay(&mut self, invoice: &mut InvoiceRow, amount: Money) -> Result<()> {
        invoice.paid -= amount;
        self.reopen(invoice).await
    }

    /// No card is charged for it: the money may be in dispute, or about to be booked rightly.
    pub async fn reopen(&mut self, invoice: &mut InvoiceRow) -> Result<()> {
        if !invoice.is_unpaid() || invoice.carried_forward {
            invoice.resume_chasing(&self.tx.installation.chasing, self.tx.today);
        }
        if invoice.awaits_batch() {
            // A smaller amount was announced.
            (invoice.debit_on, invoice.chased_from) = (None, Some(self.tx.today));
        } else if let Some(pending) = invoice.pending_payment_id
            && let Some(debit) = debits::of_payments(&mut self.tx, &[pending]).await?.pop()
        {
            invoice.announce_debit(debit.collect_on);
        }
        self.wallet(invoice.customer_id)?.owes = true;
        self.save_balance(invoice);
        invoice.announce(&mut self.tx, EventType::InvoiceReopened);
        Ok(())
    }
}
