use std::time::{Duration, SystemTime};

use actix_web::http::header::HttpDate;
use tariffa_e2e::*;

use super::*;

struct Hooked {
    server: Server,
    admin: Client,
    receiver: Receiver,
    endpoint: Value,
}

impl Hooked {
    async fn start(event_types: Value) -> Self {
        let server = Launch::sandbox().env("TARIFFA_WEBHOOK_ALLOW", "127.0.0.1").start().await;
        server.set_clock("2027-01-01").await;
        let (admin, receiver) = (server.admin().await, Receiver::start());
        let new = json!({ "url": format!("{}/hooks", receiver.url), "event_types": event_types });
        let endpoint = admin.post("/staff/webhook-endpoints", new).await.expect(201);
        Self { server, admin, receiver, endpoint }
    }

    fn path(&self, rest: &str) -> String {
        format!("/staff/webhook-endpoints/{}{rest}", id(&self.endpoint))
    }

    async fn sell(&self, name: &str) {
        self.server.customer(name).await.buy(&self.admin.package(json!({})).await, json!({})).await;
    }

    /// Waits until there are `count` deliveries whose `field` is `value`, and gives the newest.
    async fn deliveries(&self, count: usize, field: &str, value: impl Into<Value>) -> Value {
        let value = value.into();
        let probe = async || {
            let mut all = self.admin.list("/staff/webhook-deliveries").await;
            all.retain(|delivery| delivery[field] == value);
            (all.len() == count).then(|| all.remove(0))
        };
        eventually(&format!("{count} deliveries have the {field} {value}"), probe).await
    }
}

async fn accepted_by_the_reference_verifier(secret: &Value, requests: &[Received]) -> Vec<bool> {
    let each =
        |request: &Received| json!({ "secret": secret, "headers": request.headers, "body": request.body });
    let input = Value::from_iter(requests.iter().map(each)).to_string();
    serde_json::from_str(&run(&mut outside("verify_webhooks.py"), &input).await.succeeded()).unwrap()
}

#[tokio::test]
async fn a_subscriptions_whole_life_is_announced_on_its_dates_and_signed() {
    let hooked = Hooked::start(json!([])).await;
    let Hooked { server, admin, receiver, endpoint } = &hooked;
    let (customer, option) = (server.customer("zoë").await, admin.option("Sample option", "1.00").await);
    let terms = json!([{ "months": 12, "monthly_fee": "20.00", "billing": "monthly" }]);
    let package = admin.package(json!({ "terms": terms, "option_ids": [id(&option)] })).await;
    let wish = json!({
        "payment_method": "sandbox_decline",
        "option_ids": [id(&option)],
        "start_date": "2027-01-10",
    });
    let order = customer.order(&package, wish).await.expect(201);
    for method in ["sandbox_decline", "sandbox_decline", "sandbox_ok"] {
        customer.pay_order(&order, method).await.expect(201);
    }
    customer.put("/me/payment-method", json!({ "payment_method": "bank_transfer" })).await.expect(200);
    server.set_clock("2027-08-20").await;
    for invoice in customer.list("/invoices").await.iter().filter(|invoice| invoice["status"] != "paid") {
        let pay = format!("/invoices/{}/payments", id(invoice));
        customer.post(&pay, json!({ "payment_method": "sandbox_ok" })).await.expect(201);
    }
    server.set_clock("2028-01-10").await;

    let feed = admin.list("/staff/events").await;
    hooked.deliveries(feed.len(), "status", "delivered").await;
    let mut requests = receiver.requests();
    assert_eq!(requests.len(), feed.len());
    assert!(
        requests
            .iter()
            .all(|sent| feed.contains(&sent.json) && sent.json["id"] == sent.headers["webhook-id"])
    );
    let days_of = |kind: &str| -> Vec<&str> {
        let events = feed.iter().filter(|event| event["type"] == kind);
        events.map(|event| &event["timestamp"].as_str().unwrap()[..10]).collect()
    };
    assert_eq!(days_of("order.rejected"), ["2027-01-01"; 3]);
    assert_eq!([days_of("alert.opened"), days_of("order.paid")], [["2027-01-01"]; 2]);
    for (change, day) in [
        ("activated", "2027-01-10"),
        ("suspended", "2027-08-10"),
        ("restored", "2027-08-20"),
        ("deactivated", "2028-01-10"),
    ] {
        assert_eq!(
            [days_of(&format!("service.{change}")), days_of(&format!("option.{change}"))],
            [[day]; 2],
            "{change}"
        );
    }

    let document = admin.read("/openapi.json").await;
    for event in &feed {
        let body = &document["webhooks"][event["type"].as_str().unwrap()]["post"]["requestBody"]["content"];
        let schema = body["application/json"]["schema"]["properties"]["data"]["$ref"].as_str().unwrap();
        let fields = |object: &Value| {
            object.as_object().unwrap().keys().cloned().collect::<std::collections::BTreeSet<_>>()
        };
        assert_eq!(
            fields(&event["data"]),
            fields(&document.pointer(&schema[1..]).unwrap()["properties"]),
            "{event}"
        );
    }

    requests[0].body.push(' ');
    let accepted = accepted_by_the_reference_verifier(&endpoint["secret"], &requests).await;
    assert_eq!(accepted, (0..feed.len()).map(|index| index > 0).collect::<Vec<_>>());
}

#[tokio::test]
async fn retries_end_and_what_failed_can_be_replayed() {
    let hooked = Hooked::start(json!(["order.paid"])).await;
    let Hooked { server, admin, receiver, .. } = &hooked;
    receiver.answer_with(503);
    receiver.ask_to_wait("600");
    hooked.sell("ada").await;
    let given_up = async || {
        hurry_jobs(server).await;
        admin.list("/staff/webhook-deliveries?status=failed").await.pop()
    };
    let delivery = eventually("the delivery is given up", given_up).await;
    assert_eq!((&delivery["attempts"], receiver.requests().len()), (&json!(11), 11));
    assert_mentions(&wait_for_attention(admin, "failed_deliveries").await["cause"], "503");

    receiver.answer_with(204);
    assert_eq!(admin.act(&hooked.path("/replay")).await.expect(200), json!({ "deliveries": 1 }));
    hooked.deliveries(1, "status", "delivered").await;
    assert_eq!(attention_item(admin, "failed_deliveries").await, None);

    admin.act(&format!("/staff/webhook-deliveries/{}/replay", id(&delivery))).await.expect(200);
    let requests = receiver.wait_for(13).await;
    assert!(requests.iter().all(|request| delivery["event_id"] == request.headers["webhook-id"]));
}

#[tokio::test]
async fn retry_after_lengthens_the_wait_up_to_an_hour() {
    let hooked = Hooked::start(json!(["order.paid"])).await;
    let Hooked { server, receiver, .. } = &hooked;
    // Notes each wait as it is set, and parks the job so that it is tried once.
    let note_waits = "create table waits (seconds float8);
        create function note_wait() returns trigger language plpgsql as $$ begin
            insert into waits values (extract(epoch from new.run_at - now()));
            new.run_at = now() + interval '1 year'; return new; end $$;
        create trigger note_wait before update of last_error on jobs
        for each row execute function note_wait()";
    server.database.execute(note_waits).await;
    let in_half_an_hour = HttpDate::from(SystemTime::now() + Duration::from_mins(30)).to_string();
    let usual = 0.0..6.0;
    for (number, (status, retry_after, expected)) in [
        (503, in_half_an_hour.as_str(), 1600.0..2160.0),
        (429, "600", 590.0..720.0),
        (429, "18446744073709551615", 3590.0..4320.0),
        (503, "Fri, 31 Dec 9999 23:59:59 GMT", 3590.0..4320.0),
        (503, "Sun, 06 Nov 1994 08:49:37 GMT", usual.clone()),
        (429, "0", usual.clone()),
        (500, "-1 or so", usual),
    ]
    .into_iter()
    .enumerate()
    {
        receiver.answer_with(status);
        receiver.ask_to_wait(retry_after);
        hooked.sell(&format!("customer{number}")).await;
        let noted = async || {
            sqlx::query_scalar("delete from waits returning seconds")
                .fetch_optional(server.pool())
                .await
                .unwrap()
        };
        let wait: f64 = eventually("the next try is planned", noted).await;
        assert!(expected.contains(&wait), "{retry_after} gave {wait}");
    }
    hooked.deliveries(7, "status", "pending").await;
}

#[tokio::test]
async fn a_rotated_secret_signs_beside_the_new_one_until_the_overlap_ends() {
    let hooked = Hooked::start(json!(["order.paid"])).await;
    let Hooked { server, admin, receiver, endpoint: first } = &hooked;
    let rotate = |body| admin.post(&hooked.path("/rotate-secret"), body);
    let next_delivery_suits = async |endpoints: &[&Value]| {
        let before = receiver.requests().len();
        hooked.sell(&format!("customer{before}")).await;
        let (requests, mut verdicts) = (receiver.wait_for(before + 1).await, Vec::new());
        for endpoint in endpoints {
            verdicts
                .extend(accepted_by_the_reference_verifier(&endpoint["secret"], &requests[before..]).await);
        }
        verdicts
    };

    rotate(json!({ "overlap_hours": 169 })).await.expect_invalid("/overlap_hours");
    let second = rotate(json!({})).await.expect(200);
    let in_a_day = sqlx::query_scalar("select $1::timestamptz - now() between '23:50' and '24:00'");
    let in_a_day: bool =
        in_a_day.bind(text(&second["previous_secret_expires_at"])).fetch_one(server.pool()).await.unwrap();
    assert!(in_a_day, "{second}");
    rotate(json!({})).await.expect_problem(409, "rotation_under_way");
    assert_eq!(admin.list("/staff/webhook-endpoints").await[0], second);
    assert_eq!(next_delivery_suits(&[first, &second]).await, [true, true]);

    server.database.execute("update webhook_endpoints set previous_secret_expires_at = now()").await;
    assert_eq!(admin.list("/staff/webhook-endpoints").await[0]["previous_secret_expires_at"], Value::Null);
    assert_eq!(next_delivery_suits(&[first, &second]).await, [false, true]);

    let third = rotate(json!({ "overlap_hours": 168 })).await.expect(200);
    let fourth = rotate(json!({ "overlap_hours": 0 })).await.expect(200);
    assert_eq!(fourth["previous_secret_expires_at"], Value::Null);
    assert_eq!(next_delivery_suits(&[&second, &third, &fourth]).await, [false, false, true]);

    let mut audit = admin.list("/staff/audit").await;
    audit.retain(|entry| entry["action"] == "webhook_endpoint.secret_rotated");
    assert_eq!(audit.len(), 3);
    assert!(!format!("{audit:?}").contains("whsec_"));
}

#[tokio::test]
async fn a_redirect_is_not_followed_and_gone_disables_the_endpoint() {
    let hooked = Hooked::start(json!(["order.paid"])).await;
    let Hooked { server, admin, receiver, .. } = &hooked;
    receiver.answer_with(307);
    hooked.sell("ada").await;
    hooked
        .deliveries(1, "last_error", "It answered 307 Temporary Redirect, and redirects are not followed.")
        .await;

    receiver.answer_with(410);
    admin.act(&hooked.path("/replay")).await.expect(200);
    hooked.deliveries(1, "status", "failed").await;
    assert_eq!(admin.list("/staff/webhook-endpoints").await[0]["disabled"], true);
    hooked.sell("bob").await;
    assert_eq!(hooked.deliveries(2, "status", "failed").await["attempts"], 0);
    admin.act(&hooked.path("/replay")).await.expect_problem(409, "endpoint_disabled");

    receiver.answer_with(200);
    admin.patch(&hooked.path(""), json!({ "disabled": false })).await.expect(200);
    admin.act(&hooked.path("/replay")).await.expect(200);
    hooked.deliveries(2, "status", "delivered").await;
    assert!(receiver.requests().iter().all(|request| request.path == "/hooks"));

    server.staff("finance").await.delete(&hooked.path("")).await.expect(403);
    admin.delete(&hooked.path("")).await.expect(204);
    assert!(admin.list("/staff/webhook-deliveries").await.is_empty());
    let audited = "select distinct action from audit_entries where action like 'webhook%' order by 1";
    let actions: Vec<String> = sqlx::query_scalar(audited).fetch_all(server.pool()).await.unwrap();
    assert_eq!(
        actions,
        ["created", "deleted", "replayed", "updated"].map(|verb| format!("webhook_endpoint.{verb}"))
    );
}

#[tokio::test]
async fn internal_addresses_are_refused_when_saved_and_again_when_called() {
    let mut hooked = Hooked::start(json!(["order.paid"])).await;
    let by_name = hooked.receiver.url.replace("127.0.0.1", "localhost");
    let new = json!({ "url": by_name, "event_types": ["order.paid"] });
    hooked.admin.post("/staff/webhook-endpoints", new).await.expect(201);
    hooked.sell("ada").await;
    hooked.deliveries(2, "status", "delivered").await;

    hooked.server.launch = Launch::sandbox().database(hooked.server.database.clone());
    hooked.server.restart().await;
    hooked.sell("bob").await;
    hooked
        .deliveries(
            2,
            "last_error",
            "The URL is an internal address, which TARIFFA_WEBHOOK_ALLOW does not allow.",
        )
        .await;
    assert_eq!(hooked.receiver.requests().len(), 2);

    for host in ["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"] {
        let url = json!({ "url": hooked.receiver.url.replace("127.0.0.1", host) });
        assert!(
            hooked
                .admin
                .post("/staff/webhook-endpoints", url.clone())
                .await
                .expect_invalid("/url")
                .contains("internal")
        );
        hooked.admin.patch(&hooked.path(""), url).await.expect_invalid("/url");
    }
    let with_login = hooked.receiver.url.replace("//", "//user:password@");
    for (url, complaint) in
        [("mailto:ada@example.com", "https://"), ("no url", "https://"), (&with_login, "login")]
    {
        let refusal = hooked.admin.post("/staff/webhook-endpoints", json!({ "url": url })).await;
        assert!(refusal.expect_invalid("/url").contains(complaint), "{refusal:?}");
    }
}
