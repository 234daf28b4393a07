//! What a subscription's charges come to with today's tax.

use tariffa_domain::{
    agreement::Agreement,
    billing::BillingPosition,
    invoice::{Charge, Document},
    vat::TaxStatus,
};

use crate::platform::prelude::*;

pub fn priced(moment: &Moment, agreement: &Agreement, charges: &[Charge], buyer: TaxStatus) -> Document {
    let pricing = moment.installation.pricing(agreement.prices_include_tax);
    Document::invoice(pricing, moment.tax_rule(Some(agreement.package_id), moment.taxation(buyer)), charges)
}

pub fn next_invoice(
    moment: &Moment,
    agreement: &Agreement,
    at: BillingPosition,
    buyer: TaxStatus,
) -> Document {
    priced(moment, agreement, &at.next_charges(agreement, moment.installation.currency), buyer)
}
