//! Seeded documents, with odd amounts and with parties that lack things.

use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};
use rust_decimal::Decimal;
use tariffa_domain::{
    document::{Line, Pricing},
    money::{Money, Quantity, UnitPrice},
};
use tariffa_einvoice::{Document, Party, Payment, TaxTreatment};

use crate::{builders::*, cases};

pub fn document(seed: u64) -> Document {
    let rng = &mut StdRng::seed_from_u64(seed);
    let pricing = priced_in(pick(rng, &["EUR", "EUR", "EUR", "SEK", "JPY"]), pick(rng, &[NET, GROSS]));
    let exempt = TaxTreatment::Exempt("Small business".to_owned());
    let (tax_treatment, rates): (_, &[_]) = if rng.random_bool(0.6) {
        (TaxTreatment::Taxed, &["0", "2.1", "12", "25", "25", "25.5"])
    } else {
        (pick(rng, &[TaxTreatment::ReverseCharge, TaxTreatment::OutsideEu, exempt]), &["0"])
    };
    let mut lines = Vec::new();
    for _ in 0..rng.random_range(1..=3) {
        let charge = charge(rng, pricing, rates);
        let off =
            pricing.currency.round(-charge.amount.decimal() * Decimal::new(rng.random_range(1..=10), 1));
        let discount = charge.part(off, None);
        lines.push(charge);
        lines.extend(rng.random_bool(0.3).then_some(discount));
    }
    let seller = any_party(rng);
    let buyer = if rng.random_bool(0.5) { thinned(rng, seller.clone()) } else { any_party(rng) };
    let mut document = Document { tax_treatment, seller, buyer, ..invoice(pricing, &lines) };
    if rng.random_bool(0.3) {
        let part =
            |line: &Line, tenths| pricing.currency.round(line.amount.decimal() * Decimal::new(tenths, 1));
        if lines.iter().all(|line| line.amount.is_positive()) {
            let parts = |tenths| lines.iter().map(|line| part(line, tenths)).collect::<Vec<_>>();
            document = credit_note(&document, &parts(3), &parts(4));
        } else {
            document = whole_credit_note(&document);
        }
    }
    document.payment = pick(rng, &[document.payment.clone(), direct_debit(), Payment::Card, Payment::Other]);
    document.paid = pick(rng, &[Money::ZERO, document.total]);
    document
}

fn pick<T: Clone>(rng: &mut StdRng, choices: &[T]) -> T {
    choices.choose(rng).unwrap().clone()
}

fn charge(rng: &mut StdRng, pricing: Pricing, rates: &[&str]) -> Line {
    let mut decimal = |digits: u32, scales: &[u32]| {
        let most = 10_i64.pow(rng.random_range(1..=digits));
        Decimal::new(rng.random_range(0..most), pick(rng, scales))
    };
    let (quantity, price, other_amount) = (decimal(7, &[0, 6]), decimal(5, &[2, 6]), decimal(5, &[2]));
    Line {
        quantity: Quantity::new(quantity).unwrap(),
        unit_price: UnitPrice::new(price).unwrap(),
        amount: pricing.currency.round(if rng.random_bool(0.8) { quantity * price } else { other_amount }),
        ..fee("0", pick(rng, rates))
    }
}

fn any_party(rng: &mut StdRng) -> Party {
    let party = if rng.random_bool(0.3) { changed(|_| ()).seller } else { pick(rng, &cases::sellers()).1 };
    thinned(rng, party)
}

fn thinned(rng: &mut StdRng, mut party: Party) -> Party {
    let Party { address, vat_id, registration_id, peppol_id, email, phone, .. } = &mut party;
    let place = [&mut address.street, &mut address.city, &mut address.postcode];
    for field in place.into_iter().chain([vat_id, registration_id, peppol_id, email, phone]) {
        field.take_if(|_| rng.random_bool(0.1));
    }
    party
}
