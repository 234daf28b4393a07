//! Five years of 200 customers, played against the server and against a calculation of its own.

mod model;
mod person;
mod reckoning;

use futures_util::{StreamExt, stream};
use rand::prelude::*;
use tariffa_e2e::{Client, Server, Value, id, json};
use time::macros::date;

use self::{
    model::{Billing, Cents, Deal, add_months},
    person::Person,
};
use crate::money::{decimal, seed};

const CUSTOMERS: u64 = 200;
const AT_ONCE: usize = 8;
const DEFAULT_TAX: i64 = 22;
const OPTION_FEES: [Cents; 3] = [250, 799, 1003];

struct Shop {
    admin: Client,
    /// Each package has one term, and every option.
    offers: Vec<(Value, Deal)>,
    options: Vec<Value>,
    tax_included: bool,
}

impl Shop {
    async fn open(admin: Client, random: &mut StdRng) -> Self {
        let mut shop = Self { admin, offers: Vec::new(), options: Vec::new(), tax_included: true };
        shop.include_tax(true).await;
        for fee in OPTION_FEES {
            shop.options.push(shop.admin.option(&format!("Option {fee}"), &decimal(fee)).await);
        }
        for billing in [Billing::Prepaid, Billing::Monthly, Billing::CalendarMonth] {
            for (months, renews) in [(1, true), (7, false), (12, true), (24, true)] {
                let fees = vec![random.random_range(2000..9000)];
                let tax_percent = *[DEFAULT_TAX, DEFAULT_TAX, 10, 0].choose(random).unwrap();
                shop.offer(Deal {
                    fees,
                    months,
                    billing,
                    renews,
                    tax_percent,
                    tax_included: true,
                    exempt: false,
                })
                .await;
            }
        }
        shop
    }

    async fn offer(&mut self, deal: Deal) {
        let billing = match deal.billing {
            Billing::Prepaid => "prepaid",
            Billing::Monthly => "monthly",
            Billing::CalendarMonth => "calendar_month",
        };
        let fee = decimal(deal.fees[0]);
        let package = json!({
            "terms": [{ "months": deal.months, "monthly_fee": fee, "billing": billing, "renews": deal.renews }],
            "option_ids": self.options.iter().map(id).collect::<Vec<_>>(),
            "tax_rate": (deal.tax_percent != DEFAULT_TAX).then(|| deal.tax_percent.to_string()),
        });
        self.offers.push((self.admin.package(package).await, deal));
    }

    async fn include_tax(&mut self, included: bool) {
        let tax = json!({ "default_rate": DEFAULT_TAX.to_string(), "prices_include_tax": included });
        self.admin.patch("/staff/settings", json!({ "tax": tax })).await.expect(200);
        self.tax_included = included;
    }
}

#[tokio::test]
async fn five_years_of_billing_match_an_independent_calculation_to_the_cent() {
    let mut random = StdRng::seed_from_u64(seed());
    let first_day = date!(2027 - 01 - 01);
    let last_day = add_months(first_day, 60);
    let server = Server::sandbox().await;
    server.set_clock(&first_day.to_string()).await;
    let mut shop = Shop::open(server.admin().await, &mut random).await;
    let arrivals = (0..CUSTOMERS).map(|number| Person::arrive(&server, number, random.random(), first_day));
    let mut people: Vec<_> = stream::iter(arrivals).buffered(AT_ONCE).collect().await;

    let mut today = first_day;
    while today < last_day {
        today = today.next_day().unwrap();
        people.iter_mut().for_each(|person| person.account.pass_day(today));
        if (today.month(), today.day()) == (time::Month::July, 1) {
            shop.include_tax(!shop.tax_included).await;
        }
        let acting: Vec<_> = people.iter_mut().filter(|person| person.acts_on == today).collect();
        if !acting.is_empty() || today == last_day {
            server.set_clock(&today.to_string()).await;
        }
        stream::iter(acting).for_each_concurrent(AT_ONCE, |person| person.act(&shop, today)).await;
    }

    reckoning::compare(&server, &people, last_day).await;
    server.verify().await;
}
