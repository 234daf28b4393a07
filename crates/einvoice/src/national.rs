//! The rules that single countries add: Germany's, and those that Peppol applies by the seller's country.

use rust_decimal::Decimal;

use crate::{
    Document, Field, Party, PartyField, Payment, checks,
    identifiers::{digits, is_norwegian_number, is_swedish_number},
    missing::Findings,
    terms,
};

const SELLER_VAT_ID: Field = Field::Seller(PartyField::VatId);

pub fn german(found: &mut Findings, document: &Document) {
    let seller = &document.seller;
    found.need(Field::BuyerReference, document.buyer_reference.is_some());
    town(found, seller, Field::Seller);
    town(found, &document.buyer, Field::Buyer);
    checks::email(found, seller, Field::Seller);
    let phone_digits = seller.phone.iter().flat_map(|phone| phone.matches(|it: char| it.is_ascii_digit()));
    found.need(Field::Seller(PartyField::Phone), seller.phone.is_some());
    found.check(
        Field::Seller(PartyField::Phone),
        phone_digits.count() >= 3,
        "must have at least three digits",
    );
    if let Payment::DirectDebit { creditor_id, debited_iban, .. } = &document.payment {
        found.need(Field::CreditorId, creditor_id.is_some());
        found.need(Field::DebitedIban, debited_iban.is_some());
    }
}

pub fn peppol(found: &mut Findings, document: &Document) {
    let seller = &document.seller;
    // Some countries go by the VAT id, and the others by the address.
    match seller.vat_id.as_deref().and_then(|id| id.get(..2)).unwrap_or(seller.country()) {
        "EL" | "GR" => {
            let reason = "is Greece, where Peppol needs a myDATA mark that Tariffa cannot give";
            found.check(Field::Seller(PartyField::CountryCode), false, reason);
        }
        "IT" => {
            full_address(found, seller, Field::Seller);
            found.need(SELLER_VAT_ID, terms::tax_number(document).is_none());
        }
        "NO" => {
            let is_fit = |id: &str| id[2..].strip_suffix("MVA").is_some_and(is_norwegian_number);
            let holds = seller.vat_id.as_deref().is_none_or(is_fit);
            found.check(SELLER_VAT_ID, holds, "must be NO, a valid organisation number and MVA");
        }
        _ => {}
    }
    match seller.country() {
        "DK" => danish(found, document),
        "IS" => icelandic(found, document),
        "NL" => dutch(found, document),
        "SE" => swedish(found, document),
        _ => {}
    }
}

fn town(found: &mut Findings, party: &Party, of: fn(PartyField) -> Field) {
    found.need(of(PartyField::City), party.address.city.is_some());
    found.need(of(PartyField::Postcode), party.address.postcode.is_some());
}

fn full_address(found: &mut Findings, party: &Party, of: fn(PartyField) -> Field) {
    found.need(of(PartyField::Street), party.address.street.is_some());
    town(found, party, of);
}

/// A registration number, if there is one, must have the form of the country's register.
fn register(found: &mut Findings, party: &Party, of: fn(PartyField) -> Field, reason: &'static str) {
    let holds = terms::registration(party).is_none_or(|id| id.scheme.is_some());
    found.check(of(PartyField::RegistrationId), holds, reason);
}

/// The seller, and the buyer too if it is in the same country.
fn domestic_parties(document: &Document) -> impl Iterator<Item = (&Party, fn(PartyField) -> Field)> {
    let parties: [(_, fn(_) -> _); 2] = [(&document.seller, Field::Seller), (&document.buyer, Field::Buyer)];
    parties.into_iter().filter(|(party, _)| party.country() == document.seller.country())
}

fn danish(found: &mut Findings, document: &Document) {
    found.need(Field::Seller(PartyField::RegistrationId), document.seller.registration_id.is_some());
    register(found, &document.seller, Field::Seller, "must be a CVR number of 8 digits");
    if document.is_credit_note() && document.is_within("DK") {
        found.check(Field::Paid, document.paid <= document.total, "must not exceed a credit note's total");
    }
}

fn icelandic(found: &mut Findings, document: &Document) {
    for (party, of) in domestic_parties(document) {
        found.need(of(PartyField::RegistrationId), party.registration_id.is_some());
        register(found, party, of, "must be a kennitala of 10 digits");
        found.need(of(PartyField::Street), party.address.street.is_some());
        found.need(of(PartyField::Postcode), party.address.postcode.is_some());
    }
}

fn dutch(found: &mut Findings, document: &Document) {
    for (party, of) in domestic_parties(document) {
        full_address(found, party, of);
        register(found, party, of, "must be a KvK number of 8 digits or an OIN of 20");
    }
}

fn swedish(found: &mut Findings, document: &Document) {
    let seller = &document.seller;
    found.need(SELLER_VAT_ID, terms::tax_number(document).is_none());
    let holds = terms::registration(seller).is_none_or(|id| is_swedish_number(&id.value));
    found.check(Field::Seller(PartyField::RegistrationId), holds, "must be a valid organisation number");
    if let Some(number) = seller.vat_id.as_deref().and_then(|id| id.strip_prefix("SE")) {
        found.check(SELLER_VAT_ID, digits(number).len() == 12, "must be SE and 12 digits");
        let rates = [0, 6, 12, 25].map(Decimal::from);
        let holds = document.lines.iter().all(|line| rates.contains(&line.tax_rate.decimal()));
        found.check(Field::Taxes, holds, "must be 6, 12 or 25% when a Swedish VAT id is used in Peppol");
    }
}
