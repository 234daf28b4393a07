//! What is named before anything is written.

use rust_decimal::Decimal;
use tariffa_domain::money::Money;
use tariffa_einvoice::{Document, Format, Party, Payment, TaxTreatment, check_peppol_id, missing, write};

use crate::builders::*;

fn paths(document: &Document, format: Format) -> String {
    missing(document, format).iter().map(|it| it.path()).collect::<Vec<_>>().join(" ")
}

fn bare(country: &str) -> Party {
    let mut party = Party { name: "Ada".to_owned(), ..Party::default() };
    party.address.country_code = some(country);
    party
}

#[test]
fn each_format_names_all_that_it_lacks() {
    let document = changed(|it| (it.seller, it.buyer, it.buyer_reference) = (bare("AT"), bare("AT"), None));
    assert_eq!(paths(&document, Format::FacturX), "seller.vat_id");
    assert_eq!(
        paths(&document, Format::Peppol),
        "seller.peppol_id buyer.peppol_id seller.vat_id buyer_reference"
    );
    assert_eq!(
        paths(&document, Format::XRechnung),
        "seller.email buyer.email seller.vat_id buyer_reference seller.address.city seller.address.postcode \
         buyer.address.city buyer.address.postcode seller.phone"
    );
    assert_eq!(write(&document, Format::Peppol), Err(missing(&document, Format::Peppol)));
}

#[test]
fn findings_read_as_sentences() {
    let document = changed(|it| (it.seller.address.country_code, it.buyer.vat_id) = (None, some("123")));
    let sentences: Vec<_> = missing(&document, Format::FacturX).iter().map(ToString::to_string).collect();
    assert_eq!(
        sentences,
        ["The seller's country is missing.", "The buyer's VAT id must start with a country code."]
    );
}

#[test]
fn peppol_asks_more_of_two_german_parties() {
    let mut document = changed(|it| {
        (it.seller.phone, it.buyer_reference, it.order_reference) = (None, None, some("PO-7"));
        it.payment =
            Payment::DirectDebit { mandate_id: "M-17".into(), creditor_id: None, debited_iban: None };
    });
    let german = "buyer_reference seller.phone payment.creditor_id payment.debited_iban";
    assert_eq!(paths(&document, Format::Peppol), german);
    document.buyer.address.country_code = some("AT");
    assert_eq!(paths(&document, Format::Peppol), "");
}

#[test]
fn peppol_applies_the_rules_of_the_sellers_country() {
    for (seller, expected) in [
        (party("DK", "DK12345674", ""), "seller.registration_id"),
        (party("GR", "EL123456789", ""), "seller.address.country_code"),
        (party("IS", "IS12345", "12"), "seller.registration_id"),
        (party("NL", "NL123456782B01", "KvK 1"), "seller.registration_id"),
        (party("NO", "NO123456785", ""), "seller.vat_id"),
        (party("SE", "SE556123456701", ""), "taxes"),
    ] {
        let document = changed(|it| it.seller = seller);
        assert_eq!(paths(&document, Format::Peppol), expected);
        assert_eq!(paths(&document, Format::FacturX), "");
    }
}

#[test]
fn what_no_format_takes_is_refused_by_name() {
    let transfer = |iban: &str| Payment::Transfer { iban: iban.to_owned(), bic: None, reference: None };
    let outside_eu = untaxed(TaxTreatment::OutsideEu, party("US", "", ""));
    for (document, expected) in [
        (invoice(priced_in("KWD", NET), &[fee("1.234", "5")]), "currency"),
        (invoice(priced_in("BGN", NET), &[fee("1", "20")]), "currency"),
        (invoice(NET, &[]), "lines"),
        (invoice(NET, &[fee("1000", "0.3")]), "taxes"),
        (changed(|it| it.lines[0].amount = Money::exact(Decimal::MAX)), "lines"),
        (changed(|it| it.lines[0].amount = money("18.01")), "taxes"),
        (changed(|it| it.total = money("21.43")), "total"),
        (changed(|it| it.lines[0].description = " \0".to_owned()), "lines[0].description"),
        (changed(|it| it.due_date = None), "due_date"),
        (changed(|it| it.buyer.address.country_code = some("UK")), "buyer.address.country_code"),
        (changed(|it| it.buyer.peppol_id = some("0088:1")), "buyer.peppol_id"),
        (changed(|it| it.payment = transfer("DE88370400440532013000")), "payment.iban"),
        (changed(|it| it.payment = transfer("aéé")), "payment.iban"),
        (changed(|it| it.tax_treatment = TaxTreatment::ReverseCharge), "taxes"),
        (untaxed(TaxTreatment::ReverseCharge, party("FR", "", "")), "buyer.vat_id"),
        (untaxed(TaxTreatment::Exempt(" ".to_owned()), party("FR", "", "")), "tax_treatment.reason"),
        (Document { seller: party("DE", "DE123456789", ""), ..outside_eu }, "seller.registration_id"),
    ] {
        for format in FORMATS {
            assert_eq!(paths(&document, format), expected, "{format:?}");
        }
    }
}

/// As typed, and as stored.
pub const PEPPOL_IDS: [(&str, &str); 9] = [
    (" 9930 : DE123456789", "9930:DE123456789"),
    ("iso6523-actorid-upis::0088:4000001000005", "0088:4000001000005"),
    ("0204:04011000-12345-03", "0204:04011000-12345-03"),
    ("0007:556123-4567", "0007:5561234567"),
    ("0151:51 824 753 556", "0151:51824753556"),
    ("0184:dk12345674", "0184:DK12345674"),
    ("0192:123 456 785", "0192:123456785"),
    ("0208:0123.456.749", "0208:0123456749"),
    ("0211:IT12345670017", "0211:IT12345670017"),
];

#[test]
fn peppol_ids_are_checked_by_their_scheme() {
    for (typed, stored) in PEPPOL_IDS {
        assert_eq!(check_peppol_id(typed).as_deref(), Ok(stored));
    }
    let malformed = ["", "DE123456789", "9930:", "1234:5", "EM:a@example.com", "9930:日本", "0184:1234"];
    let mistyped =
        ["0088:4000001000006", "0007:5561234568", "0151:51824753557", "0192:123456786", "0208:0123456748"];
    for typed in malformed.into_iter().chain(mistyped) {
        assert!(check_peppol_id(typed).is_err(), "{typed}");
    }
}
