//! Turning drafts into numbered invoices.

use sqlx::types::Json;
use tariffa_domain::{document::Line, invoice::Document};
use tariffa_dto::{
    events::EventType,
    invoices::{InvoiceStatus, Party, StatementKind},
    settings::Seller,
};

use super::{billing_tx::BillingTx, emails};
use crate::{
    platform::prelude::*,
    records::{
        invoices::{self, ChaseStage, DocumentNumber, InvoiceDraft, InvoiceRow, NewInvoiceRow, Series},
        ledger::{LedgerAccount, Posting},
    },
};

pub fn seller_party(seller: &Seller) -> Party {
    Party {
        name: seller.name.to_string(),
        address: seller.address.as_ref().map(|address| address.lines()).unwrap_or_default(),
        tax_id: seller.tax_id.clone().map(String::from),
        email: seller.email.clone().map(String::from),
    }
}

impl BillingTx {
    /// Numbers, posts and mails each draft, and pays it from the customer's credit as far as that goes.
    pub async fn issue(&mut self, drafts: Vec<InvoiceDraft>) -> Result<Vec<InvoiceRow>> {
        if drafts.is_empty() {
            return Ok(Vec::new());
        }
        // An order's money is for its own invoice. Other credit goes to older debts first.
        if drafts.iter().all(|draft| draft.order_id.is_none()) {
            self.set_off().await?;
        }
        let seller = seller_party(&self.tx.installation.seller);
        let numbers = invoices::take_numbers(&mut self.tx, Series::Invoice, drafts.len()).await?;
        drafts
            .into_iter()
            .zip(numbers)
            .map(|(draft, number)| self.issue_one(draft, number, &seller))
            .collect()
    }

    fn issue_one(
        &mut self,
        draft: InvoiceDraft,
        DocumentNumber { serial, number }: DocumentNumber,
        seller: &Party,
    ) -> Result<InvoiceRow> {
        let (account, installation) = (self.account(draft.customer_id)?, self.tx.installation.clone());
        let (pricing, tax) = (
            installation.pricing(draft.prices_include_tax),
            installation.tax_rule(draft.package_id, account.is_tax_exempt()),
        );
        let Document { lines, totals } = Document::invoice(pricing, tax, &draft.charges);
        let (kind, order_id, rest_due_on) = (draft.kind, draft.order_id, draft.rest_due_on);
        let mut invoice = unpaid(draft, number, lines, totals.total, &self.tx);
        invoice.paid = self.take_credit(account.id, totals.total)?;
        invoice.rebalance(self.tx.today);
        if invoice.is_unpaid() {
            self.start_collecting(&mut invoice, rest_due_on)?;
        }

        let tx = &mut self.tx;
        NewInvoiceRow {
            row: invoice.clone(),
            serial,
            kind,
            order_id,
            period_start: invoice.lines.first().and_then(|line| line.period_start),
            seller: Json(seller.clone()),
            buyer: Json(account.party()),
            tax_exempt_reason: account.tax_exempt_reason.clone(),
            footer: installation.seller.invoice_footer.clone().map(String::from),
            taxes: Json(totals.taxes),
            net: totals.net,
            tax: totals.tax,
        }
        .insert(tx);
        let posting = Posting {
            customer_id: account.id,
            kind: StatementKind::Invoice,
            source_id: invoice.id.0,
            invoice_id: Some(invoice.id),
            description: &invoice.number,
            reason: None,
        };
        posting.post(tx, LedgerAccount::Receivable, LedgerAccount::Revenue, totals.net);
        posting.post(tx, LedgerAccount::Receivable, LedgerAccount::Tax, totals.tax);
        invoice.announce(tx, EventType::InvoiceIssued);
        if !invoice.is_unpaid() {
            invoice.announce(tx, EventType::InvoicePaid);
        }
        if invoice.total.is_positive() {
            let email = emails::issued(tx, &invoice);
            account.mail(tx, email);
        }
        Ok(invoice)
    }

    fn start_collecting(&mut self, invoice: &mut InvoiceRow, later: Option<Date>) -> Result<()> {
        let wallet = self.wallet(invoice.customer_id)?;
        (wallet.owes, invoice.chased_from) = (true, later);
        if wallet.method.is_some() {
            // However small: with others that were carried forward, it may be enough for a card.
            invoice.charge_on = Some(invoice.chase_date());
        } else {
            self.carry_if_small(invoice);
        }
        Ok(())
    }
}

fn unpaid(
    draft: InvoiceDraft,
    number: String,
    lines: Vec<Line>,
    total: Money,
    moment: &Moment,
) -> InvoiceRow {
    InvoiceRow {
        id: draft.id,
        number,
        customer_id: draft.customer_id,
        subscription_id: draft.subscription_id,
        issued_on: moment.today,
        currency: moment.installation.currency,
        prices_include_tax: draft.prices_include_tax,
        credited_lines: Json(vec![Money::ZERO; lines.len()]),
        lines: Json(lines),
        total,
        status: InvoiceStatus::Open,
        paid: Money::ZERO,
        credited: Money::ZERO,
        written_off: Money::ZERO,
        balance: total,
        paid_on: None,
        archived: false,
        collection: None,
        charge_on: None,
        carried_forward: false,
        pending_payment_id: None,
        failed_payments: 0,
        automatic_failures: 0,
        first_failure_on: None,
        last_failure: None,
        chase_stage: ChaseStage::ISSUED,
        chased_from: None,
        unsent_charges: 0,
    }
}
