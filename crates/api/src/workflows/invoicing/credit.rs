//! Credit notes: the only way to correct an invoice.

use sqlx::types::Json;
use tariffa_domain::invoice::Document;
use tariffa_dto::{events::EventType, invoices::StatementKind};

use super::{billing_tx::BillingTx, emails};
use crate::{
    platform::prelude::*,
    records::{
        invoices::{self, CreditNoteRow, DocumentNumber, InvoiceRow, Series, seller_party},
        ledger::{LedgerAccount, Posting},
    },
};

/// What one credit note takes off an invoice.
pub struct CreditNoteDraft<'a> {
    pub id: CreditNoteId,
    /// One for each line.
    pub amounts: &'a [Money],
    /// The first day that is credited, if it is not the lines' whole periods.
    pub from: Option<Date>,
    pub reason: &'a str,
}

impl BillingTx {
    /// Returns the credit note's number. It lowers what is owed, then what was written off, and only
    /// what it takes beyond those had been paid and becomes the customer's credit.
    pub async fn issue_credit_note(
        &mut self,
        invoice: &mut InvoiceRow,
        CreditNoteDraft { id, amounts, from, reason }: CreditNoteDraft<'_>,
    ) -> Result<String> {
        let document =
            Document::credit_note(invoice.pricing(), &invoice.lines, &invoice.credited_lines, amounts, from);
        let Document { lines, totals } = document.map_err(|reason| Error::invalid("/lines", reason))?;
        if totals.total.is_zero() {
            return Err(Error::conflict("nothing_to_credit", "There is nothing left to credit."));
        }
        let DocumentNumber { serial, number } =
            invoices::take_numbers(&mut self.tx, Series::CreditNote, 1).await?.remove(0);
        let (customer_id, tx) = (invoice.customer_id, &mut self.tx);
        CreditNoteRow {
            id,
            serial,
            number: number.clone(),
            invoice_id: invoice.id,
            customer_id,
            issued_on: tx.today,
            reason: reason.to_owned(),
            seller: Json(seller_party(&tx.installation.seller)),
            lines: Json(lines),
            taxes: Json(totals.taxes),
            net: totals.net,
            tax: totals.tax,
            total: totals.total,
        }
        .insert(tx);
        let (kind, invoice_id) = (StatementKind::CreditNote, Some(invoice.id));
        let posting =
            Posting { customer_id, kind, source_id: id.0, invoice_id, description: &number, reason: None };
        posting.post(tx, LedgerAccount::Revenue, LedgerAccount::Receivable, totals.net);
        posting.post(tx, LedgerAccount::Tax, LedgerAccount::Receivable, totals.tax);

        let not_owed = (totals.total - invoice.balance).max(Money::ZERO);
        let overpaid = not_owed - self.undo_write_off(invoice, not_owed, "It was credited instead.");
        invoice.paid -= overpaid;
        invoice.credited += totals.total;
        invoice.credited_lines.iter_mut().zip(amounts).for_each(|(gone, amount)| *gone += *amount);
        self.add_credit(customer_id, overpaid)?;
        self.save_balance(invoice);
        invoice.announce(&mut self.tx, EventType::InvoiceCredited);
        let email = emails::credited(&self.tx.installation, invoice, id, &number, totals.total);
        self.account(customer_id)?.mail(&mut self.tx, email);
        Ok(number)
    }
}
