//! The rules tolerate a whole unit here and there. These tests hold amounts to the cent.

use rust_decimal::Decimal;
use tariffa_domain::document::TaxLine;
use tariffa_einvoice::{Document, Format, write};

use crate::{builders::*, cases, random};

fn line_nets(document: &Document) -> Vec<String> {
    texts(&written(document, Format::Peppol), "cbc:LineExtensionAmount").split_off(1)
}

#[test]
fn a_rates_net_is_shared_by_largest_remainder() {
    let tens = [fee("0", "19"), fee("10.00", "19"), fee("10.00", "19"), fee("10.00", "19")];
    assert_eq!(line_nets(&invoice(GROSS, &tens)), ["0.00", "8.41", "8.40", "8.40"]);
    assert_eq!(line_nets(&invoice(GROSS, &[fee("10.00", "19"), fee("-10.00", "19")])), ["8.40", "-8.40"]);
}

#[test]
fn a_stored_net_below_the_lines_own_is_shared_too() {
    let mut document = invoice(GROSS, &[fee("11.90", "19"), fee("0", "19")]);
    (document.net, document.tax) = (money("9.99"), money("1.91"));
    document.taxes[0] = TaxLine { net: document.net, tax: document.tax, ..document.taxes[0] };
    assert_eq!(line_nets(&document), ["9.99", "0.00"]);
}

#[test]
fn a_credit_notes_tax_is_not_recomputed() {
    let xml = written(&cases::credit_a_cent_off(), Format::Peppol);
    assert_eq!(texts(&xml, "cbc:TaxableAmount"), ["1.02"]);
    assert_eq!(texts(&xml, "cbc:TaxAmount"), ["0.20", "0.20"]);
}

#[test]
fn quantities_and_prices_are_kept_where_they_give_the_amount() {
    let lines = [
        line("1234.567891", "0.000123", "0.15", "19"),
        fee("-5.00", "19"),
        line("800", "0.09", "20.00", "19"),
        line("0", "0.09", "3.00", "19"),
    ];
    let xml = written(&invoice(NET, &lines), Format::Peppol);
    assert_eq!(texts(&xml, "cbc:InvoicedQuantity"), ["1234.567891", "-1", "800", "1"]);
    assert_eq!(texts(&xml, "cbc:PriceAmount"), ["0.000123", "5.00", "0.025", "3.00"]);
}

#[test]
fn stored_totals_come_out_to_the_cent() {
    let mut checked = 0;
    for (seed, document) in (0..1000).map(|seed| (seed, random::document(seed))) {
        let Ok(xml) = write(&document, Format::FacturX) else { continue };
        let mut nets = numbers(&xml, "ram:LineTotalAmount");
        assert_eq!(nets.pop(), Some(document.net.decimal()), "seed {seed}");
        assert_eq!(numbers(&xml, "ram:TaxTotalAmount"), [document.tax.decimal()], "seed {seed}");
        assert_eq!(numbers(&xml, "ram:GrandTotalAmount"), [document.total.decimal()], "seed {seed}");
        for stored in &document.taxes {
            let own = document.lines.iter().zip(&nets).filter(|(line, _)| line.tax_rate == stored.rate);
            assert_eq!(own.map(|(_, net)| net).sum::<Decimal>(), stored.net.decimal(), "seed {seed}");
        }
        let prices = numbers(&xml, "ram:ChargeAmount");
        for ((quantity, price), net) in numbers(&xml, "ram:BilledQuantity").iter().zip(prices).zip(nets) {
            assert!((quantity * price - net).abs() <= Decimal::new(5, 3), "seed {seed}");
        }
        checked += 1;
    }
    assert!(checked > 600, "only {checked} documents could be written");
}
