//! A shop that takes cards through a stand-in for Stripe.

use hmac::{Hmac, KeyInit, Mac};
use tariffa_e2e::*;

pub const WEBHOOK_SECRET: &str = "whsec_sample";

pub struct Shop {
    pub server: Server,
    pub admin: Client,
    pub stripe: Client,
    /// 20.00 each month.
    pub package: Value,
    _stand_in: Process,
}

pub fn signature(secret: &str, age_seconds: i64, body: &Value) -> String {
    let time = time::OffsetDateTime::now_utc().unix_timestamp() - age_seconds;
    let mac = Hmac::<sha2::Sha256>::new_from_slice(secret.as_bytes()).unwrap();
    format!("t={time},v1={}", hex::encode(mac.chain_update(format!("{time}.{body}")).finalize().into_bytes()))
}

pub fn event(kind: &str, object: &Value) -> Value {
    json!({ "id": "evt_sample", "type": kind, "data": { "object": object } })
}

/// Waits until the record at `path` has that status.
pub async fn becomes(client: &Client, path: &str, status: &str) -> Value {
    let probe = async || Some(client.read(path).await).filter(|found| found["status"] == status);
    eventually(&format!("{path} is {status}"), probe).await
}

impl Shop {
    pub async fn open() -> Self {
        Self::open_with("stripe_mock.py").await
    }

    /// On Monday 1 February 2027; 1 March is a Monday too.
    pub async fn open_with(stand_in: &str) -> Self {
        let (_stand_in, port) = serve_outside(stand_in).await;
        let url = format!("http://127.0.0.1:{port}");
        let launch = Launch::sandbox()
            .env("TARIFFA_STRIPE_BASE_URL", &url)
            .env("TARIFFA_STRIPE_SECRET_KEY", "sk_test_sample")
            .env("TARIFFA_STRIPE_WEBHOOK_SECRET", WEBHOOK_SECRET)
            .env("NO_PROXY", "127.0.0.1");
        let server = launch.start().await;
        server.set_clock("2027-02-01").await;
        let admin = server.admin().await;
        let package = monthly(&admin, "20.00").await;
        Self { server, admin, stripe: Client::new(&url).with_token("sk_test_sample"), package, _stand_in }
    }

    pub async fn order(&self, customer: &Client, method: &str) -> Value {
        customer.order(&self.package, json!({ "payment_method": method })).await.expect(201)
    }

    /// Submits the page at the `checkout_url` of `payment`. `answer` is what the bank says.
    pub async fn submit_page(&self, payment: &Value, number: &str, answer: &str) -> Reply {
        let page = text(&payment["checkout_url"]).rsplit('/').next().unwrap();
        let request = self.stripe.at_root(Method::POST, &format!("/pages/{page}"));
        request.query("number", number).query("answer", answer).await
    }

    /// Completes the page, comes back, and gives the payment.
    pub async fn complete(&self, customer: &Client, payment: &Value, number: &str) -> Value {
        self.submit_page(payment, number, "succeeded").await.expect(303);
        customer.act(&format!("/payments/{}/check", id(payment))).await.expect(200)
    }

    /// A new customer who has paid an order by card, and the id of that card at Stripe.
    pub async fn subscriber(&self, name: &str) -> (Client, String) {
        let customer = self.server.customer(name).await;
        let order = self.order(&customer, "card").await;
        assert_eq!(self.complete(&customer, &order["pending_payment"], "4242").await["status"], "succeeded");
        (customer, id(&self.latest("pm").await).to_owned())
    }

    async fn state(&self, part: &str) -> Vec<Value> {
        self.stripe.at_root(Method::GET, "/control").await.expect(200)[part].as_array().unwrap().clone()
    }

    /// The mock's objects whose ids have this prefix, oldest first.
    pub async fn objects(&self, prefix: &str) -> Vec<Value> {
        let all = self.state("objects").await.into_iter();
        all.filter(|object| id(object).starts_with(&format!("{prefix}_"))).collect()
    }

    pub async fn latest(&self, prefix: &str) -> Value {
        self.objects(prefix).await.pop().unwrap()
    }

    /// The amounts that Stripe took, in cents.
    pub async fn taken(&self) -> Vec<i64> {
        let paid = self.objects("pi").await.into_iter().filter(|intent| intent["status"] == "succeeded");
        paid.map(|intent| intent["amount"].as_i64().unwrap()).collect()
    }

    pub async fn wait_for_call(&self, step: &str, done: bool) {
        let call = json!({ "step": step, "done": done });
        eventually(&format!("Stripe has {call}"), async || {
            self.state("calls").await.contains(&call).then_some(())
        })
        .await;
    }

    pub async fn calls(&self, step: &str) -> usize {
        self.state("calls").await.iter().filter(|call| call["step"] == step).count()
    }

    pub async fn change(&self, object: &str, fields: Value) {
        self.stripe.at_root(Method::PATCH, &format!("/control/{object}")).json(&fields).await.expect(200);
    }

    pub async fn faults(&self, faults: Value) {
        self.stripe.at_root(Method::PUT, "/control/faults").json(&faults).await.expect(200);
    }

    pub fn post_event(&self, event: &Value, signature: &str) -> Request {
        self.server.guest().post("/stripe/events", event.clone()).header("Stripe-Signature", signature)
    }

    /// Sends a signed event, and waits until the server has acted on it.
    pub async fn tell(&self, kind: &str, object: &Value) {
        let event = event(kind, object);
        self.post_event(&event, &signature(WEBHOOK_SECRET, 0, &event)).await.expect(204);
        self.events_are_handled().await;
    }

    pub async fn events_are_handled(&self) {
        let waiting = "select 1 from jobs where kind = 'check_payment' and run_at is not null";
        let none = async || {
            sqlx::query(waiting).fetch_all(self.server.pool()).await.unwrap().is_empty().then_some(())
        };
        eventually("Stripe's events are handled", none).await;
    }

    /// Skips the real time that reconciliation would wait.
    pub async fn hurry(&self) {
        let hurry = sqlx::query("update payments set check_at = now() where check_at is not null");
        hurry.execute(self.server.pool()).await.unwrap();
    }

    pub async fn attention(&self) -> Vec<Value> {
        self.admin.read("/staff/attention").await["items"].as_array().unwrap().clone()
    }
}

pub async fn monthly(admin: &Client, fee: &str) -> Value {
    admin.package(json!({ "terms": [{ "months": 12, "monthly_fee": fee, "billing": "monthly" }] })).await
}

pub async fn newest(client: &Client, list: &str) -> Value {
    client.list(list).await.remove(0)
}

pub fn order_path(order: &Value) -> String {
    format!("/orders/{}", id(order))
}
