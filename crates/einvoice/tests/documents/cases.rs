//! Named documents that every format must accept.

use tariffa_domain::{document::Line, money::Money};
use tariffa_einvoice::{Address, Document, Party, Payment, TaxTreatment};
use time::macros::date;

use crate::builders::*;

pub const AWKWARD: &str =
    "<b>R&D</b> ]]> \"q\" 'a' &amp;\0\u{1b}\u{ffff} Żółć שלום 日本 🦀\r\nendobj #12 #13";

type Cases = Vec<(&'static str, Document)>;

pub fn all() -> Cases {
    [prices(), treatments(), payments(), credit_notes(), texts(), countries()].concat()
}

fn prices() -> Cases {
    let tens = [fee("10.00", "19"), fee("10.00", "19"), fee("10.00", "19")];
    let rates = [fee("18.00", "19"), line("3", "4.99", "14.97", "7"), fee("2.00", "0"), fee("9.99", "5.5")];
    let part = |amount| Line { period_start: Some(date!(2027 - 01 - 12)), ..fee(amount, "19") };
    let usage = [
        line("1234.567891", "0.000123", "0.15", "19"),
        line("987654321.123456", "0.000007", "6913.58", "19"),
        line("0", "0.09", "0", "19"),
        line("700", "0.09", "20.00", "19"),
    ];
    let periods = [
        Line { period_start: None, period_end: None, ..fee("5.00", "19") },
        Line { period_start: Some(date!(2027 - 03 - 01)), period_end: None, ..fee("5.00", "19") },
        Line { period_end: Some(date!(2027 - 01 - 01)), ..fee("5.00", "19") },
    ];
    vec![
        ("net-prices", invoice(NET, &[line("3", "18.00", "54.00", "19")])),
        ("gross-prices", invoice(GROSS, &tens)),
        ("several-rates", invoice(GROSS, &rates)),
        ("discount", invoice(GROSS, &[fee("29.99", "19"), fee("-5.00", "19")])),
        ("free", Document { due_date: None, ..invoice(GROSS, &[fee("9.99", "19"), fee("-9.99", "19")]) }),
        ("proration", invoice(NET, &[part("19.35"), part("-11.61")])),
        ("negative-total", invoice(GROSS, &[part("11.61"), part("-19.35")])),
        ("net-usage", invoice(NET, &usage)),
        ("gross-usage", invoice(GROSS, &usage)),
        ("odd-periods", invoice(NET, &periods)),
        ("large", invoice(GROSS, &[line("7", "9999999999", "69999999993", "19"), fee("0.07", "19")])),
        (
            "yen",
            invoice(priced_in("JPY", GROSS), &[line("3", "333", "999", "10"), line("5", "0.3", "2", "10")]),
        ),
    ]
}

fn treatments() -> Cases {
    let exempt = untaxed(TaxTreatment::Exempt("Diplomatic mission".to_owned()), party("DE", "", ""));
    vec![
        ("reverse-charge", untaxed(TaxTreatment::ReverseCharge, party("GR", "el 123 456 789", ""))),
        ("outside-eu", untaxed(TaxTreatment::OutsideEu, party("US", "12-3456789", ""))),
        ("exempt-seller", Document { seller: party("DE", "", "21/815/08150"), ..exempt.clone() }),
        ("exempt", exempt),
    ]
}

fn payments() -> Cases {
    vec![
        ("direct-debit", changed(|it| it.payment = direct_debit())),
        ("paid-by-card", changed(|it| (it.payment, it.paid) = (Payment::Card, it.total))),
        ("partly-paid", changed(|it| (it.paid, it.order_reference) = (money("5.00"), some("PO-7")))),
    ]
}

fn credit_notes() -> Cases {
    let lines = [fee("10.00", "19"), fee("-2.50", "19"), fee("4.00", "7"), fee("-4.00", "7")];
    let whole = whole_credit_note(&invoice(GROSS, &lines));
    vec![
        ("credit-with-date", Document { due_date: Some(date!(2027 - 02 - 01)), ..whole.clone() }),
        ("credit-whole", whole),
        ("credit-a-cent-off", credit_a_cent_off()),
        (
            "credit-of-tax-alone",
            credit_note(&invoice(GROSS, &lines[..1]), &[money("0.03")], &[money("0.01")]),
        ),
        ("credit-in-part", credit_note(&changed(|_| ()), &[Money::ZERO], &[money("6.39")])),
    ]
}

/// 19% of 1.02 is 0.19, but the running totals differ by 0.20.
pub fn credit_a_cent_off() -> Document {
    credit_note(&changed(|_| ()), &[money("1.02")], &[money("1.02")])
}

pub fn awkward() -> Document {
    changed(|it| {
        (it.number, it.lines[0].description) = (AWKWARD.to_owned(), AWKWARD.to_owned());
        (it.seller.name, it.buyer.address.street) = (AWKWARD.to_owned(), some(AWKWARD));
        (it.note, it.buyer_reference) = (some(AWKWARD), some(AWKWARD));
    })
}

pub fn blanks() -> Document {
    let blank = || some(" \t\n\0\u{a0}");
    changed(|it| {
        (it.note, it.order_reference) = (blank(), blank());
        let address = Address { street: blank(), region: blank(), ..it.buyer.address.clone() };
        let (vat_id, registration_id, email, phone) = (blank(), blank(), blank(), blank());
        it.buyer = Party { address, vat_id, registration_id, email, phone, ..it.buyer.clone() };
        it.payment =
            Payment::Transfer { iban: "DE89370400440532013000".into(), bic: blank(), reference: blank() };
    })
}

fn texts() -> Cases {
    vec![("awkward-text", awkward()), ("blank-text", blanks())]
}

/// Those with national rules, or a register that has a scheme.
pub fn sellers() -> [(&'static str, Party); 7] {
    [
        ("denmark", party("DK", "DK12345674", "12 34 56 74")),
        ("france", party("FR", "FR40303265045", "303 265 045")),
        ("iceland", party("IS", "IS12345", "550169-2829")),
        ("italy", party("IT", "IT12345670017", "MI-123456")),
        ("netherlands", party("NL", "NL123456782B01", "12345678")),
        ("norway", party("NO", "NO 123 456 785 MVA", "123456785")),
        ("sweden", party("SE", "SE556123456701", "556123-4567")),
    ]
}

fn countries() -> Cases {
    let invoice = invoice(priced_in("DKK", NET), &[fee("100.00", "25")]);
    let domestic = |seller: Party| Document { buyer: seller.clone(), seller, ..invoice.clone() };
    sellers().map(|(name, seller)| (name, domestic(seller))).into()
}
