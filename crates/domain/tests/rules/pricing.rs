use proptest::prelude::*;
use rust_decimal::Decimal;
use tariffa_domain::{
    agreement::Agreement,
    billing::{BillingPosition, first_term_cost},
    calendar::add_days,
    crediting::parts,
    currency::Currency,
    document::Pricing,
    invoice::{Document, TaxRule},
    kinds::Billing,
    money::{Money, Quantity},
    tiers::{Tier, TierMode, tiered_cost},
};
use time::{Date, macros::date};

use crate::{cents, read, seeded};

const ID: &str = "01943c6e-7b1a-7c3d-9e4f-5a6b7c8d9e0f";

prop_compose! {
    fn any_agreement()(
        (fee, option, setup) in (0..20_000i64, 0..2000i64, 0..5000i64),
        (months, billing) in (1..=24, prop::sample::select(Billing::ALL)),
        (is_whole, quantity, trial_days) in (any::<bool>(), 1..6u32, prop::sample::select(&[0, 0, 14])),
        coupon in prop::option::of((any::<bool>(), 1..=100i64, 1..30)),
    ) -> Agreement {
        let discount = coupon.map(|(is_percent, size, months)| serde_json::json!({
            "coupon_id": ID, "code": "SAMPLE", "months": months, "package_ids": [],
            "percent_off": is_percent.then_some(size), "amount_off": (!is_percent).then(|| cents(size * 333)),
        }));
        let stored = serde_json::json!({
            "package_id": ID, "package_name": "Sample", "term_id": ID, "months": months, "billing": billing,
            "monthly_fee": cents(fee), "term_fee": is_whole.then(|| cents(fee)), "setup_fee": cents(setup),
            "options": [{ "id": ID, "name": "Option", "monthly_fee": cents(option) }],
            "quantity": quantity, "trial_days": trial_days, "discount": discount, "renews": false,
            "services": [], "allowances": [], "allowance_reset": "month", "overage_grace_months": 0,
            "prices_include_tax": true,
        });
        serde_json::from_str(&stored.to_string()).unwrap()
    }
}

fn first_term(agreement: &Agreement, start: Date, pricing: Pricing, tax: TaxRule) -> Vec<Document> {
    let start = BillingPosition::at_start(agreement, start);
    std::iter::successors(Some(start), |at| Some(at.after_next(agreement)))
        .take_while(|at| at.billed_until < start.term_end(agreement))
        .map(|at| Document::invoice(pricing, tax, &at.next_charges(agreement, Currency::EUR)))
        .collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_terms_invoices_add_up_to_its_orders_total(agreement in any_agreement(), day in 0..800i64) {
        let start = add_days(date!(2027 - 01 - 01), day);
        let pricing = Pricing { currency: Currency::EUR, prices_include_tax: true };
        let invoices = first_term(&agreement, start, pricing, TaxRule { rate: read("22"), exempt: false });
        prop_assert!(invoices.iter().all(|invoice| invoice.totals.total >= Money::ZERO));
        let invoiced: Money = invoices.iter().map(|invoice| invoice.totals.total).sum();
        prop_assert_eq!(invoiced, first_term_cost(&agreement, start, Currency::EUR).total);
    }

    #[test]
    fn unused_days_never_credit_more_than_a_discounted_invoice_had(
        agreement in any_agreement(),
        days in prop::collection::vec(0..60i64, 1..6),
        (prices_include_tax, exempt) in any::<(bool, bool)>(),
    ) {
        let start = date!(2027 - 01 - 17);
        let pricing = Pricing { currency: Currency::EUR, prices_include_tax };
        let invoices = first_term(&agreement, start, pricing, TaxRule { rate: read("22"), exempt });
        for Document { lines, totals } in invoices.into_iter().take(3) {
            let (mut credited, mut total) = (vec![Money::ZERO; lines.len()], Money::ZERO);
            for day in &days {
                let left: Vec<_> =
                    lines.iter().zip(&credited).map(|(line, gone)| line.amount - *gone).collect();
                let from = add_days(start, *day);
                let amounts = parts(&lines, &left, |line| line.exact_unused_from(from), Currency::EUR);
                total += pricing.credit(&lines, &credited, &amounts).unwrap().total;
                credited.iter_mut().zip(amounts).for_each(|(gone, amount)| *gone += amount);
                prop_assert!((Money::ZERO..=totals.total).contains(&total));
            }
        }
    }

    #[test]
    fn graduated_tiers_cost_what_their_units_cost_one_by_one(
        first in 1..20u32, more in 1..20u32, units in 0..60u32,
    ) {
        let tier = |up_to: Option<u32>, price, flat| Tier {
            up_to: up_to.map(Quantity::from),
            unit_price: read(price),
            flat_fee: Some(read(flat)),
        };
        let tiers = [tier(Some(first), "5", "0"), tier(Some(first + more), "4", "7"), tier(None, "3", "11")];
        let price = |unit| match unit {
            _ if unit <= first => 5,
            _ if unit <= first + more => 4 + 7 * u32::from(unit == first + 1),
            _ => 3 + 11 * u32::from(unit == first + more + 1),
        };
        let one_by_one = Decimal::from((1..=units).map(price).sum::<u32>());
        prop_assert_eq!(tiered_cost(&tiers, TierMode::Graduated, units.into()), one_by_one);
    }
}
