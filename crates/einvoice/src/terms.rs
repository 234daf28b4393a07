//! The standard's terms that follow from a document, and are the same in UBL and CII.

use tariffa_domain::{document::Line, money::Percent};
use time::Date;

use crate::{Document, Format, Kind, Party, Payment, TaxTreatment, identifiers::digits, text::compact};

/// "One", since a line does not say what it counts.
pub const UNIT: &str = "C62";

pub struct Identifier {
    pub scheme: Option<String>,
    pub value: String,
}

pub struct Category<'a> {
    pub code: &'static str,
    pub rate: Option<Percent>,
    pub exemption_code: Option<&'static str>,
    pub exemption_reason: Option<&'a str>,
}

/// Both days belong to it.
#[derive(Clone, Copy, Default)]
pub struct Period {
    pub first: Option<Date>,
    pub last: Option<Date>,
}

pub fn type_code(document: &Document) -> &'static str {
    if document.is_credit_note() { "381" } else { "380" }
}

pub fn category(document: &Document, rate: Percent) -> Category<'_> {
    let (code, exemption_code, exemption_reason) = match &document.tax_treatment {
        TaxTreatment::Taxed if rate.is_zero() => ("Z", None, None),
        TaxTreatment::Taxed => ("S", None, None),
        TaxTreatment::ReverseCharge => ("AE", Some("VATEX-EU-AE"), Some("Reverse charge")),
        TaxTreatment::OutsideEu => ("O", Some("VATEX-EU-O"), Some("Not subject to VAT")),
        TaxTreatment::Exempt(reason) => ("E", None, Some(reason.as_str())),
    };
    Category { code, rate: (code != "O").then_some(rate), exemption_code, exemption_reason }
}

/// A credit note's reason and the note together, as Peppol takes only one.
pub fn note(document: &Document) -> String {
    let reason = match &document.kind {
        Kind::CreditNote { reason, .. } if !reason.is_empty() => Some(reason.as_str()),
        _ => None,
    };
    reason.into_iter().chain(document.note.as_deref()).collect::<Vec<_>>().join("\n")
}

/// An amount that is due needs a date or terms (BR-CO-25), and a credit note seldom has a date.
pub fn payment_terms(document: &Document) -> Option<&'static str> {
    (document.is_credit_note() && document.due_date.is_none())
        .then_some("Credit note: there is nothing to pay.")
}

/// The UNCL 4461 code. Some countries allow only part of that list.
pub fn payment_code(document: &Document, format: Format) -> &'static str {
    let is_peppol = format == Format::Peppol;
    match document.payment {
        Payment::Transfer { .. } if document.currency.code() == "EUR" => "58",
        // Denmark forbids 30, and its own codes need a domestic account number.
        Payment::Transfer { .. } if is_peppol && document.is_within("DK") => "58",
        Payment::Transfer { .. } => "30",
        Payment::DirectDebit { .. } => "59",
        // "Online payment service": Germany takes "bank card" only with digits of the card's number.
        Payment::Card if document.has_german_rules(format) => "68",
        Payment::Card => "48",
        // "Standing agreement": the Netherlands forbid "not defined".
        Payment::Other if is_peppol && document.seller.country() == "NL" => "57",
        Payment::Other => "1",
    }
}

pub fn endpoint(party: &Party) -> Option<Identifier> {
    let peppol_id = party.peppol_id.as_deref().and_then(|id| id.split_once(':'));
    let (scheme, value) = peppol_id.or(party.email.as_deref().map(|email| ("EM", email)))?;
    Some(Identifier { scheme: Some(scheme.to_owned()), value: value.to_owned() })
}

/// With the scheme of the country's register, where one is expected and the number has its form.
pub fn registration(party: &Party) -> Option<Identifier> {
    let typed = party.registration_id.as_ref()?;
    let compact = compact(typed);
    let number = compact.strip_prefix(party.country()).unwrap_or(&compact);
    let (scheme, prefix) = match (party.country(), digits(number).len()) {
        ("DK", 8) => ("0184", "DK"),
        ("FR", 9) => ("0002", ""),
        ("FR", 14) => ("0009", ""),
        ("IS", 10) => ("0196", ""),
        ("NL", 8) => ("0106", ""),
        ("NL", 20) => ("0190", ""),
        ("SE", 10) => ("0007", ""),
        _ => return Some(Identifier { scheme: None, value: typed.clone() }),
    };
    Some(Identifier { scheme: Some(scheme.to_owned()), value: format!("{prefix}{number}") })
}

/// An exempt seller may have no VAT id, but must still be known to the tax office by something (BR-E-02).
pub fn tax_number(document: &Document) -> Option<&str> {
    let seller = &document.seller;
    let is_needed = matches!(document.tax_treatment, TaxTreatment::Exempt(_)) && seller.vat_id.is_none();
    seller.registration_id.as_deref().filter(|_| is_needed)
}

pub fn line_period(line: &Line) -> Period {
    match (line.period_start, line.period_end.and_then(Date::previous_day)) {
        // A period of no days cannot be written with its last day.
        (Some(first), Some(last)) if last < first => Period::default(),
        (first, last) => Period { first, last },
    }
}

/// What the lines' periods span together.
pub fn document_period(document: &Document) -> Period {
    let periods = document.lines.iter().map(line_period);
    let days = periods.flat_map(|period| [period.first, period.last]).flatten();
    Period { first: days.clone().min(), last: days.max() }
}
