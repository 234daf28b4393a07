//! A catalogue with every way of billing, in the server and in the model.

use rand::prelude::*;
use rust_decimal::Decimal;
use tariffa_e2e::{Client, Server, Value, id, json};

use super::model::{Allowance, Billing, Cents, Deal, Rules, Span};
use crate::money::decimal;

pub const OPTION_FEES: [Cents; 3] = [250, 799, 1003];

pub struct Shop {
    pub admin: Client,
    pub rules: Rules,
    /// Each package has one term, and every option.
    offers: Vec<(Value, Deal)>,
    options: Vec<Value>,
}

fn written(span: Span) -> String {
    match span {
        Span::Days(days) => format!("{days} days"),
        Span::Months(months) => format!("{months} months"),
    }
}

impl Shop {
    /// Each of `terms` has its months, and whether it renews.
    pub async fn open(server: &Server, rules: Rules, terms: &[(i32, bool)], random: &mut StdRng) -> Self {
        let mut shop = Self { admin: server.admin().await, rules, offers: Vec::new(), options: Vec::new() };
        shop.save_settings().await;
        for fee in OPTION_FEES {
            shop.options.push(shop.admin.option(&format!("Option {fee}"), &decimal(fee)).await);
        }
        for billing in [Billing::Prepaid, Billing::Monthly, Billing::CalendarMonth] {
            for &(months, renews) in terms {
                let allowance = Allowance {
                    included: 100,
                    tenths_of_a_cent: random.random_range(1..120),
                    yearly_limit: random.random_bool(0.4).then(|| random.random_range(200..900)),
                };
                let (package, fees) = (shop.offers.len(), vec![random.random_range(2000..9000)]);
                let setup_fee = *[0, 0, 1999].choose(random).unwrap();
                let deal = Deal {
                    package,
                    fees,
                    quantity: 1,
                    setup_fee,
                    months,
                    billing,
                    renews,
                    tax_included: true,
                    allowance,
                };
                shop.offer(deal, *[None, None, Some(10), Some(0)].choose(random).unwrap()).await;
            }
        }
        shop
    }

    async fn offer(&mut self, deal: Deal, tax: Option<i64>) {
        let billing = match deal.billing {
            Billing::Prepaid => "prepaid",
            Billing::Monthly => "monthly",
            Billing::CalendarMonth => "calendar_month",
        };
        let allowance = json!({
            "meter": "requests",
            "included": deal.allowance.included.to_string(),
            "overage_price": Decimal::new(deal.allowance.tenths_of_a_cent, 3).to_string(),
            "yearly_limit": deal.allowance.yearly_limit.map(|limit| limit.to_string()),
        });
        let service = self.admin.service(json!({ "kind": "api", "allowances": [allowance] })).await;
        let fee = decimal(deal.fees[0]);
        let package = json!({
            "service_ids": [id(&service)],
            "terms": [{
                "months": deal.months, "monthly_fee": fee, "billing": billing, "renews": deal.renews,
                "setup_fee": decimal(deal.setup_fee),
            }],
            "option_ids": self.options.iter().map(id).collect::<Vec<_>>(),
            "tax_rate": tax.map(|rate| rate.to_string()),
            "max_quantity": 3,
        });
        self.offers.push((self.admin.package(package).await, deal));
        self.rules.package_taxes.push(tax);
    }

    /// A package with some options, and the fields that order it.
    pub fn choose(&self, random: &mut StdRng) -> (&Value, Deal, Value) {
        let (package, deal) = self.offers.choose(random).unwrap();
        let mut deal = Deal { tax_included: self.rules.tax_included, ..deal.clone() };
        let options: Vec<_> = (0..OPTION_FEES.len()).filter(|_| random.random_bool(0.4)).collect();
        deal.fees.extend(options.iter().map(|option| OPTION_FEES[*option]));
        let ids: Vec<_> = options.iter().map(|option| id(&self.options[*option])).collect();
        let quantity = *[1, 1, 1, 3].choose(random).unwrap();
        deal.fees.iter_mut().for_each(|fee| *fee *= quantity);
        (deal.quantity, deal.allowance.included) = (quantity, deal.allowance.included * quantity);
        deal.allowance.yearly_limit = deal.allowance.yearly_limit.map(|limit| limit * quantity);
        (package, deal, json!({ "option_ids": ids, "quantity": quantity }))
    }

    /// The request that changes a subscription to this deal.
    pub fn change_to(&self, deal: &Deal) -> Value {
        let package = &self.offers[deal.package].0;
        let held = self
            .options
            .iter()
            .zip(OPTION_FEES)
            .filter(|(_, fee)| deal.fees[1..].contains(&(fee * deal.quantity)));
        let options: Vec<_> = held.map(|(option, _)| id(option)).collect();
        json!({
            "package_id": id(package), "term_id": id(&package["terms"][0]), "option_ids": options,
            "when": "now",
        })
    }

    pub async fn save_settings(&self) {
        let rules = &self.rules;
        let tax = json!({
            "default_rate": rules.default_tax.to_string(),
            "prices_include_tax": rules.tax_included,
        });
        let chasing = json!({
            "retries": ["1 day", "3 days", "7 days"],
            "remind_after": written(rules.remind_after),
            "overdue_after": written(rules.overdue_after),
            "suspend_after": written(rules.suspend_after),
            "archive_after": "3 months",
        });
        self.admin.patch("/staff/settings", json!({ "tax": tax, "chasing": chasing })).await.expect(200);
    }

    pub async fn set_package_tax(&mut self, package: usize, tax: Option<i64>) {
        let change = json!({ "tax_rate": tax.map(|rate| rate.to_string()) });
        self.admin
            .patch(&format!("/staff/packages/{}", id(&self.offers[package].0)), change)
            .await
            .expect(200);
        self.rules.package_taxes[package] = tax;
    }
}
