//! Credit notes: the only way to correct an invoice.

use tariffa_domain::document::{Line, TaxLine};
use tariffa_dto::{
    events::EventType,
    invoices::{Party, StatementKind},
};

use super::{billing_tx::BillingTx, emails, issue::seller_party};
use crate::{
    platform::prelude::*,
    records::{
        invoices,
        invoices::{InvoiceRow, Series},
        ledger::{LedgerAccount, Posting},
    },
};

#[derive(Serialize)]
struct CreditNoteRow<'a> {
    id: CreditNoteId,
    serial: i64,
    number: &'a str,
    invoice_id: InvoiceId,
    customer_id: CustomerId,
    issued_on: Date,
    reason: &'a str,
    seller: Party,
    lines: Vec<Line>,
    taxes: &'a [TaxLine],
    net: Money,
    tax: Money,
    total: Money,
}

impl Write for CreditNoteRow<'_> {
    const STEPS: &'static [&'static str] = &[crate::insert_into!("credit_notes")];
}

impl InvoiceRow {
    /// How much of each line can still be credited.
    pub fn creditable(&self) -> Vec<Money> {
        self.lines.iter().zip(&self.credited_lines).map(|(line, gone)| line.amount - *gone).collect()
    }
}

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
        let totals = invoice.pricing().credit(&invoice.lines, &invoice.credited_lines, amounts);
        let totals = totals.map_err(|reason| Error::invalid("/lines", reason))?;
        if totals.total.is_zero() {
            return Err(Error::conflict("nothing_to_credit", "There is nothing left to credit."));
        }
        let (serial, number) = invoices::take(&mut self.tx, Series::CreditNote, 1).await?.remove(0);
        let (customer_id, tx) = (invoice.customer_id, &mut self.tx);
        tx.write(&CreditNoteRow {
            id,
            serial,
            number: &number,
            invoice_id: invoice.id,
            customer_id,
            issued_on: tx.today,
            reason,
            seller: seller_party(&tx.installation.seller),
            lines: invoice
                .lines
                .iter()
                .zip(amounts)
                .filter(|(_, amount)| amount.is_positive())
                .map(|(line, amount)| line.part(*amount, from))
                .collect(),
            taxes: &totals.taxes,
            net: totals.net,
            tax: totals.tax,
            total: totals.total,
        });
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
