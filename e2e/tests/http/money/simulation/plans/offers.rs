//! A random catalogue, in the server and in the model.

use rand::prelude::*;
use tariffa_e2e::{Client, Value, id, json};

use super::usage::Tariff;
use crate::money::{
    decimal,
    simulation::model::{Billing, Cents},
};

pub const OPTION_FEE: Cents = 333;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    pub package: usize,
    pub fee: Cents,
    pub has_option: bool,
    pub quantity: i64,
    pub months: i32,
    pub billing: Billing,
    pub tariff: Tariff,
}

pub struct Offer {
    package: Value,
    pub plan: Plan,
    pub setup_fee: Cents,
    pub trial_days: i64,
}

#[derive(Clone, Copy, Debug)]
pub enum Reduction {
    Percent(i64),
    Amount(Cents),
}

#[derive(Clone, Copy, Debug)]
pub struct Coupon {
    pub code: &'static str,
    pub off: Reduction,
    pub months: i32,
}

pub const COUPONS: [Coupon; 3] = [
    Coupon { code: "THIRD", off: Reduction::Percent(33), months: 2 },
    Coupon { code: "SOME", off: Reduction::Amount(777), months: 4 },
    Coupon { code: "ALL", off: Reduction::Amount(9000), months: 1 },
];

/// Every package renews, and customers may move to each.
pub async fn open_shop(admin: &Client, random: &mut StdRng) -> Vec<Offer> {
    let (option, mut offers) = (admin.option("Option", &decimal(OPTION_FEE)).await, Vec::new());
    for (billing, name, months) in [
        (Billing::Monthly, "monthly", 3),
        (Billing::Monthly, "monthly", 1),
        (Billing::Prepaid, "prepaid", 3),
        (Billing::CalendarMonth, "calendar_month", 2),
    ] {
        for _ in 0..2 {
            let (fee, tariff) = (random.random_range(500..6000), Tariff::any(random));
            let (setup_fee, trial_days) =
                (*[0, 1500].choose(random).unwrap(), *[0, 20].choose(random).unwrap());
            let service = admin.service(json!({ "kind": "api", "allowances": [tariff.allowance()] })).await;
            let term = json!({
                "months": months, "billing": name, "renews": true,
                "monthly_fee": decimal(fee), "setup_fee": decimal(setup_fee), "trial_days": trial_days,
            });
            let package = json!({
                "service_ids": [id(&service)], "option_ids": [id(&option)], "terms": [term],
                "max_quantity": 3,
                "usage_billing": if tariff.is_prepaid { "prepaid" } else { "arrears" },
            });
            let plan =
                Plan { package: offers.len(), fee, has_option: false, quantity: 1, months, billing, tariff };
            offers.push(Offer { package: admin.package(package).await, plan, setup_fee, trial_days });
        }
    }
    let all: Vec<_> = offers.iter().map(|offer| id(&offer.package)).collect();
    for own in &all {
        admin.patch(&format!("/staff/packages/{own}"), json!({ "changes_to_ids": all })).await.expect(200);
    }
    for Coupon { code, off, months } in COUPONS {
        let coupon = match off {
            Reduction::Percent(percent) => json!({ "code": code, "months": months, "percent_off": percent }),
            Reduction::Amount(amount) => {
                json!({ "code": code, "months": months, "amount_off": decimal(amount) })
            }
        };
        admin.post("/staff/coupons", coupon).await.expect(201);
    }
    offers
}

impl Plan {
    pub fn any(offers: &[Offer], random: &mut StdRng) -> Self {
        let plan = offers.choose(random).unwrap().plan;
        Self { has_option: random.random_bool(0.4), quantity: *[1, 1, 2, 3].choose(random).unwrap(), ..plan }
    }

    /// The fields that choose it in an order or a change.
    pub fn choice(self, offers: &[Offer]) -> Value {
        let package = &offers[self.package].package;
        let options = Vec::from_iter(self.has_option.then(|| id(&package["options"][0])));
        json!({
            "package_id": id(package), "term_id": id(&package["terms"][0]), "option_ids": options,
            "quantity": self.quantity,
        })
    }

    pub fn monthly_fees(self) -> Vec<Cents> {
        std::iter::once(self.fee)
            .chain(self.has_option.then_some(OPTION_FEE))
            .map(|fee| fee * self.quantity)
            .collect()
    }

    pub fn calendar(self) -> (i32, Billing) {
        (self.months, self.billing)
    }
}
