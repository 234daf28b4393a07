//! One customer: what the server has of them, what the model has, and what they do to both.

use rand::prelude::*;
use tariffa_e2e::{Client, Server, Value, id, json, text};
use time::{Date, Duration, macros::format_description};

use super::{
    model::{Account, Card},
    shop::Shop,
};
use crate::money::{Payer, Staff, with};

/// As staff read them, oldest first.
#[derive(Default)]
pub struct Records {
    pub customer: Value,
    pub orders: Vec<Value>,
    pub subscriptions: Vec<Value>,
    pub invoices: Vec<Value>,
    /// Only those that succeeded.
    pub payments: Vec<Value>,
    pub statement: Vec<Value>,
    /// Only what is new.
    pub mail: Vec<Value>,
}

pub struct Person {
    pub client: Client,
    pub account: Account,
    pub records: Records,
    /// The id of the newest that has been read.
    last_mail: Value,
}

pub fn day(date_or_time: &Value) -> Date {
    Date::parse(&text(date_or_time)[..10], format_description!("[year]-[month]-[day]")).unwrap()
}

fn method(card: Card) -> &'static str {
    match card {
        Card::Good => "sandbox_ok",
        Card::Declining => "sandbox_decline",
        Card::None => "bank_transfer",
    }
}

impl Person {
    pub async fn arrive(server: &Server, shop: &Shop, number: usize, today: Date) -> Self {
        let client = server.customer(&format!("customer{number}")).await;
        let account = Account::new(today, shop.rules.clone());
        Self { client, account, records: Records::default(), last_mail: Value::Null }
    }

    pub async fn list(&self, shop: &Shop, kind: &str) -> Vec<Value> {
        let mut items = shop.admin.list(&format!("/staff/{kind}?customer_id={}", self.client.id)).await;
        items.reverse();
        items
    }

    pub async fn read_records(&mut self, shop: &Shop) {
        let path = format!("/staff/customers/{}", self.client.id);
        self.records = Records {
            customer: shop.admin.read(&path).await,
            orders: self.list(shop, "orders").await,
            subscriptions: self.list(shop, "subscriptions").await,
            invoices: self.list(shop, "invoices").await,
            payments: self.list(shop, "payments").await,
            statement: shop.admin.list(&format!("{path}/statement")).await,
            mail: self.new_mail(shop).await,
        };
        self.records.payments.retain(|payment| payment["status"] == "succeeded");
        self.records.statement.reverse();
    }

    async fn new_mail(&mut self, shop: &Shop) -> Vec<Value> {
        let mut page = shop.admin.read(&format!("/staff/mail?limit=8&customer_id={}", self.client.id)).await;
        let mut mail: Vec<Value> = serde_json::from_value(page["items"].take()).unwrap();
        mail.reverse();
        if page["next_cursor"].is_string() && !mail.iter().any(|mail| mail["id"] == self.last_mail) {
            mail = self.list(shop, "mail").await;
        }
        let new = mail
            .split_off(mail.iter().position(|mail| mail["id"] == self.last_mail).map_or(0, |last| last + 1));
        if let Some(newest) = new.last() {
            self.last_mail = newest["id"].clone();
        }
        new
    }

    pub fn subscription_path(&self, index: usize) -> String {
        format!("/subscriptions/{}", id(&self.records.subscriptions[index]))
    }

    /// In place of the open order, if there is one.
    pub async fn place_order(&mut self, shop: &Shop, card: Card, random: &mut StdRng) -> String {
        let (package, deal, fields) = shop.choose(random);
        let start = self.account.today + Duration::days(random.random_range(-60..40).max(0));
        let replaced = self.account.open_order().map(|order| id(&self.records.orders[order]));
        let more = json!({
            "start_date": start.to_string(),
            "payment_method": method(card),
            "replaces_order_id": replaced,
        });
        self.records.orders.push(self.client.order(package, with(fields, more)).await.expect(201));
        self.account.place_order(deal.clone(), start, card);
        format!("{deal:?} from {start}, {card:?}")
    }

    pub async fn pay_order(&mut self, card: Card) {
        let order = &self.records.orders[self.account.open_order().unwrap()];
        self.client.pay_order(order, method(card)).await.expect(201);
        self.account.pay_order(card);
    }

    pub async fn pay_invoice(&mut self, invoice: usize, card: Card) {
        self.client.pay_invoice(&self.records.invoices[invoice], method(card)).await.expect(201);
        if card == Card::Good { self.account.pay_by_card(invoice) } else { self.account.decline(invoice) }
    }

    pub async fn use_card(&mut self, card: Card) {
        self.client.pay_with(method(card)).await;
        self.account.use_card(card);
    }

    pub async fn set_renewal(&mut self, subscription: usize, renews: bool) {
        self.client
            .patch(&self.subscription_path(subscription), json!({ "renews": renews }))
            .await
            .expect(200);
        self.account.subscriptions[subscription].renews = renews;
    }

    pub async fn be_exempt(&mut self, shop: &Shop, exempt: bool) {
        shop.admin
            .change_customer(&self.client, json!({ "tax_exempt_reason": exempt.then_some("Charity") }))
            .await;
        self.account.exempt = exempt;
    }

    pub async fn end_early(&mut self, shop: &Shop, subscription: usize) {
        let order = json!({ "subscription_id": id(&self.records.subscriptions[subscription]) });
        shop.admin.end(&order).await.expect(200);
        self.account.end_early(subscription);
    }
}
