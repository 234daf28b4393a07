//! What a subscription's charges come to with today's tax.

use tariffa_domain::{
    agreement::Agreement,
    billing::BillingPosition,
    invoice::{Charge, Document},
};

use crate::platform::prelude::*;

pub fn priced(moment: &Moment, agreement: &Agreement, charges: &[Charge], tax_exempt: bool) -> Document {
    let pricing = moment.installation.pricing(agreement.prices_include_tax);
    Document::invoice(pricing, moment.installation.tax_rule(Some(agreement.package_id), tax_exempt), charges)
}

pub fn next_invoice(
    moment: &Moment,
    agreement: &Agreement,
    at: BillingPosition,
    tax_exempt: bool,
) -> Document {
    priced(moment, agreement, &at.next_charges(agreement, moment.installation.currency), tax_exempt)
}
