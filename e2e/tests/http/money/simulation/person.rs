//! What one customer does, both to the server and to the model.

use rand::prelude::*;
use tariffa_e2e::{Client, Server, Value, id, json};
use time::{Date, Duration};

use super::{
    OPTION_FEES, Shop,
    model::{Account, Card, Deal},
};
use crate::money::{Payer, Staff, decimal, subscription_path};

pub struct Person {
    pub client: Client,
    pub account: Account,
    pub acts_on: Date,
    pub was_suspended: bool,
    random: StdRng,
    exempt: bool,
    /// The latest.
    order: Value,
    rejected: Option<(Deal, Date)>,
}

impl Person {
    pub async fn arrive(server: &Server, number: u64, seed: u64, today: Date) -> Self {
        let client = server.customer(&format!("customer{number}")).await;
        let exempt = number.is_multiple_of(9);
        if exempt {
            server.admin().await.change_customer(&client, json!({ "tax_exempt_reason": "Charity" })).await;
        }
        let (account, random) = (Account::default(), StdRng::seed_from_u64(seed));
        let mut person = Self {
            client,
            account,
            acts_on: today,
            was_suspended: false,
            random,
            exempt,
            order: Value::Null,
            rejected: None,
        };
        person.wait_up_to(1500);
        person
    }

    /// People act on every fifth day, which meets every day of the month and spares moves of the clock.
    fn wait_up_to(&mut self, days: i64) {
        self.acts_on += Duration::days(5 * self.random.random_range(1..=days / 5));
    }

    pub async fn act(&mut self, shop: &Shop, today: Date) {
        if !self.account.unpaid().is_empty() {
            let (me, suspended) = (self.client.read("/me").await, self.account.is_suspended(today));
            assert_eq!(me["suspended_for_debt"], suspended, "on {today}: {me}");
            self.was_suspended |= suspended;
        }
        let choice = self.random.random_range(0..10);
        let renews = self.account.subscription.as_ref().map(|subscription| subscription.deal.renews);
        if let Some((deal, start)) = self.rejected.take() {
            assert_eq!(self.client.pay_order(&self.order, "sandbox_ok").await.expect(201)["status"], "paid");
            self.order = self.client.read(&format!("/orders/{}", id(&self.order))).await;
            self.account.buy(deal, start, today);
        } else if !self.account.unpaid().is_empty() && (choice < 7 || renews.is_none()) {
            self.pay_late(shop, today).await;
        } else {
            match (renews, choice) {
                (None, _) => self.buy(shop, today).await,
                (Some(_), 0..=2) => self.use_card(Card::Declining).await,
                (Some(_), 3) => self.use_card(Card::None).await,
                (Some(true), 4..=6) => self.turn_renewal_off().await,
                (Some(_), 7) => self.use_card(Card::Good).await,
                (Some(_), _) => {
                    shop.admin.end(&self.order).await.expect(200);
                    self.account.end_early(today);
                }
            }
        }
        let idle = self.account.subscription.is_none() && self.rejected.is_none();
        self.wait_up_to(if idle { 1200 } else { 300 });
    }

    async fn buy(&mut self, shop: &Shop, today: Date) {
        let (package, deal) = shop.offers.choose(&mut self.random).unwrap();
        let mut deal = Deal { tax_included: shop.tax_included, exempt: self.exempt, ..deal.clone() };
        let options: Vec<_> = (0..OPTION_FEES.len()).filter(|_| self.random.random_bool(0.4)).collect();
        deal.fees.extend(options.iter().map(|option| OPTION_FEES[*option]));
        let start = today + Duration::days(self.random.random_range(-60..40).max(0));
        let declined = self.random.random_bool(0.2);
        let order = json!({
            "option_ids": options.iter().map(|option| id(&shop.options[*option])).collect::<Vec<_>>(),
            "start_date": start.to_string(),
            "payment_method": if declined { "sandbox_decline" } else { "sandbox_ok" },
        });
        self.order = self.client.order(package, order).await.expect(201);
        assert_eq!(self.order["status"], if declined { "rejected" } else { "paid" });
        if declined {
            self.rejected = Some((deal, start));
        } else {
            self.account.buy(deal, start, today);
        }
    }

    /// By card, or by transfers of which the last may be too small or too large.
    async fn pay_late(&mut self, shop: &Shop, today: Date) {
        let (invoices, unpaid) = (self.client.invoices().await, self.account.unpaid());
        let by_card = self.random.random_bool(0.5);
        for &index in &unpaid {
            if by_card {
                self.client.pay_invoice(&invoices[index], "sandbox_ok").await.expect(201);
                self.account.pay_by_card(index, today);
            } else {
                let owed = self.account.invoices[index].balance;
                let last = unpaid.last() == Some(&index);
                let amount = if last { self.random.random_range(1..=owed * 3) } else { owed };
                shop.admin.record_payment(&invoices[index], &decimal(amount)).await.expect(201);
                self.account.pay_by_transfer(index, amount, today);
            }
        }
        self.use_card(Card::Good).await;
    }

    async fn use_card(&mut self, card: Card) {
        let method = match card {
            Card::Good => "sandbox_ok",
            Card::Declining => "sandbox_decline",
            Card::None => "bank_transfer",
        };
        self.client.pay_with(method).await;
        self.account.card = card;
    }

    async fn turn_renewal_off(&mut self) {
        self.client.patch(&subscription_path(&self.order), json!({ "renews": false })).await.expect(200);
        self.account.subscription.as_mut().unwrap().deal.renews = false;
    }
}
