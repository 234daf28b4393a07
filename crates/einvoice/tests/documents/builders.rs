//! Documents priced by the domain's own rules, and ways to read what was written.

use quick_xml::escape::unescape;
use rust_decimal::Decimal;
use tariffa_domain::{
    currency::Currency,
    document::{Line, Pricing},
    invoice,
    money::{Money, Unbounded, UnitPrice},
};
use tariffa_einvoice::{Address, Document, Format, Kind, Party, Payment, TaxTreatment};
use time::macros::date;

pub const FORMATS: [Format; 3] = [Format::Peppol, Format::XRechnung, Format::FacturX];
pub const NET: Pricing = Pricing { currency: Currency::EUR, prices_include_tax: false };
pub const GROSS: Pricing = Pricing { currency: Currency::EUR, prices_include_tax: true };

pub fn some(text: &str) -> Option<String> {
    Some(text.to_owned())
}

pub fn money(text: &str) -> Money {
    text.parse().unwrap()
}

pub fn priced_in(currency: &str, pricing: Pricing) -> Pricing {
    Pricing { currency: currency.parse().unwrap(), ..pricing }
}

/// For January 2027.
pub fn line(quantity: &str, price: &str, amount: &str, rate: &str) -> Line {
    Line {
        description: "Fibre 100".to_owned(),
        quantity: quantity.parse().unwrap(),
        unit_price: UnitPrice::computed(price.parse().unwrap()),
        amount: money(amount),
        tax_rate: rate.parse().unwrap(),
        period_start: Some(date!(2027 - 01 - 01)),
        period_end: Some(date!(2027 - 02 - 01)),
    }
}

pub fn fee(amount: &str, rate: &str) -> Line {
    line("1", amount, amount, rate)
}

pub fn party(country: &str, vat_id: &str, registration_id: &str) -> Party {
    Party {
        name: format!("Company in {country}"),
        address: Address {
            street: some("1 Harbour Road"),
            city: some("Newtown"),
            postcode: some("10115"),
            region: some("North"),
            country_code: some(country),
        },
        vat_id: some(vat_id),
        registration_id: some(registration_id),
        peppol_id: some("0088:4000001000005"),
        email: some("billing@example.com"),
        phone: some("+49 30 1234567"),
    }
}

pub fn direct_debit() -> Payment {
    Payment::DirectDebit {
        mandate_id: "M-17".to_owned(),
        creditor_id: some("DE98ZZZ09999999999"),
        debited_iban: some("DE02 1203 0000 0000 2020 51"),
    }
}

/// Between two German parties, with all that any format asks for.
pub fn invoice(pricing: Pricing, lines: &[Line]) -> Document {
    let totals = pricing.totals(lines);
    Document {
        kind: Kind::Invoice,
        number: "INV-2027-000001".to_owned(),
        issue_date: date!(2027 - 01 - 01),
        due_date: Some(date!(2027 - 01 - 15)),
        currency: pricing.currency,
        prices_include_tax: pricing.prices_include_tax,
        lines: lines.to_vec(),
        taxes: totals.taxes,
        net: totals.net,
        tax: totals.tax,
        total: totals.total,
        paid: Money::ZERO,
        note: None,
        buyer_reference: some("04011000-12345-03"),
        order_reference: None,
        seller: party("DE", "DE123456789", "HRB 1234"),
        buyer: party("DE", "DE987654321", "HRB 9876"),
        tax_treatment: TaxTreatment::Taxed,
        payment: Payment::Transfer {
            iban: "DE89 3704 0044 0532 0130 00".to_owned(),
            bic: some("COBADEFFXXX"),
            reference: some("RF18539007547034"),
        },
    }
}

/// A plain invoice with one thing changed.
pub fn changed(change: impl FnOnce(&mut Document)) -> Document {
    let mut document = invoice(NET, &[fee("18.00", "19")]);
    change(&mut document);
    document
}

pub fn untaxed(tax_treatment: TaxTreatment, buyer: Party) -> Document {
    Document { tax_treatment, buyer, ..invoice(GROSS, &[fee("18.00", "0"), fee("-3.00", "0")]) }
}

/// Takes `amounts` off the invoice's lines, of which `credited` is already gone.
pub fn credit_note(invoice: &Document, credited: &[Money], amounts: &[Money]) -> Document {
    let pricing = Pricing { currency: invoice.currency, prices_include_tax: invoice.prices_include_tax };
    let invoice::Document { lines, totals } =
        invoice::Document::credit_note(pricing, &invoice.lines, credited, amounts, None).unwrap();
    Document {
        kind: Kind::CreditNote {
            invoice_number: invoice.number.clone(),
            invoice_date: invoice.issue_date,
            reason: "Outage".to_owned(),
        },
        number: "CN-2027-000001".to_owned(),
        due_date: None,
        lines,
        taxes: totals.taxes,
        net: totals.net,
        tax: totals.tax,
        total: totals.total,
        paid: Money::ZERO,
        payment: Payment::Other,
        ..invoice.clone()
    }
}

pub fn whole_credit_note(invoice: &Document) -> Document {
    let amounts: Vec<_> = invoice.lines.iter().map(|line| line.amount).collect();
    credit_note(invoice, &vec![Money::ZERO; amounts.len()], &amounts)
}

pub fn written(document: &Document, format: Format) -> String {
    tariffa_einvoice::write(document, format).unwrap()
}

/// The text of every element with this name.
pub fn texts(xml: &str, name: &str) -> Vec<String> {
    let tags = xml.split('<').filter_map(|piece| piece.split_once('>'));
    let named = tags.filter(|(tag, _)| tag.split(' ').next() == Some(name));
    named.map(|(_, text)| unescape(text).unwrap().into_owned()).collect()
}

pub fn numbers(xml: &str, name: &str) -> Vec<Decimal> {
    texts(xml, name).iter().map(|text| text.parse().unwrap()).collect()
}
