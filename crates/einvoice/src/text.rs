//! Tidies what people typed, so that the checks judge exactly what will be written.

use crate::{Address, Document, Kind, Party, Payment, TaxTreatment, check_peppol_id};

pub fn tidy(document: &Document) -> Document {
    let has_vat_ids = document.tax_treatment != TaxTreatment::OutsideEu;
    let mut tidy = Document {
        number: one_line(&document.number),
        note: optional(&document.note, clean),
        buyer_reference: optional(&document.buyer_reference, one_line),
        order_reference: optional(&document.order_reference, one_line),
        seller: party(&document.seller, has_vat_ids),
        buyer: party(&document.buyer, has_vat_ids),
        payment: payment(&document.payment),
        ..document.clone()
    };
    for line in &mut tidy.lines {
        line.description = clean(&line.description);
    }
    if let Kind::CreditNote { invoice_number, reason, .. } = &mut tidy.kind {
        (*invoice_number, *reason) = (one_line(invoice_number), clean(reason));
    }
    if let TaxTreatment::Exempt(reason) = &mut tidy.tax_treatment {
        *reason = clean(reason);
    }
    tidy
}

fn party(party: &Party, has_vat_id: bool) -> Party {
    let address = &party.address;
    Party {
        name: one_line(&party.name),
        address: Address {
            street: optional(&address.street, |street| {
                let lines = street.lines().map(one_line).filter(|line| !line.is_empty());
                lines.collect::<Vec<_>>().join(", ")
            }),
            city: optional(&address.city, one_line),
            postcode: optional(&address.postcode, one_line),
            region: optional(&address.region, one_line),
            country_code: optional(&address.country_code, compact),
        },
        vat_id: optional(&party.vat_id, compact).filter(|_| has_vat_id),
        registration_id: optional(&party.registration_id, one_line),
        peppol_id: optional(&party.peppol_id, |id| check_peppol_id(id).unwrap_or_else(|_| one_line(id))),
        email: optional(&party.email, one_line),
        phone: optional(&party.phone, one_line),
    }
}

fn payment(payment: &Payment) -> Payment {
    match payment {
        Payment::Transfer { iban, bic, reference } => Payment::Transfer {
            iban: compact(iban),
            bic: optional(bic, compact),
            reference: optional(reference, one_line),
        },
        Payment::DirectDebit { mandate_id, creditor_id, debited_iban } => Payment::DirectDebit {
            mandate_id: one_line(mandate_id),
            creditor_id: optional(creditor_id, compact),
            debited_iban: optional(debited_iban, compact),
        },
        Payment::Card | Payment::Other => payment.clone(),
    }
}

fn optional(text: &Option<String>, tidy: impl Fn(&str) -> String) -> Option<String> {
    text.as_deref().map(tidy).filter(|text| !text.is_empty())
}

/// Without the characters that XML forbids or discourages, which no escape can carry.
fn clean(text: &str) -> String {
    let kept = |character: char| match character {
        '\n' | '\t' => Some(character),
        '\u{fffe}' | '\u{ffff}' => None,
        _ if character.is_control() => character.is_whitespace().then_some('\n'),
        _ => Some(character),
    };
    text.replace("\r\n", "\n").chars().filter_map(kept).collect::<String>().trim().to_owned()
}

pub fn one_line(text: &str) -> String {
    clean(text).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A code without the spaces, dots and hyphens that people group it by.
pub fn compact(code: &str) -> String {
    one_line(code).replace([' ', '.', '-'], "").to_ascii_uppercase()
}
