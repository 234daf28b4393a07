//! Giving up a debt. Unlike a credit note this leaves the sale and its tax standing, and books a loss.

use tariffa_dto::{events::EventType, invoices::StatementKind};

use super::billing_tx::BillingTx;
use crate::{
    platform::prelude::*,
    records::{
        invoices::InvoiceRow,
        ledger::{LedgerAccount, Posting},
    },
};

fn posting<'a>(invoice: &'a InvoiceRow, kind: StatementKind, reason: &'a str) -> Posting<'a> {
    Posting {
        customer_id: invoice.customer_id,
        kind,
        source_id: invoice.id.0,
        invoice_id: Some(invoice.id),
        description: &invoice.number,
        reason: Some(reason),
    }
}

impl BillingTx {
    pub fn write_off(&mut self, invoice: &mut InvoiceRow, reason: &str) {
        let posting = posting(invoice, StatementKind::WriteOff, reason);
        posting.post(&mut self.tx, LedgerAccount::BadDebts, LedgerAccount::Receivable, invoice.balance);
        invoice.written_off += invoice.balance;
        self.save_balance(invoice);
        invoice.announce(&mut self.tx, EventType::InvoiceWrittenOff);
    }

    /// All that was written off is owed again.
    pub async fn reinstate(&mut self, invoice: &mut InvoiceRow, reason: &str) -> Result<()> {
        self.undo_write_off(invoice, invoice.written_off, reason);
        self.reopen(invoice).await
    }

    /// Pays the invoice with `amount` that was sent for it and is in the customer's credit. It counts
    /// against a write-off too, which other credit does not. Returns how much of it was not needed.
    pub fn pay_invoice(&mut self, invoice: &mut InvoiceRow, amount: Money) -> Result<Money> {
        let recovered = self.undo_write_off(invoice, amount - invoice.balance, "It was paid after all.");
        invoice.balance += recovered;
        let surplus = (amount - invoice.balance).max(Money::ZERO);
        self.pay_from_credit(invoice)?;
        Ok(surplus)
    }

    /// Undoes up to `most`, and returns how much that was. The caller saves the invoice's balance.
    pub fn undo_write_off(&mut self, invoice: &mut InvoiceRow, most: Money, reason: &str) -> Money {
        let amount = most.clamp(Money::ZERO, invoice.written_off);
        let posting = posting(invoice, StatementKind::WriteOffReversal, reason);
        posting.post(&mut self.tx, LedgerAccount::Receivable, LedgerAccount::BadDebts, amount);
        invoice.written_off -= amount;
        amount
    }
}
