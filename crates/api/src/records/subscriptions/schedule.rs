//! A subscription's next billing period, and what it costs. Quotes, previews and invoices all ask here.

use tariffa_domain::{
    agreement::Agreement,
    calendar::Period,
    contract::Share,
    document::Totals,
    invoice::{Charge, Document},
};

use crate::platform::prelude::*;

/// All that decides the next invoice, besides the agreement.
#[derive(Clone, Copy)]
pub struct BillingPosition {
    pub starts_on: Date,
    pub billed_until: Date,
    pub renews: bool,
    /// The last invoice closed a term part-way through a calendar month.
    pub closing_billed: bool,
}

impl BillingPosition {
    pub fn at_start(agreement: &Agreement, starts_on: Date) -> Self {
        Self { starts_on, billed_until: starts_on, renews: agreement.renews, closing_billed: false }
    }

    pub fn next_charges(self, agreement: &Agreement) -> Vec<Charge> {
        let (period, share) = self.next_period(agreement);
        agreement.charges(period, share)
    }

    /// What the next invoice would come to today.
    pub fn next_cost(self, moment: &Moment, agreement: &Agreement, tax_exempt: bool) -> Totals {
        let pricing = moment.installation.pricing(agreement.prices_include_tax);
        let tax = moment.installation.tax_rule(Some(agreement.package_id), tax_exempt);
        Document::invoice(pricing, tax, &self.next_charges(agreement)).totals
    }

    pub fn next_period(self, agreement: &Agreement) -> (Period, Share) {
        let contract = agreement.contract(self.starts_on);
        let (period, share) = contract.next_period(self.billed_until, self.renews);
        // It renewed after all, and the month's two parts must make one fee.
        (period, if self.closing_billed { contract.opening_share() } else { share })
    }
}
