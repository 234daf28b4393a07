//! Turns stored amounts into the net lines and subtotals of EN 16931, without moving any total.

use std::{cmp::Reverse, collections::BTreeMap};

use rust_decimal::{Decimal, RoundingStrategy};
use tariffa_domain::{
    document::{Line, TaxLine},
    money::Money,
};

use crate::Document;

const MOST_PRICE_DECIMALS: u32 = 12;

/// Its quantity times its price is within half a cent of its net amount.
pub struct NetLine<'a> {
    pub line: &'a Line,
    /// Carries the sign, since a price must not be negative.
    pub quantity: Decimal,
    pub price: Decimal,
    pub net: Money,
}

/// One subtotal for each rate of the lines. A credit note stores none for lines that cancel out.
pub fn breakdown(document: &Document) -> Vec<TaxLine> {
    let empty = |rate| (rate, TaxLine { rate, net: Money::ZERO, tax: Money::ZERO });
    let mut subtotals: BTreeMap<_, _> = document.lines.iter().map(|line| empty(line.tax_rate)).collect();
    for stored in &document.taxes {
        if let Some(subtotal) = subtotals.get_mut(&stored.rate) {
            subtotal.net += stored.net;
            subtotal.tax += stored.tax;
        }
    }
    subtotals.into_values().collect()
}

pub fn net_lines(document: &Document) -> Vec<NetLine<'_>> {
    let lines = &document.lines;
    let mut nets = vec![Decimal::ZERO; lines.len()];
    for subtotal in breakdown(document) {
        let indexes = || (0..lines.len()).filter(|index| lines[*index].tax_rate == subtotal.rate);
        let exact: Vec<_> = indexes()
            .map(|index| without_tax(document, &lines[index], lines[index].amount.decimal()))
            .collect();
        let shares = share(subtotal.net.decimal(), &exact, document.currency.decimals());
        indexes().zip(shares).for_each(|(index, share)| nets[index] = share);
    }
    lines.iter().zip(nets).map(|(line, net)| net_line(document, line, net)).collect()
}

fn without_tax(document: &Document, line: &Line, value: Decimal) -> Decimal {
    if document.prices_include_tax { value / (Decimal::ONE + line.tax_rate.fraction()) } else { value }
}

/// Rounds `exact` to parts that add up to `whole`, by largest remainder. Of equals, the first gets more.
fn share(whole: Decimal, exact: &[Decimal], decimals: u32) -> Vec<Decimal> {
    let floor =
        |value: &Decimal| value.round_dp_with_strategy(decimals, RoundingStrategy::ToNegativeInfinity);
    let mut parts: Vec<_> = exact.iter().map(floor).collect();
    // A free line stays free.
    let is_all_free = exact.iter().all(Decimal::is_zero);
    let mut order: Vec<_> =
        (0..exact.len()).filter(|index| is_all_free || !exact[*index].is_zero()).collect();
    order.sort_by_key(|index| Reverse(exact[*index] - parts[*index]));

    let mut left = whole - parts.iter().sum::<Decimal>();
    let mut unit = Decimal::new(1, decimals);
    if left < Decimal::ZERO {
        order.reverse();
        unit = -unit;
    }
    // The checks keep `whole` within a unit of the currency, so few rounds are needed.
    for index in order.into_iter().cycle() {
        if left.is_zero() {
            break;
        }
        parts[index] += unit;
        left -= unit;
    }
    parts
}

/// Keeps the stored price if it gives the amount, and otherwise at least the stored quantity.
fn net_line<'a>(document: &Document, line: &'a Line, net: Decimal) -> NetLine<'a> {
    let (quantity, amount) = (line.quantity.decimal().abs(), net.abs());
    let stored = without_tax(document, line, line.unit_price.decimal().abs());
    let roundings = |price: Decimal, most| (2..=most).map(move |decimals| price.round_dp(decimals));
    let mut prices = (!document.prices_include_tax).then_some(stored).into_iter().chain(roundings(stored, 6));
    let gives_amount = |price: &Decimal| {
        price.checked_mul(quantity).is_some_and(|product| (product - amount).abs() <= Decimal::new(5, 3))
    };
    let price = prices
        .find(gives_amount)
        .or_else(|| roundings(amount.checked_div(quantity)?, MOST_PRICE_DECIMALS).find(gives_amount));
    let (quantity, price) = price.map_or((Decimal::ONE, amount), |price| (quantity, price));
    let quantity = if net < Decimal::ZERO { -quantity } else { quantity };
    NetLine { line, quantity, price, net: Money::exact(net) }
}

/// With at least `decimals`. `Money` displays by a setting of the process, which must not reach a document.
pub fn figure(value: Decimal, decimals: u32) -> String {
    let mut value = value.normalize();
    value.rescale(value.scale().max(decimals));
    value.to_string()
}
