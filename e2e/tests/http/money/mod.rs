//! Payments, invoices, chasing, usage and overage. Each test is named for the failure that it prevents.

mod ceilings;
mod chaos;
mod chasing;
mod credit;
mod europe;
mod frozen;
mod invoices;
mod limits;
mod mail;
mod names;
mod network;
mod overage;
mod payments;
mod pricing;
mod retention;
mod reversals;
mod runs;
mod scene;
mod simulation;
mod tampering;
mod tax;
mod terms;
mod transfers;
mod unpaid_orders;
mod usage;
mod write_offs;

use rust_decimal::Decimal;
use tariffa_e2e::{Client, Request, Value, assert_has, column, id, json, text};

use self::scene::Scene;

/// `TARIFFA_TEST_SEED` plays the seeded tests with other choices.
fn seed() -> u64 {
    std::env::var("TARIFFA_TEST_SEED").map_or(1, |seed| seed.parse().expect("the seed is a number"))
}

#[track_caller]
fn cents(amount: &Value) -> i64 {
    text(amount).replace('.', "").parse().unwrap()
}

fn decimal(cents: i64) -> String {
    Decimal::new(cents, 2).to_string()
}

#[track_caller]
fn assert_no_gaps(invoices: &[Value]) {
    let serial = |number: &str| number.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().unwrap();
    let mut serials: Vec<usize> = column(invoices, "number").into_iter().map(serial).collect();
    serials.sort();
    assert_eq!(serials, (1..=invoices.len()).collect::<Vec<_>>());
}

/// The fields of a package with one term.
fn term(billing: &str, months: u32, monthly_fee: &str, renews: bool) -> Value {
    json!({
        "terms": [{ "billing": billing, "months": months, "monthly_fee": monthly_fee, "renews": renews }],
    })
}

fn subscription_path(order: &Value) -> String {
    format!("/subscriptions/{}", text(&order["subscription_id"]))
}

/// An event of the meter `requests`.
fn event(order: &Value, id: &str, quantity: impl ToString) -> Value {
    let quantity = quantity.to_string();
    json!({
        "id": id,
        "subscription_id": order["subscription_id"],
        "meter": "requests",
        "quantity": quantity,
    })
}

/// The same event, at 06:00 of an earlier day.
fn on(day: &str, event: Value) -> Value {
    with(event, json!({ "at": format!("{day}T06:00:00Z") }))
}

fn with(mut object: Value, fields: Value) -> Value {
    object.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    object
}

trait Payer {
    /// Oldest first.
    async fn invoices(&self) -> Vec<Value>;
    async fn usage(&self, order: &Value) -> Value;
    async fn pay_with(&self, method: &str);
    fn pay_invoice(&self, invoice: &Value, method: &str) -> Request;
}

impl Payer for Client {
    async fn invoices(&self) -> Vec<Value> {
        let mut invoices = self.list("/invoices").await;
        invoices.sort_by(|one, other| text(&one["number"]).cmp(text(&other["number"])));
        invoices
    }

    async fn usage(&self, order: &Value) -> Value {
        self.read(&format!("{}/usage", subscription_path(order))).await
    }

    async fn pay_with(&self, method: &str) {
        self.put("/me/payment-method", json!({ "payment_method": method })).await.expect(200);
    }

    fn pay_invoice(&self, invoice: &Value, method: &str) -> Request {
        self.post(&format!("/invoices/{}/payments", id(invoice)), json!({ "payment_method": method }))
    }
}

trait Staff {
    async fn change_customer(&self, customer: &Client, change: Value);
    fn end(&self, order: &Value) -> Request;
    fn record_payment(&self, invoice: &Value, amount: &str) -> Request;
    fn record_for_order(&self, order: &Value, amount: &str) -> Request;
    fn record_on_account(&self, customer: &Client, amount: &str) -> Request;
    /// All that is left of it if `amount` is null.
    fn reverse(&self, payment: &Value, amount: Option<&str>) -> Request;
    fn write_off(&self, invoice: &Value) -> Request;
    fn reinstate(&self, invoice: &Value) -> Request;
    fn refund(&self, payment: &Value, amount: &str) -> Request;
    fn change_subscription(&self, order: &Value, change: Value) -> Request;
    /// All of the invoice if `lines` is null.
    fn credit(&self, invoice: &Value, lines: Value) -> Request;
}

impl Staff for Client {
    async fn change_customer(&self, customer: &Client, change: Value) {
        self.patch(&format!("/staff/customers/{}", customer.id), change).await.expect(200);
    }

    fn end(&self, order: &Value) -> Request {
        self.post(&format!("/staff{}/end", subscription_path(order)), json!({ "reason": "Moved away" }))
    }

    fn record_payment(&self, invoice: &Value, amount: &str) -> Request {
        self.post(&format!("/staff/invoices/{}/payments", id(invoice)), json!({ "amount": amount }))
    }

    fn record_for_order(&self, order: &Value, amount: &str) -> Request {
        self.post(&format!("/staff/orders/{}/payments", id(order)), json!({ "amount": amount }))
    }

    fn record_on_account(&self, customer: &Client, amount: &str) -> Request {
        self.post(&format!("/staff/customers/{}/payments", customer.id), json!({ "amount": amount }))
    }

    fn reverse(&self, payment: &Value, amount: Option<&str>) -> Request {
        self.post(
            &format!("/staff/payments/{}/reversals", id(payment)),
            json!({ "reason": "Mistyped", "amount": amount }),
        )
    }

    fn write_off(&self, invoice: &Value) -> Request {
        self.post(&format!("/staff/invoices/{}/write-off", id(invoice)), json!({ "reason": "Bankrupt" }))
    }

    fn reinstate(&self, invoice: &Value) -> Request {
        self.post(
            &format!("/staff/invoices/{}/reinstate", id(invoice)),
            json!({ "reason": "Wrong customer" }),
        )
    }

    fn refund(&self, payment: &Value, amount: &str) -> Request {
        self.post(&format!("/staff/payments/{}/refunds", id(payment)), json!({ "amount": amount }))
    }

    fn change_subscription(&self, order: &Value, change: Value) -> Request {
        self.patch(&format!("/staff{}", subscription_path(order)), change)
    }

    fn credit(&self, invoice: &Value, lines: Value) -> Request {
        let note = json!({ "reason": "Goodwill", "lines": lines });
        self.post(&format!("/staff/invoices/{}/credit-notes", id(invoice)), note)
    }
}

trait Meter {
    async fn report(&self, events: &[Value]) -> Value;
    async fn authorize(&self, event: Value) -> Value;
}

impl Meter for Client {
    async fn report(&self, events: &[Value]) -> Value {
        self.post("/usage/reports", json!({ "events": events })).await.expect(200)
    }

    async fn authorize(&self, event: Value) -> Value {
        self.post("/usage/authorizations", event).await.expect(200)
    }
}
