//! Invoices that are owed again, because their payment or their write-off was undone.

use tariffa_domain::{calendar::add_days, chasing::Chasing};
use tariffa_dto::{events::EventType, invoices::InvoiceStatus};

use super::billing_tx::BillingTx;
use crate::{
    platform::prelude::*,
    records::invoices::{ChaseStage, InvoiceRow},
};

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

impl InvoiceRow {
    /// Goes to the stage of its age without the mail of each stage. An invoice that had suspended
    /// its customer does so again; any other leaves them as long to pay as a reminder would.
    fn resume_chasing(&mut self, chasing: &Chasing, today: Date) {
        let since = self.chase_date();
        if self.chase_stage != ChaseStage::SUSPENDING {
            let last_free_day = add_days(chasing.remind_after.after(today), -1);
            let earliest = add_days(chasing.suspend_after.latest_start(last_free_day), 1);
            self.chased_from = self.chased_from.max((earliest > since).then_some(earliest));
        }
        (self.chase_stage, self.status) = if chasing.overdue_after.after(since) <= today {
            (ChaseStage::OVERDUE, InvoiceStatus::Overdue)
        } else if chasing.remind_after.after(since) <= today {
            (ChaseStage::REMINDED, InvoiceStatus::Open)
        } else {
            (ChaseStage::ISSUED, InvoiceStatus::Open)
        };
        (self.paid_on, self.archived, self.carried_forward) = (None, false, false);
    }
}
