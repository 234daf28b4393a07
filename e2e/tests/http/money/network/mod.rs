//! RADIUS and calls.

mod accounting;
mod call_files;
mod calls;
mod freeradius;
mod live;
mod logins;
mod router;
mod simulation;

use tariffa_e2e::{Client, Launch, Request, Value, id, json};

use super::{Payer, Scene, Staff, subscription_path, term, with};

/// 10 January 2027 at midnight, in seconds. The clock stands at noon.
const MIDNIGHT: i64 = 1_799_539_200;
const NAS: &str = "192.0.2.1";

/// Ada has one subscription with the reference `ada`, since 1 January.
struct Line {
    scene: Scene,
    order: Value,
    service: Value,
    /// With the scopes `radius` and `usage`.
    key: Client,
}

impl std::ops::Deref for Line {
    type Target = Scene;

    fn deref(&self) -> &Scene {
        &self.scene
    }
}

fn gigabytes(included: u32, price: &str) -> Value {
    json!([{ "meter": "fixed_gb", "included": included, "overage_price": price }])
}

/// As `rlm_rest` posts it.
fn packet(attributes: Value) -> Value {
    let posted =
        |(name, value): (&String, &Value)| (name.clone(), json!({ "type": "any", "value": [value] }));
    attributes.as_object().unwrap().iter().filter(|(_, value)| !value.is_null()).map(posted).collect()
}

/// Of a session that began `start` seconds after [`MIDNIGHT`], and has downloaded `bytes` in `age` seconds.
fn record(kind: &str, session: &str, start: i64, age: i64, bytes: u64) -> Value {
    json!({
        "Acct-Status-Type": kind, "User-Name": "ada", "NAS-IP-Address": NAS, "Acct-Session-Id": session,
        "Event-Timestamp": MIDNIGHT + start + age, "Acct-Session-Time": age,
        "Acct-Output-Gigawords": bytes >> 32, "Acct-Output-Octets": bytes & 0xffff_ffff,
    })
}

impl Line {
    async fn open(launch: Launch, service: impl AsyncFnOnce(&Scene) -> Value, package: Value) -> Self {
        let scene = Scene::launch(launch, "2027-01-01").await;
        let service = scene.admin.service(service(&scene).await).await;
        let plain = with(term("monthly", 12, "10.00", true), json!({ "service_ids": [id(&service)] }));
        let order = scene.buy(with(plain, package)).await;
        let login = json!({ "reference": "ada", "network_password": "pw" });
        scene.admin.change_subscription(&order, login).await.expect(200);
        scene.go_to("2027-01-10T12:00:00Z").await;
        Self { key: scene.server.api_key(&["radius", "usage"]).await, scene, order, service }
    }

    /// At 50 and 10 Mbit/s, with 1 GB included and 1.00 for each further one.
    async fn internet(service: Value, package: Value) -> Self {
        let plain = json!({
            "kind": "fixed_internet", "download_kbps": 50_000, "upload_kbps": 10_000,
            "allowances": gigabytes(1, "1"),
        });
        Self::open(Launch::sandbox(), async |_| with(plain, service), package).await
    }

    /// In the United Kingdom.
    async fn phone(rates: Value, service: Value, package: Value) -> Self {
        let service = async |scene: &Scene| {
            let deck = json!({ "name": "Retail", "country_code": "GB", "rates": rates });
            let deck = scene.admin.post("/staff/rate-decks", deck).await.expect(201);
            with(json!({ "kind": "fixed_phone", "rate_deck_id": deck["id"] }), service)
        };
        Self::open(Launch::sandbox(), service, package).await
    }

    fn path(&self, rest: &str) -> String {
        subscription_path(&self.order) + rest
    }

    fn staff_path(&self, rest: &str) -> String {
        format!("/staff{}", self.path(rest))
    }

    async fn change(&self, change: Value) {
        self.admin.change_subscription(&self.order, change).await.expect(200);
    }

    async fn suspend(&self) {
        self.admin.post(&self.staff_path("/suspend"), json!({ "reason": "Abuse" })).await.expect(200);
    }

    async fn top_up(&self, amount: &str) {
        let top_up = json!({ "amount": amount, "payment_method": "sandbox_ok" });
        self.ada.post(&self.path("/top-ups"), top_up).await.expect(201);
    }

    async fn usage(&self) -> Value {
        self.ada.usage(&self.order).await
    }

    async fn used(&self) -> Value {
        self.usage().await["meters"][0]["used"].take()
    }

    fn log_in(&self) -> Request {
        self.key.post("/radius/authorize", packet(json!({ "User-Name": "ada" })))
    }

    async fn account(&self, record: Value) {
        self.key.post("/radius/accounting", packet(record)).await.expect(204);
    }

    /// Oldest first.
    async fn sessions(&self) -> Vec<Value> {
        self.admin.list("/staff/network-sessions").await.into_iter().rev().collect()
    }

    async fn call(&self, calls: &[Value]) -> Value {
        self.key.post("/usage/calls", json!({ "calls": calls })).await.expect(200)
    }

    fn deck_path(&self, rest: &str) -> String {
        format!("/staff/rate-decks/{}{rest}", self.service["rate_deck_id"].as_str().unwrap())
    }
}

fn call(id: &str, destination: &str, seconds: u32) -> Value {
    json!({ "id": id, "reference": "ada", "destination": destination, "seconds": seconds })
}

/// Leaves a session, a rated call and one that waits.
pub async fn surf_and_call(scene: &Scene) {
    let rates = json!([{ "prefix": "44", "price_per_minute": "0.10" }]);
    let deck = scene.admin.post("/staff/rate-decks", json!({ "name": "Retail", "rates": rates })).await;
    let phone = json!({ "kind": "fixed_phone", "rate_deck_id": deck.expect(201)["id"] });
    let phone = scene.admin.service(phone).await;
    let internet = scene.admin.service(json!({ "kind": "fixed_internet" })).await;
    let package = scene.admin.package(json!({ "service_ids": [id(&phone), id(&internet)] })).await;
    let order = scene.server.customer("surfer").await.buy(&package, json!({})).await;
    scene.admin.change_subscription(&order, json!({ "reference": "ada" })).await.expect(200);
    let key = scene.server.api_key(&["radius", "usage"]).await;
    let update = with(record("Interim-Update", "1", 0, 0, 1000), json!({ "Event-Timestamp": null }));
    key.post("/radius/accounting", packet(update)).await.expect(204);
    let calls = [call("rated", "+44 20 7946 0000", 60), call("waiting", "+1 202 555 0143", 60)];
    key.post("/usage/calls", json!({ "calls": calls })).await.expect(200);
}
