//! Accounts, catalogue entries and orders. Each takes the fields that differ from a plain one.

use std::sync::atomic::{AtomicU32, Ordering};

use crate::{Client, Request, Value, json};

/// Of every account that the tests make.
pub const PASSWORD: &str = "sample password for tests";

/// The `id` of an answer.
#[track_caller]
pub fn id(thing: &Value) -> &str {
    let Some(id) = thing["id"].as_str() else { panic!("no id in {thing}") };
    id
}

impl Client {
    /// Registers `NAME` with `NAME@example.com`, and logs in.
    pub async fn register(&self, name: &str) -> Self {
        let account =
            json!({ "username": name, "email": format!("{name}@example.com"), "password": PASSWORD });
        let customer = self.post("/customers", account).await.expect(201);
        let mut client = self.log_in(name).await;
        client.id = id(&customer).into();
        client
    }

    pub async fn log_in(&self, name: &str) -> Self {
        self.open_session("/sessions", name).await
    }

    pub async fn log_in_as_staff(&self, name: &str) -> Self {
        self.open_session("/staff/sessions", name).await
    }

    async fn open_session(&self, path: &str, name: &str) -> Self {
        let session = self.post(path, json!({ "username": name, "password": PASSWORD })).await.expect(201);
        self.with_token(session["access_token"].as_str().expect("an access token"))
    }

    /// By default a fixed phone line.
    pub async fn service(&self, fields: Value) -> Value {
        let plain = json!({ "name": numbered("Service"), "kind": "fixed_phone" });
        self.post("/staff/services", merged(plain, fields)).await.expect(201)
    }

    pub async fn option(&self, name: &str, monthly_fee: &str) -> Value {
        self.post("/staff/options", json!({ "name": name, "monthly_fee": monthly_fee })).await.expect(201)
    }

    /// By default one new service, prepaid for 12 months at 20.00.
    pub async fn package(&self, fields: Value) -> Value {
        let plain =
            json!({ "name": numbered("Package"), "terms": [{ "months": 12, "monthly_fee": "20.00" }] });
        let mut package = merged(plain, fields);
        if package.get("service_ids").is_none() {
            package["service_ids"] = json!([id(&self.service(json!({})).await)]);
        }
        self.post("/staff/packages", package).await.expect(201)
    }

    /// By default the package's first term, from today, without options, paid with `sandbox_ok`.
    pub fn order(&self, package: &Value, fields: Value) -> Request {
        let plain = json!({
            "package_id": id(package),
            "term_id": id(&package["terms"][0]),
            "option_ids": [],
            "payment_method": "sandbox_ok",
        });
        self.post("/orders", merged(plain, fields))
    }

    /// An order that must end up paid.
    pub async fn buy(&self, package: &Value, fields: Value) -> Value {
        let order = self.order(package, fields).await.expect(201);
        assert_eq!(order["status"], "paid", "{order}");
        order
    }

    /// Uploads a file, and gives its import once that has ended.
    pub async fn import(&self, kind: &str, file: impl Into<Vec<u8>>) -> Value {
        let upload = self.act("/staff/imports").query("kind", kind).raw("application/octet-stream", file);
        let path = format!("/staff/imports/{}", id(&upload.await.expect(201)));
        let ended = async || Some(self.read(&path).await).filter(|it| it["status"] != "running");
        crate::eventually("the import ends", ended).await
    }

    pub fn pay_order(&self, order: &Value, payment_method: &str) -> Request {
        self.post(&format!("/orders/{}/payments", id(order)), json!({ "payment_method": payment_method }))
    }
}

/// A null in `fields` leaves that field out.
fn merged(mut plain: Value, fields: Value) -> Value {
    let (Value::Object(all), Value::Object(fields)) = (&mut plain, fields) else {
        panic!("expected objects")
    };
    all.extend(fields);
    all.retain(|_, value| !value.is_null());
    plain
}

fn numbered(kind: &str) -> String {
    static COUNT: AtomicU32 = AtomicU32::new(1);
    format!("{kind} {}", COUNT.fetch_add(1, Ordering::Relaxed))
}
