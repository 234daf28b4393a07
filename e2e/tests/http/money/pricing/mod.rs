//! Changes of plan, coupons, trials, tiers, prepaid use and contracts.
//! Amounts have no tax unless a test sets one.

mod changes;
mod combined;
mod contracts;
mod coupons;
mod fees;
mod later_changes;
mod paid_changes;
mod prepaid;
mod price_moves;
mod remembering;
mod resizing;
mod tiers;
mod trials;
mod usage_changes;

use tariffa_e2e::{Client, Request, Value, column, id, json, text};

use super::{Scene, subscription_path, with};

/// The fields of a package that is billed monthly for a year, and renews. `term` adds to its term.
fn monthly(fee: &str, term: Value) -> Value {
    let plain = json!({ "months": 12, "monthly_fee": fee, "billing": "monthly", "renews": true });
    json!({ "terms": [with(plain, term)] })
}

/// A request to change to a package's first term.
fn to(package: &Value, when: &str) -> Value {
    json!({ "package_id": id(package), "term_id": id(&package["terms"][0]), "when": when })
}

fn lines(document: &Value) -> Vec<&str> {
    column(document["lines"].as_array().unwrap(), "amount")
}

trait Plans {
    /// Staff have no id.
    fn path(&self, order: &Value, rest: &str) -> String;
    fn quote_change(&self, order: &Value, request: Value) -> Request;
    fn change(&self, order: &Value, request: Value) -> Request;
    fn top_up(&self, order: &Value, amount: &str, method: &str) -> Request;
    fn quote(&self, package: &Value, fields: Value) -> Request;
}

impl Plans for Client {
    fn path(&self, order: &Value, rest: &str) -> String {
        format!("{}{}{rest}", if self.id.is_empty() { "/staff" } else { "" }, subscription_path(order))
    }

    fn quote_change(&self, order: &Value, request: Value) -> Request {
        self.post(&self.path(order, "/change-quotes"), request)
    }

    fn change(&self, order: &Value, request: Value) -> Request {
        self.post(&self.path(order, "/changes"), request)
    }

    fn top_up(&self, order: &Value, amount: &str, method: &str) -> Request {
        self.post(&self.path(order, "/top-ups"), json!({ "amount": amount, "payment_method": method }))
    }

    fn quote(&self, package: &Value, fields: Value) -> Request {
        self.post(
            "/quotes",
            with(json!({ "package_id": id(package), "term_id": id(&package["terms"][0]) }), fields),
        )
    }
}

impl Scene {
    async fn in_april() -> Self {
        Self::on("2027-04-01").await
    }

    async fn plan(&self, fee: &str) -> Value {
        self.admin.package(monthly(fee, json!({}))).await
    }

    async fn edit(&self, package: &Value, change: Value) -> Value {
        self.admin.patch(&format!("/staff/packages/{}", id(package)), change).await.expect(200)
    }

    /// Lets customers move between all of these.
    async fn link(&self, packages: &[&Value]) {
        for package in packages {
            let others: Vec<_> = packages.iter().map(|it| id(it)).filter(|it| *it != id(package)).collect();
            self.edit(package, json!({ "changes_to_ids": others })).await;
        }
    }

    async fn coupon(&self, coupon: Value) -> Value {
        self.admin.post("/staff/coupons", coupon).await.expect(201)
    }

    /// Makes the change, which must cost what its quote says. Returns the credit, charge and amount due.
    async fn change_now(&self, who: &Client, order: &Value, request: Value) -> [String; 3] {
        let figures = |it: &Value| ["credit", "charge", "due_now"].map(|field| text(&it[field]).to_owned());
        let quote = who.quote_change(order, request.clone()).await.expect(200);
        let change = who
            .change(order, with(request, json!({ "expected_due_now": quote["due_now"] })))
            .await
            .expect(201);
        assert_eq!((text(&change["status"]), figures(&change)), ("applied", figures(&quote)), "{change}");
        figures(&change)
    }

    /// Oldest first.
    async fn credited(&self) -> Vec<String> {
        column(&self.ada.list("/credit-notes").await, "total").into_iter().rev().map(String::from).collect()
    }

    async fn balance(&self, order: &Value) -> Value {
        self.ada.read(&self.ada.path(order, "/balance")).await["balance"].take()
    }

    async fn changes(&self, order: &Value) -> Vec<Value> {
        self.ada.list(&self.ada.path(order, "/changes")).await
    }
}
