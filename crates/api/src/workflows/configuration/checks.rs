//! What the parts of the settings must be like.

use tariffa_banking::sepa::{Bic, CreditorId, Iban};
use tariffa_domain::{currency::Currency, vat};
use tariffa_dto::{
    accounting::Accounting,
    settings::{Numbering, Seller, Tax},
};

use crate::platform::{countries, prelude::*, text::normalised};

const MAX_REVENUE_ACCOUNTS: usize = 20;

pub fn check_numbering(numbering: &Numbering) -> Result<()> {
    if !(1..=12).contains(&numbering.digits) {
        return Err(Error::invalid("/numbering/digits", "must be from 1 to 12"));
    }
    for (field, prefix) in
        [("invoice", &numbering.invoice_prefix), ("credit_note", &numbering.credit_note_prefix)]
    {
        // After a change, a prefix that ends in a digit could spell a number that was already used.
        if prefix.chars().count() > 20 || prefix.ends_with(|c: char| c.is_ascii_digit()) {
            let reason = "must have at most 20 characters, and not end in a digit";
            return Err(Error::invalid(&format!("/numbering/{field}_prefix"), reason));
        }
    }
    if numbering.invoice_prefix == numbering.credit_note_prefix {
        return Err(Error::invalid("/numbering/credit_note_prefix", "must differ from the invoices' prefix"));
    }
    Ok(())
}

pub fn check_seller(new: &mut Seller, old: &Seller) -> Result<()> {
    new.iban = normalised("/seller/iban", new.iban.take(), |text| {
        text.parse().map(|it: Iban| it.as_str().to_owned())
    })?;
    new.bic =
        normalised("/seller/bic", new.bic.take(), |text| text.parse().map(|it: Bic| it.as_str().to_owned()))?;
    new.creditor_id = normalised("/seller/creditor_id", new.creditor_id.take(), |text| {
        text.parse().map(|it: CreditorId| it.as_str().to_owned())
    })?;
    new.peppol_id = normalised("/seller/peppol_id", new.peppol_id.take(), tariffa_einvoice::check_peppol_id)?;
    countries::check_address("/seller/address", &mut new.address, old.address.as_ref())
}

/// `is_new` if the tax is what the request changes, and not only the seller.
pub fn check_tax(tax: &Tax, is_new: bool, seller: &Seller, currency: Currency) -> Result<()> {
    let state = seller.address.as_ref().and_then(countries::of_address).and_then(vat::member_state);
    if tax.by_country == Some(true) && state.is_none() {
        return Err(match is_new {
            true => Error::invalid("/tax/by_country", "needs a seller whose address is in the EU"),
            false => Error::invalid("/seller/address", "must be in the EU while tax goes by country"),
        });
    }
    if tax.under_threshold == Some(true) && currency != Currency::EUR {
        return Err(Error::invalid("/tax/under_threshold", "can be watched only in euros"));
    }
    Ok(())
}

pub fn check_accounting(accounting: &Accounting) -> Result<()> {
    let refuse = |field: &str, reason: &str| Err(Error::invalid(&format!("/accounting/{field}"), reason));
    let rates = &accounting.revenue_by_rate;
    if rates.len() > MAX_REVENUE_ACCOUNTS {
        return refuse("revenue_by_rate", &format!("must have at most {MAX_REVENUE_ACCOUNTS} rates"));
    }
    if let Some(index) = (0..rates.len()).find(|&at| rates[..at].iter().any(|it| it.rate == rates[at].rate)) {
        return refuse(&format!("revenue_by_rate/{index}/rate"), "is listed twice");
    }
    match accounting {
        Accounting { consultant_number: Some(..1001 | 10_000_000..), .. } => {
            refuse("consultant_number", "must be from 1001 to 9999999")
        }
        Accounting { client_number: Some(0 | 100_000..), .. } => {
            refuse("client_number", "must be from 1 to 99999")
        }
        Accounting { fiscal_year_start_month: 0 | 13.., .. } => {
            refuse("fiscal_year_start_month", "must be from 1 to 12")
        }
        _ => Ok(()),
    }
}
