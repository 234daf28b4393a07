//! Crediting the days that a subscription was invoiced for, and will not have.

use rust_decimal::Decimal;
use tariffa_domain::{document::Line, invoice::Document};

use super::{billing_tx::BillingTx, credit::CreditNoteDraft};
use crate::{
    platform::prelude::*,
    records::invoices::{self, BilledLines, InvoiceRow},
};

/// What one credit note would take off each line of an invoice.
pub struct UnusedDays {
    invoice: InvoiceRow,
    amounts: Vec<Money>,
    pub document: Document,
}

impl BillingTx {
    /// `unused` sees each line as far as it has not been credited already.
    pub async fn unused_days(
        &mut self,
        subscription: SubscriptionId,
        from: Date,
        unused: impl Fn(&Line) -> Decimal,
    ) -> Result<Vec<UnusedDays>> {
        let mut found = Vec::new();
        for BilledLines { invoice, lines } in invoices::covering(&mut self.tx, subscription, from).await? {
            let (left, mut amounts) = (invoice.creditable(), vec![Money::ZERO; invoice.lines.len()]);
            let parts = tariffa_domain::crediting::parts(
                &invoice.lines[lines.clone()],
                &left[lines.clone()],
                &unused,
                invoice.currency,
            );
            amounts[lines].copy_from_slice(&parts);
            if parts.into_iter().sum::<Money>().is_positive() {
                let document = Document::credit_note(
                    invoice.pricing(),
                    &invoice.lines,
                    &invoice.credited_lines,
                    &amounts,
                    Some(from),
                );
                found.push(UnusedDays { document: document.map_err(Error::internal)?, invoice, amounts });
            }
        }
        Ok(found)
    }

    pub async fn credit_days(&mut self, days: Vec<UnusedDays>, from: Date) -> Result<()> {
        let reason = format!("Unused days from {from}");
        for UnusedDays { mut invoice, amounts, .. } in days {
            let draft =
                CreditNoteDraft { id: new_id(), amounts: &amounts, from: Some(from), reason: &reason };
            self.issue_credit_note(&mut invoice, draft).await?;
        }
        Ok(())
    }
}
