//! Putting an invoice that exists in line for a direct debit, and taking it out again.

use super::billing_tx::BillingTx;
use crate::{
    platform::prelude::*,
    records::{
        invoices::{InvoiceRow, pay_link},
        mail::EmailMessage,
        mandates::{MandateRow, debit_day},
    },
};

impl BillingTx {
    /// Tells the customer, and saves the invoice.
    pub fn announce_debit(
        &mut self,
        invoice: &mut InvoiceRow,
        mandate: &MandateRow,
        not_before: Date,
    ) -> Result<()> {
        let day = debit_day(&self.tx, not_before);
        invoice.announce_debit(day);
        invoice.save(&mut self.tx);
        let notice = mandate.pre_notification(&self.tx, invoice.balance, day);
        let text = format!(
            "Invoice {} is unpaid. {notice}\n\n{}",
            invoice.number,
            pay_link(&self.tx.installation, invoice)
        );
        let email = EmailMessage::new(format!("Direct debit for invoice {}", invoice.number), text);
        self.account(invoice.customer_id)?.mail(&mut self.tx, email);
        Ok(())
    }

    /// The invoice goes to the saved card, or is left to the customer. Tells them, and saves it.
    pub fn drop_debit(&mut self, invoice: &mut InvoiceRow) -> Result<()> {
        let (today, has_card) = (self.tx.today, self.wallet(invoice.customer_id)?.method.is_some());
        (invoice.debit_on, invoice.chased_from) = (None, Some(today));
        invoice.start_collection(has_card.then_some(today));
        invoice.save(&mut self.tx);
        let (number, installation) = (&invoice.number, &self.tx.installation);
        let balance = installation.amount(invoice.balance);
        let request = match has_card {
            true => format!("We will charge {balance} to your saved payment method."),
            false => format!("Please pay {balance}:"),
        };
        let text = format!(
            "Invoice {number} will not be collected by direct debit. {request}\n\n{}",
            pay_link(installation, invoice)
        );
        let email = EmailMessage::new(format!("No direct debit for invoice {number}"), text);
        self.account(invoice.customer_id)?.mail(&mut self.tx, email);
        Ok(())
    }
}
