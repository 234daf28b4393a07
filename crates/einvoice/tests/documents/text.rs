//! What people typed, and the facts that no rule would miss.

use tariffa_einvoice::{Format, TaxTreatment};

use crate::{builders::*, cases};

const KEPT: &str = "<b>R&D</b> ]]> \"q\" 'a' &amp; Żółć שלום 日本 🦀\nendobj #12 #13";

#[test]
fn markup_stays_text_and_forbidden_characters_go() {
    for (format, name) in FORMATS.into_iter().zip(["cbc:Name", "cbc:Name", "ram:Name"]) {
        assert!(texts(&written(&cases::awkward(), format), name).contains(&KEPT.to_owned()), "{format:?}");
    }
}

#[test]
fn blank_text_makes_no_element() {
    let xml = written(&cases::blanks(), Format::FacturX);
    for name in ["ram:IncludedNote", "ram:BICID", "ram:PaymentReference", "ram:BuyerOrderReferencedDocument"]
    {
        assert!(!xml.contains(name), "{name}");
    }
}

#[test]
fn a_period_ends_on_its_last_day() {
    let document = changed(|_| ());
    assert_eq!(texts(&written(&document, Format::Peppol), "cbc:EndDate"), ["2027-01-31"; 2]);
    assert_eq!(written(&document, Format::FacturX).matches(">20270131<").count(), 2);
}

#[test]
fn each_treatment_has_its_category() {
    let buyer = || party("FR", "FR40303265045", "");
    for (document, category) in [
        (changed(|_| ()), "S"),
        (untaxed(TaxTreatment::Taxed, buyer()), "Z"),
        (untaxed(TaxTreatment::ReverseCharge, buyer()), "AE"),
        (untaxed(TaxTreatment::OutsideEu, buyer()), "O"),
        (untaxed(TaxTreatment::Exempt("Embassy".to_owned()), buyer()), "E"),
    ] {
        let codes = texts(&written(&document, Format::FacturX), "ram:CategoryCode");
        assert_eq!(codes, vec![category; document.lines.len() + 1]);
    }
}

#[test]
fn credit_notes_and_payments_carry_their_references() {
    for format in FORMATS {
        for (document, facts) in [
            (whole_credit_note(&changed(|_| ())), ["381", "INV-2027-000001", "Outage"]),
            (changed(|_| ()), ["DE89370400440532013000", "COBADEFFXXX", "RF18539007547034"]),
            (
                changed(|it| it.payment = direct_debit()),
                ["M-17", "DE98ZZZ09999999999", "DE02120300000000202051"],
            ),
        ] {
            let xml = written(&document, format);
            assert!(facts.iter().all(|fact| xml.contains(&format!(">{fact}<"))), "{facts:?} in {xml}");
        }
    }
}

#[test]
fn the_same_document_gives_the_same_xml() {
    for (name, document) in cases::all() {
        for format in FORMATS {
            assert_eq!(written(&document, format), written(&document, format), "{name}");
        }
    }
}
