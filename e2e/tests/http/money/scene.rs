//! A sandbox on a given day, with an admin and one customer.

use sqlx::AssertSqlSafe;
use tariffa_e2e::{Client, Launch, Server, Value, id, json};

use super::{Payer, column, subscription_path, term, text, with};

pub struct Scene {
    pub server: Server,
    pub admin: Client,
    pub ada: Client,
}

impl Scene {
    pub async fn on(date: &str) -> Self {
        Self::launch(Launch::sandbox(), date).await
    }

    pub async fn launch(launch: Launch, date: &str) -> Self {
        let server = launch.start().await;
        server.set_clock(date).await;
        Self { admin: server.admin().await, ada: server.customer("ada").await, server }
    }

    /// Ada buys a new package with these fields.
    pub async fn buy(&self, package: Value) -> Value {
        self.ada.buy(&self.admin.package(package).await, json!({})).await
    }

    /// Ada buys twelve months, billed monthly, and then leaves `method` for automatic charges.
    pub async fn subscribe(&self, monthly_fee: &str, method: &str) -> Value {
        let order = self.buy(term("monthly", 12, monthly_fee, true)).await;
        self.ada.pay_with(method).await;
        order
    }

    /// A renewing package at 10.00 a month with this allowance of `requests`.
    pub async fn metered(&self, allowance: Value, fields: Value) -> Value {
        let allowances = [with(json!({ "meter": "requests" }), allowance)];
        let service = self.admin.service(json!({ "kind": "api", "allowances": allowances })).await;
        let package = with(term("monthly", 12, "10.00", true), json!({ "service_ids": [id(&service)] }));
        self.admin.package(with(package, fields)).await
    }

    /// Ada buys a [`Self::metered`] package.
    pub async fn buy_metered(&self, included: &str, price: &str, ceiling: Option<&str>) -> Value {
        let package = self.metered(json!({ "included": included, "overage_price": price }), json!({})).await;
        self.ada.buy(&package, json!({ "spend_ceiling": ceiling })).await
    }

    pub async fn one_off(&self, prices: &[&str]) -> Value {
        let lines: Vec<_> =
            prices.iter().map(|price| json!({ "description": "Work", "unit_price": price })).collect();
        self.admin
            .post("/staff/invoices", json!({ "customer_id": self.ada.id, "lines": lines }))
            .await
            .expect(201)
    }

    pub async fn configure(&self, settings: Value) {
        self.admin.patch("/staff/settings", settings).await.expect(200);
    }

    pub async fn set_tax(&self, rate: &str, included: bool) {
        self.configure(json!({ "tax": { "default_rate": rate, "prices_include_tax": included } })).await;
    }

    pub async fn go_to(&self, date: &str) {
        self.server.set_clock(date).await;
    }

    /// The server is down until noon on `date`, so nothing runs on the days between.
    pub async fn switch_off_until(&mut self, date: &str) {
        self.server.kill().await;
        self.sql(&format!(
            "update installation set clock_stopped_at = '{date} 12:00Z', revision = revision + 1"
        ))
        .await;
        self.server.restart().await;
    }

    pub async fn run_billing(&self) {
        self.admin.act("/staff/billing-runs").await.expect(204);
    }

    /// From now on the gateway is asked about a pending payment only on request, or when the clock moves.
    pub async fn pause_reconciliation(&self) {
        self.sql(
            "create function unscheduled() returns trigger language plpgsql
            as 'begin new.check_at = null; return new; end';
            create trigger unscheduled before insert or update on payments
            for each row execute function unscheduled()",
        )
        .await;
    }

    pub async fn sql(&self, statements: &str) {
        sqlx::raw_sql(AssertSqlSafe(statements)).execute(self.server.pool()).await.expect(statements);
    }

    pub async fn me(&self) -> Value {
        self.ada.read("/me").await
    }

    pub async fn subscription(&self, order: &Value) -> Value {
        self.ada.read(&subscription_path(order)).await
    }

    /// Ada's nth invoice, from 0.
    pub async fn invoice(&self, index: usize) -> Value {
        self.ada.invoices().await.swap_remove(index)
    }

    /// The amounts that the gateway took, oldest first.
    pub async fn charged(&self) -> Vec<String> {
        column(&self.server.charges().await, "amount").into_iter().rev().map(String::from).collect()
    }

    /// The data of the events of one type, oldest first.
    pub async fn events(&self, kind: &str) -> Vec<Value> {
        let events = self.admin.list("/staff/events").await.into_iter().rev();
        events.filter(|event| event["type"] == kind).map(|event| event["data"].clone()).collect()
    }

    /// What is owed on each of Ada's invoices, oldest first.
    pub async fn balances(&self) -> Vec<String> {
        column(&self.ada.invoices().await, "balance").into_iter().map(String::from).collect()
    }

    pub async fn totals(&self) -> Vec<String> {
        column(&self.ada.invoices().await, "total").into_iter().map(String::from).collect()
    }

    pub async fn last_payment(&self) -> Value {
        self.ada.list("/payments").await.remove(0)
    }

    pub async fn order(&self, order: &Value) -> Value {
        self.ada.read(&format!("/orders/{}", id(order))).await
    }

    /// Ada orders a new package with these fields, and it is left unpaid.
    pub async fn place(&self, package: Value, method: &str) -> Value {
        self.ada
            .order(&self.admin.package(package).await, json!({ "payment_method": method }))
            .await
            .expect(201)
    }

    /// The newest mail's subject and text.
    pub async fn last_mail(&self) -> String {
        let mail = self.admin.list("/staff/mail").await.remove(0);
        format!("{}\n{}", text(&mail["subject"]), text(&mail["body"]))
    }

    /// The revenue report's figures for the month of `YYYY-MM`.
    pub async fn month(&self, month: &str) -> Value {
        let path = format!("/staff/reports/revenue?from={month}-01&to={month}-28");
        self.admin.read(&path).await["months"][0].clone()
    }

    pub async fn mails_about(&self, words: &str) -> usize {
        let mail = self.admin.list("/staff/mail").await;
        column(&mail, "subject").iter().filter(|subject| subject.contains(words)).count()
    }

    pub async fn attention(&self) -> Vec<Value> {
        self.admin.read("/staff/attention").await["items"].as_array().unwrap().clone()
    }

    /// Oldest first.
    pub async fn bills(&self) -> Vec<Value> {
        self.admin.list("/staff/overage-bills").await.into_iter().rev().collect()
    }
}
