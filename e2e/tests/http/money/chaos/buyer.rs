//! One impatient buyer, and the meter behind their subscription.

use rand::prelude::*;
use tariffa_e2e::{Client, Value, eventually, id, json};

use super::Shop;
use crate::money::event;

/// In cents, at a cent a unit.
pub const CEILING: i64 = 60;
const METHODS: [(&str, u32); 4] =
    [("sandbox_ok", 5), ("sandbox_decline", 2), ("sandbox_timeout_paid", 2), ("sandbox_timeout_unpaid", 1)];

/// What the server has acknowledged.
pub struct Purchase {
    pub order: Value,
    pub used: i64,
    number: usize,
    random: StdRng,
}

impl Purchase {
    pub async fn make(shop: &Shop, number: usize, seed: u64) -> Self {
        let mut purchase = Self { order: Value::Null, used: 0, number, random: StdRng::seed_from_u64(seed) };
        let fields =
            json!({ "payment_method": purchase.method(), "spend_ceiling": crate::money::decimal(CEILING) });
        let buy =
            |buyer: &Client| buyer.order(&shop.package, fields.clone()).idempotency_key(&number.to_string());
        purchase.order = shop.site.send(number, purchase.customer(shop), buy).await.expect(201);
        if purchase.order["status"] != "paid" {
            let methods = [purchase.method(), purchase.method()];
            purchase.pay_on_both_nodes(shop, methods).await;
        }
        if purchase.order["status"] == "paid" {
            purchase.use_service(shop).await;
        }
        purchase
    }

    /// Waits for a pending attempt to be reconciled, and pays if that took no money.
    pub async fn complete(&mut self, shop: &Shop) {
        let paid = async || {
            if self.order["status"] != "paid" {
                self.pay_on_both_nodes(shop, ["sandbox_ok"; 2]).await;
            }
            (self.order["status"] == "paid").then_some(())
        };
        eventually("the order is paid", paid).await;
    }

    fn customer<'a>(&self, shop: &'a Shop) -> &'a Client {
        &shop.customers[self.number % shop.customers.len()]
    }

    fn method(&mut self) -> &'static str {
        METHODS.choose_weighted(&mut self.random, |(_, weight)| *weight).unwrap().0
    }

    /// With two keys, as from two browser tabs, and whether or not an attempt is pending.
    async fn pay_on_both_nodes(&mut self, shop: &Shop, methods: [&str; 2]) {
        let (keys, customer) = (self.random.random::<[u64; 2]>(), self.customer(shop));
        let pay = async |node: usize| {
            let pay = |buyer: &Client| {
                buyer.pay_order(&self.order, methods[node]).idempotency_key(&keys[node].to_string())
            };
            let reply = shop.site.send(node, customer, pay).await;
            assert!(matches!(reply.status, 201 | 409), "{reply:?}");
        };
        tokio::join!(pay(0), pay(1));
        let path = format!("/orders/{}", id(&self.order));
        self.order = shop.site.send(self.number, customer, |buyer| buyer.get(&path)).await.expect(200);
    }

    /// Sends everything to both nodes at once, on top of what failures make it send again.
    async fn use_service(&mut self, shop: &Shop) {
        let twice = async |path: &str, body: Value| {
            let send =
                |node| shop.site.send(node, &shop.meter, |meter: &Client| meter.post(path, body.clone()));
            let (one, other) = tokio::join!(send(0), send(1));
            [one.expect(200), other.expect(200)]
        };
        let quantities: Vec<i64> = (0..5).map(|_| self.random.random_range(1..=15)).collect();
        let events = quantities.iter().enumerate().map(|(n, used)| event(&self.order, &n.to_string(), used));
        for result in twice("/usage/reports", json!({ "events": events.collect::<Vec<_>>() })).await {
            assert_eq!(result["rejected"], json!([]));
        }
        self.used = quantities.iter().sum();

        let wanted = self.random.random_range(1..=40);
        let fits = self.used + wanted <= CEILING;
        for answer in twice("/usage/authorizations", event(&self.order, "asked", wanted)).await {
            assert_eq!(answer["allowed"], fits, "{wanted} more after {}", self.used);
        }
        self.used += if fits { wanted } else { 0 };
    }
}
