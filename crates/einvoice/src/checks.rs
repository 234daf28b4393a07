//! What EN 16931 and each format ask of a tidied document.

use rust_decimal::Decimal;
use tariffa_domain::{document::TaxLine, money::Money};
use time::Date;

use crate::{
    Document, Field, Format, Kind, Missing, Party, PartyField, Payment, TaxTreatment, amounts,
    check_peppol_id, codes,
    identifiers::{is_email, is_iban, is_vat_id},
    missing::Findings,
    national,
};

/// Some rules add amounts as floats, which lose cents not far above this.
const AMOUNT_LIMIT: i64 = 100_000_000_000;

pub fn missing(document: &Document, format: Format) -> Vec<Missing> {
    let mut found = Findings::default();
    heading(&mut found, document);
    party(&mut found, &document.seller, Field::Seller, format);
    party(&mut found, &document.buyer, Field::Buyer, format);
    tax_treatment(&mut found, document);
    payment(&mut found, document);
    lines(&mut found, document);
    currency_and_amounts(&mut found, document, format);
    if document.has_german_rules(format) {
        national::german(&mut found, document);
    }
    if format == Format::Peppol {
        let has_reference = document.buyer_reference.is_some() || document.order_reference.is_some();
        found.need(Field::BuyerReference, has_reference);
        national::peppol(&mut found, document);
    }
    found.0
}

fn date(found: &mut Findings, field: Field, date: Option<Date>) {
    let holds = date.is_none_or(|date| (1000..=9999).contains(&date.year()));
    found.check(field, holds, "must have years of four digits");
}

fn heading(found: &mut Findings, document: &Document) {
    found.need(Field::Number, !document.number.is_empty());
    date(found, Field::IssueDate, Some(document.issue_date));
    date(found, Field::DueDate, document.due_date);
    match &document.kind {
        Kind::Invoice => {
            found.need(Field::DueDate, document.due_date.is_some() || document.paid >= document.total)
        }
        Kind::CreditNote { invoice_number, invoice_date, .. } => {
            found.need(Field::CorrectedNumber, !invoice_number.is_empty());
            date(found, Field::CorrectedDate, Some(*invoice_date));
        }
    }
}

fn party(found: &mut Findings, party: &Party, of: fn(PartyField) -> Field, format: Format) {
    found.need(of(PartyField::Name), !party.name.is_empty());
    let country = of(PartyField::CountryCode);
    found.need(country, party.address.country_code.is_some());
    found.check(country, codes::is_country(party.country()), "must be a two-letter code such as DE");
    let has_fit_vat_id = party.vat_id.as_deref().is_none_or(is_vat_id);
    found.check(of(PartyField::VatId), has_fit_vat_id, "must start with a country code");
    match (party.peppol_id.as_deref().map(check_peppol_id), format) {
        (Some(Err(reason)), _) => found.check(of(PartyField::PeppolId), false, reason),
        (None, Format::Peppol) => found.need(of(PartyField::PeppolId), false),
        (None, Format::XRechnung) => email(found, party, of),
        (Some(Ok(_)), _) | (None, Format::FacturX) => {}
    }
}

pub fn email(found: &mut Findings, party: &Party, of: fn(PartyField) -> Field) {
    let field = of(PartyField::Email);
    found.need(field, party.email.is_some());
    found.check(field, party.email.as_deref().is_none_or(is_email), "must be like name@example.com");
}

fn tax_treatment(found: &mut Findings, document: &Document) {
    let Document { seller, buyer, .. } = document;
    let seller_vat_id = Field::Seller(PartyField::VatId);
    match &document.tax_treatment {
        TaxTreatment::Taxed => return found.need(seller_vat_id, seller.vat_id.is_some()),
        TaxTreatment::ReverseCharge => {
            found.need(seller_vat_id, seller.vat_id.is_some());
            found.need(Field::Buyer(PartyField::VatId), buyer.vat_id.is_some());
        }
        TaxTreatment::OutsideEu => {
            found.need(Field::Seller(PartyField::RegistrationId), seller.registration_id.is_some());
        }
        TaxTreatment::Exempt(reason) => {
            found.need(seller_vat_id, seller.vat_id.is_some() || seller.registration_id.is_some());
            found.need(Field::ExemptionReason, !reason.is_empty());
        }
    }
    let is_untaxed = document.lines.iter().all(|line| line.tax_rate.is_zero());
    found.check(Field::Taxes, is_untaxed, "must be 0% on every line of a document without VAT");
}

fn payment(found: &mut Findings, document: &Document) {
    const UNFIT_IBAN: &str = "has the wrong length or check digits";
    match &document.payment {
        Payment::Transfer { iban, .. } => {
            found.need(Field::Iban, !iban.is_empty());
            found.check(Field::Iban, is_iban(iban), UNFIT_IBAN);
        }
        Payment::DirectDebit { mandate_id, debited_iban, .. } => {
            let is_euro = document.currency.code() == "EUR";
            found.check(Field::Payment, is_euro, "can be a SEPA direct debit only in euros");
            found.need(Field::MandateId, !mandate_id.is_empty());
            found.check(Field::DebitedIban, debited_iban.as_deref().is_none_or(is_iban), UNFIT_IBAN);
        }
        Payment::Card | Payment::Other => {}
    }
}

fn lines(found: &mut Findings, document: &Document) {
    found.need(Field::Lines, !document.lines.is_empty());
    for (index, line) in document.lines.iter().enumerate() {
        found.need(Field::LineDescription(index), !line.description.is_empty());
        date(found, Field::Lines, line.period_start);
        date(found, Field::Lines, line.period_end);
    }
}

fn currency_and_amounts(found: &mut Findings, document: &Document, format: Format) {
    let currency = document.currency;
    found.check(Field::Currency, currency.decimals() <= 2, "has three decimals, and e-invoices allow two");
    found.check(Field::Currency, codes::knows_currency(format, currency), "is not on this format's list");

    let is_fit = |amount: Money| {
        amount.decimal().abs() < Decimal::from(AMOUNT_LIMIT) && currency.round(amount.decimal()) == amount
    };
    let amounts = [
        (Field::Lines, document.lines.iter().all(|line| is_fit(line.amount))),
        (Field::Taxes, document.taxes.iter().all(|line| is_fit(line.net) && is_fit(line.tax))),
        (Field::Total, [document.net, document.tax, document.total].into_iter().all(is_fit)),
        (Field::Paid, is_fit(document.paid)),
    ];
    for (field, holds) in amounts {
        found.check(field, holds, "must stay below 100 billion, and be no finer than the currency");
    }
    // Unfit amounts could overflow a sum.
    if amounts.iter().all(|(_, holds)| *holds) {
        sums(found, document);
    }
}

fn sums(found: &mut Findings, document: &Document) {
    let breakdown = amounts::breakdown(document);
    for subtotal in &breakdown {
        let lines = document.lines.iter().filter(|line| line.tax_rate == subtotal.rate);
        let priced = if document.prices_include_tax { subtotal.net + subtotal.tax } else { subtotal.net };
        let adds_up = lines.map(|line| line.amount).sum::<Money>() == priced;
        found.check(Field::Taxes, adds_up, "does not agree with the lines");
        found.check(
            Field::Taxes,
            follows_from_rate(subtotal),
            "is too far from its rate times the net amount",
        );
    }
    let net: Money = breakdown.iter().map(|subtotal| subtotal.net).sum();
    let tax: Money = breakdown.iter().map(|subtotal| subtotal.tax).sum();
    let adds_up = (document.net, document.tax, document.total) == (net, tax, net + tax);
    found.check(Field::Total, adds_up, "does not agree with the lines and their tax");
}

/// BR-CO-17 allows less than one whole unit either way, and takes a rate below 0.5% for none.
fn follows_from_rate(&TaxLine { rate, net, tax }: &TaxLine) -> bool {
    let (half, tax) = (Decimal::new(5, 1), tax.decimal());
    if rate.is_zero() {
        return tax.is_zero();
    }
    let is_near = (tax - net.decimal() * rate.fraction()).abs() < Decimal::new(995, 3);
    is_near && (rate.decimal() >= half || tax.abs() < half)
}
