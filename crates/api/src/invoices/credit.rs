//! Credit notes: the only way to correct an invoice.

use tariffa_domain::document::{Line, TaxLine};
use tariffa_dto::{
    events::EventType,
    invoices::{Party, StatementKind},
};

use super::{
    Books, InvoiceRow,
    issue::seller_party,
    letters,
    numbering::{self, Series},
};
use crate::{
    ledger::{LedgerAccount, Posting},
    platform::prelude::*,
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

impl Books {
    /// Takes `amounts`, one for each line, off the invoice, and returns the credit note's number.
    /// What was paid beyond the new balance becomes the customer's credit.
    pub async fn issue_credit_note(
        &mut self,
        id: CreditNoteId,
        invoice: &mut InvoiceRow,
        amounts: &[Money],
        reason: &str,
    ) -> Result<String> {
        let totals = invoice.pricing().credit(&invoice.lines, &invoice.credited_lines, amounts);
        let totals = totals.map_err(|reason| Error::invalid("/lines", reason))?;
        if totals.total.is_zero() {
            return Err(Error::conflict("nothing_to_credit", "There is nothing left to credit."));
        }
        let (serial, number) = numbering::take(&mut self.tx, Series::CreditNote, 1).await?.remove(0);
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
                .filter_map(|(line, amount)| credited_part(line, *amount))
                .collect(),
            taxes: &totals.taxes,
            net: totals.net,
            tax: totals.tax,
            total: totals.total,
        });
        let (kind, invoice_id) = (StatementKind::CreditNote, Some(invoice.id));
        let posting = Posting { customer_id, kind, source_id: id.0, invoice_id, description: &number };
        posting.post(tx, LedgerAccount::Revenue, LedgerAccount::Receivable, totals.net);
        posting.post(tx, LedgerAccount::Tax, LedgerAccount::Receivable, totals.tax);

        let overpaid = (totals.total - invoice.balance).max(Money::ZERO);
        invoice.paid -= overpaid;
        invoice.credited += totals.total;
        invoice.credited_lines.iter_mut().zip(amounts).for_each(|(gone, amount)| *gone += *amount);
        self.add_credit(customer_id, overpaid)?;
        self.save_balance(invoice);
        invoice.announce(&mut self.tx, EventType::InvoiceCredited);
        let letter = letters::credited(&self.tx.installation, invoice, id, &number, totals.total);
        self.account(customer_id)?.mail(&mut self.tx, letter);
        Ok(number)
    }
}

fn credited_part(line: &Line, amount: Money) -> Option<Line> {
    match amount {
        _ if amount.is_zero() => None,
        _ if amount == line.amount => Some(line.clone()),
        _ => Some(Line { quantity: Quantity::ONE, unit_price: amount.into(), amount, ..line.clone() }),
    }
}
