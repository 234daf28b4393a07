//! Invoices that are owed again, because their payment or their write-off was undone.

use tariffa_dto::events::EventType;

use super::billing_tx::BillingTx;
use crate::{platform::prelude::*, records::invoices::InvoiceRow};

impl BillingTx {
    /// Takes `amount` off what is paid on the invoice. The money has left, and does not become credit.
    pub fn unpay(&mut self, invoice: &mut InvoiceRow, amount: Money) -> Result<()> {
        invoice.paid -= amount;
        self.reopen(invoice)
    }

    /// No card is charged for it: the money may be in dispute, or about to be booked rightly.
    pub fn reopen(&mut self, invoice: &mut InvoiceRow) -> Result<()> {
        if !invoice.is_unpaid() || invoice.carried_forward {
            invoice.resume_chasing(&self.tx.installation.chasing, self.tx.today);
        }
        self.wallet(invoice.customer_id)?.owes = true;
        self.save_balance(invoice);
        invoice.announce(&mut self.tx, EventType::InvoiceReopened);
        Ok(())
    }
}
