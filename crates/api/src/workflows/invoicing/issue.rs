//! Turning drafts into numbered invoices.

use std::collections::{BTreeMap, HashMap};

use sqlx::types::Json;
use tariffa_domain::{
    document::Line,
    invoice::{Charge, Document},
};
use tariffa_dto::{
    events::EventType,
    invoices::{InvoiceKind, InvoiceStatus, Party, StatementKind},
};

use super::{billing_tx::BillingTx, emails, threshold::Threshold};
use crate::{
    platform::{prelude::*, tax::Taxation},
    records::{
        invoices::{
            self, ChaseStage, DocumentNumber, InvoiceDraft, InvoicePart, InvoiceRow, NewInvoiceRow, Series,
            seller_party,
        },
        ledger::{LedgerAccount, Posting},
        mandates::{self, MandateRow, debit_day},
    },
};

impl BillingTx {
    /// Numbers, posts and mails each draft, and pays it from what credit the older debts leave.
    pub async fn issue(&mut self, drafts: Vec<InvoiceDraft>) -> Result<Vec<InvoiceRow>> {
        if !drafts.is_empty() {
            self.set_off().await?;
        }
        self.issue_paid_for(drafts).await
    }

    /// For purchases whose money has just come in, and is for their own invoices.
    pub async fn issue_paid_for(&mut self, drafts: Vec<InvoiceDraft>) -> Result<Vec<InvoiceRow>> {
        self.issue_groups(column(drafts, |draft| vec![draft])).await
    }

    /// For what falls due by the calendar, which a setting puts on one invoice for each customer. Each
    /// invoice has the id of its first draft, and is returned with the ids of all.
    pub async fn issue_due(
        &mut self,
        mut drafts: Vec<InvoiceDraft>,
    ) -> Result<Vec<(InvoiceRow, Vec<InvoiceId>)>> {
        if drafts.is_empty() {
            return Ok(Vec::new());
        }
        self.set_off().await?;
        let groups = if self.tx.installation.combine_invoices {
            // A discount is known by the lines before it, so no other subscription's may stand there.
            drafts.sort_by_key(|draft| !draft.charges.iter().any(|it| matches!(it, Charge::Discount { .. })));
            let mut groups = BTreeMap::<_, Vec<_>>::new();
            for draft in drafts {
                groups.entry((draft.customer_id, draft.prices_include_tax)).or_default().push(draft);
            }
            groups.into_values().collect()
        } else {
            column(drafts, |draft| vec![draft])
        };
        let ids = column(&groups, |group| column(group, |draft| draft.id));
        Ok(self.issue_groups(groups).await?.into_iter().zip(ids).collect())
    }

    async fn issue_groups(&mut self, groups: Vec<Vec<InvoiceDraft>>) -> Result<Vec<InvoiceRow>> {
        if groups.is_empty() {
            return Ok(Vec::new());
        }
        let seller = seller_party(&self.tx.installation.seller);
        let mandates = match self.tx.installation.creditor_id() {
            Some(_) => mandates::active(&mut self.tx, &column(&groups, |group| group[0].customer_id)).await?,
            None => HashMap::new(),
        };
        let numbers = invoices::take_numbers(&mut self.tx, Series::Invoice, groups.len()).await?;
        let (mut threshold, mut issued) = (Threshold::default(), Vec::new());
        for (group, number) in groups.into_iter().zip(numbers) {
            let customer = group[0].customer_id;
            let usual = self.tx.taxation(self.account(customer)?.tax_status());
            let taxation =
                threshold.apply(&mut self.tx, usual, |tx| price(tx, &group, usual).totals.net).await?;
            issued.push(self.issue_one(group, number, &seller, taxation, mandates.get(&customer))?);
        }
        Ok(issued)
    }

    fn issue_one(
        &mut self,
        mut group: Vec<InvoiceDraft>,
        DocumentNumber { serial, number }: DocumentNumber,
        seller: &Party,
        taxation: Taxation,
        mandate: Option<&MandateRow>,
    ) -> Result<InvoiceRow> {
        let (account, installation) = (self.account(group[0].customer_id)?, self.tx.installation.clone());
        let Document { lines, totals } = price(&self.tx, &group, taxation);
        if group.len() > 1 {
            combine(&mut self.tx, &mut group, &lines);
        }
        let draft = group.swap_remove(0);
        let (kind, order_id, rest_due_on) = (draft.kind, draft.order_id, draft.rest_due_on);
        let mut invoice = unpaid(draft, number, lines, totals.total, &self.tx);
        invoice.paid = self.take_credit(account.id, totals.total)?;
        invoice.rebalance(self.tx.today);
        if invoice.is_unpaid() {
            self.start_collecting(&mut invoice, rest_due_on, mandate.is_some())?;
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
            tax_exempt_reason: account.no_tax_reason(taxation),
            tax_treatment: taxation.treatment,
            tax_country: taxation.country(),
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
            let email = emails::issued(tx, &invoice, mandate);
            account.mail(tx, email);
        }
        Ok(invoice)
    }

    fn start_collecting(
        &mut self,
        invoice: &mut InvoiceRow,
        later: Option<Date>,
        by_debit: bool,
    ) -> Result<()> {
        let wallet = self.wallet(invoice.customer_id)?;
        (wallet.owes, invoice.chased_from) = (true, later);
        let has_card = wallet.method.is_some();
        if by_debit {
            invoice.announce_debit(debit_day(&self.tx, invoice.chase_date()));
        } else if has_card {
            // However small: with others that were carried forward, it may be enough for a card.
            invoice.charge_on = Some(invoice.chase_date());
        } else {
            self.carry_if_small(invoice);
        }
        Ok(())
    }
}

fn price(moment: &Moment, group: &[InvoiceDraft], taxation: Taxation) -> Document {
    let parts = group.iter().map(|draft| (moment.tax_rule(draft.package_id, taxation), &*draft.charges));
    Document::combined(moment.installation.pricing(group[0].prices_include_tax), parts)
}

/// Records whose each line is, and makes the first draft stand for them all.
fn combine(tx: &mut Tx, group: &mut [InvoiceDraft], lines: &[Line]) {
    let mut first_line = 0;
    for draft in group.iter() {
        let line = &lines[first_line];
        InvoicePart {
            invoice_id: group[0].id,
            first_line: first_line as i32,
            line_count: draft.charges.len() as i32,
            kind: draft.kind,
            subscription_id: draft.subscription_id,
            customer_id: draft.customer_id,
            period_start: line.period_start,
            period_end: line.period_end,
        }
        .insert(tx);
        first_line += draft.charges.len();
    }
    let only =
        group[0].subscription_id.filter(|id| group.iter().all(|draft| draft.subscription_id == Some(*id)));
    (group[0].kind, group[0].subscription_id) = (InvoiceKind::Combined, only);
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
        debit_on: None,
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
