use futures_util::future::join_all;
use tariffa_e2e::{Value, assert_has, assert_says, column, eventually, id, json, text};

use super::{Line, call};
use crate::money::{Meter, Staff, term, with};

pub fn rates() -> Value {
    json!([
        { "prefix": "44", "group": "UK", "price_per_minute": "0.02", "first_seconds": 30, "step_seconds": 6 },
        { "prefix": "+447", "group": "UK mobile", "price_per_minute": "0.10" },
        {
            "prefix": "1", "price_per_minute": "0.12", "first_seconds": 60, "step_seconds": 1,
            "connect_fee": "0.05",
        },
        { "prefix": "short:999", "price_per_minute": "0" },
    ])
}

impl Line {
    /// Each call's number and cost, earliest first.
    pub async fn itemised(&self) -> Vec<String> {
        let file = self.ada.get(&self.path("/calls.csv")).await.text();
        let row =
            |row: &str| format!("{} {}", row.split(',').nth(2).unwrap(), row.rsplit(',').next().unwrap());
        file.lines().skip(1).map(|line| row(line).replace(['\'', '"'], "")).collect()
    }

    /// Oldest first.
    pub async fn waiting(&self) -> Vec<Value> {
        self.admin.list("/staff/waiting-calls").await.into_iter().rev().collect()
    }

    async fn limit(&self, destination: &str) -> Value {
        let request = json!({ "reference": "ada", "destination": destination });
        self.key.post("/usage/call-limits", request).await.expect(200)
    }
}

#[tokio::test]
async fn calls_count_once_at_their_longest_prefix_and_the_invoice_sums_them_by_group() {
    let line = Line::phone(rates(), json!({}), json!({})).await;
    let calls = [
        call("a", "+1 202 555 0143", 5),
        call("b", "0012025550143", 61),
        call("c", "12025550143", 0),
        call("d", "020 7946 0000", 31),
        call("e", "07700 900123", 61),
        call("f", "+44 (0)7700 900123", 61),
        call("g", "999", 300),
    ];
    let other = line.server.second_node().await;
    let racing = [line.key.clone(), line.key.on(&other), line.key.clone()]
        .map(|key| key.post("/usage/calls", json!({ "calls": calls })).into_future());
    let accepted =
        join_all(racing).await.iter().map(|it| it.expect(200)["accepted"].as_u64().unwrap()).sum::<u64>();
    assert_eq!(accepted, 7);
    let by_id = json!({ "subscription_id": line.order["subscription_id"], "reference": null });
    let bad = [with(calls[0].clone(), by_id), call("long", "999", 90_000), json!({ "id": "no number" })];
    let result = line.call(&bad).await;
    assert_eq!((&result["duplicates"], result["rejected"].as_array().unwrap().len()), (&json!(1), 2));
    let costs = [
        "+12025550143 0.17",
        "+12025550143 0.172",
        "+12025550143 0.00",
        "+442079460000 0.012",
        "+447700900123 0.20",
        "+447700900123 0.20",
        "999 0.00",
    ];
    assert_eq!(line.itemised().await, costs);
    assert_has(
        &line.usage().await,
        json!({ "overage_amount": "0.75", "call_charges": "0.75", "meters": [] }),
    );

    line.go_to("2027-02-02").await;
    line.call(&[with(call("late", "07700 900123", 600), json!({ "at": "2027-01-31T23:59:30Z" }))]).await;
    line.go_to("2027-03-01").await;
    let lines = async |index| {
        let lines = line.invoice(index).await["lines"].take();
        let shown = |it: &Value| {
            format!("{} {}", text(&it["description"]).split_once(": ").unwrap().1, text(&it["amount"]))
        };
        lines.as_array().unwrap().iter().map(shown).collect::<Vec<_>>()
    };
    let groups = [
        "calls to UK mobile (2 calls, 0:04:00) 0.40",
        "calls (3 calls, 0:07:01) 0.34",
        "calls to UK (1 call, 0:00:36) 0.01",
    ];
    assert_eq!(lines(2).await, groups);
    assert_eq!(lines(4).await, ["calls to UK mobile (1 call, 0:10:00) 1.00"]);
    line.server.verify().await;
}

#[tokio::test]
async fn a_version_holds_from_its_day_and_calls_that_are_rated_keep_their_price() {
    let line = Line::phone(rates(), json!({}), json!({})).await;
    let version = |day: &str, replaces_all: bool, prefix: &str, price: &str| {
        let rates = json!([{ "prefix": prefix, "price_per_minute": price }]);
        line.admin.post(
            &line.deck_path("/versions"),
            json!({ "starts_on": day, "replaces_all": replaces_all, "rates": rates }),
        )
    };
    let price = async |number: &str, day: &str| {
        let found =
            line.admin.get(&line.deck_path("/rate")).query("destination", number).query("date", day).await;
        found.expect(200)["rate"]["price_per_minute"].take()
    };
    line.call(&[call("a", "07700 900123", 60)]).await;
    version("2027-01-05", false, "447", "0.08").await.expect(201);
    let at = |id, time: &str| with(call(id, "07700 900123", 61), json!({ "at": time }));
    line.call(&[at("b", "2027-01-04T23:59:30Z"), at("c", "2027-01-05T00:00:00Z")]).await;
    assert_eq!(line.itemised().await, ["+447700900123 0.20", "+447700900123 0.16", "+447700900123 0.10"]);

    let deck = version("2027-02-01", true, "44", "0.03").await.expect(201);
    assert_eq!(
        [price("07700900123", "2027-01-31").await, price("07700900123", "2027-02-01").await],
        ["0.08", "0.03"]
    );
    assert_eq!(price("+12025550143", "2027-02-01").await, Value::Null);
    line.admin.delete(&format!("/staff/rate-versions/{}", id(&deck["versions"][0]))).await.expect(204);
    assert_eq!(price("+12025550143", "2027-02-01").await, "0.12");
    line.server.verify().await;
}

#[tokio::test]
async fn included_minutes_go_to_their_destinations_alone_and_the_rest_is_at_the_decks_price() {
    let mut rates = rates();
    rates[0]["uses_included_minutes"] = json!(true);
    rates[0]["step_seconds"] = json!(1);
    let minutes = json!({ "allowances": [{ "meter": "minutes", "included": 2, "overage_price": "9" }] });
    let line = Line::phone(rates, minutes, json!({})).await;
    let local = |id, seconds| call(id, "02079460000", seconds);
    line.call(&[
        call("a", "07700900123", 60),
        local("b", 31),
        local("c", 31),
        local("d", 88),
        local("e", 60),
    ])
    .await;
    let costs: Vec<_> = line.itemised().await.iter().map(|it| it[14..].to_owned()).collect();
    assert_eq!(costs, ["0.10", "0.00", "0.00", "0.01", "0.02"]);
    assert_eq!((line.used().await, &line.usage().await["overage_amount"]), (json!("2"), &json!("0.13")));
    assert_eq!(line.mails_about("100% of your 2 included minutes").await, 1);
    let smuggled = json!({ "id": "x", "reference": "ada", "meter": "calls:charges", "quantity": 1 });
    assert_eq!(line.key.report(&[smuggled]).await["accepted"], 0);
    line.server.verify().await;
}

#[tokio::test]
async fn a_call_without_a_rate_or_an_owner_waits_and_counts_once_when_it_has_both() {
    let line = Line::phone(rates(), json!({}), json!({})).await;
    let from = |id, caller: &str| with(call(id, "07700900123", 60), json!({ "reference": caller }));
    let calls = [
        call("a", "+61 491 570 006", 60),
        call("b", "79460000", 60),
        from("c", "201"),
        from("d", "202"),
        from("e", "020 7946 0001"),
    ];
    assert_has(&line.call(&calls).await, json!({ "accepted": 5, "waiting": 5 }));
    assert_has(&line.call(&calls).await, json!({ "accepted": 0, "duplicates": 5 }));
    let waiting = line.waiting().await;
    assert_eq!(column(&waiting, "reason"), ["no_rate", "no_rate", "no_owner", "no_owner", "no_owner"]);
    assert_eq!(line.attention().await[0]["summary"], "5 calls have no rate or no owner");

    let left = async |count: usize| {
        eventually("calls are rated", async || (line.waiting().await.len() == count).then_some(())).await
    };
    let version = json!({
        "rates": [{ "prefix": "61", "price_per_minute": "1" }, { "prefix": "7", "price_per_minute": "9" }],
    });
    line.admin.post(&line.deck_path("/versions"), version).await.expect(201);
    left(4).await;
    line.change(json!({ "reference": "+442079460001" })).await;
    left(3).await;
    let assign = json!({ "caller": "201", "subscription_id": line.order["subscription_id"] });
    assert_eq!(line.admin.post("/staff/waiting-calls/rate", assign).await.expect(200)["rated"], 1);
    let dismissal = json!({ "ids": [id(&waiting[1]), id(&waiting[3])], "reason": "Internal" });
    assert_eq!(line.admin.post("/staff/waiting-calls/dismiss", dismissal).await.expect(200)["count"], 2);
    assert_has(&line.call(&calls).await, json!({ "duplicates": 5 }));
    assert_eq!((line.attention().await, &line.usage().await["overage_amount"]), (vec![], &json!("1.20")));

    let after_all = json!({
        "ids": [id(&waiting[3]), id(&waiting[2])], "subscription_id": line.order["subscription_id"],
    });
    assert_eq!(line.admin.post("/staff/waiting-calls/rate", after_all).await.expect(200)["rated"], 1);
    line.server.verify().await;
}

#[tokio::test]
async fn a_switch_is_told_how_long_a_call_fits_under_the_ceiling_or_the_balance() {
    let line = Line::phone(rates(), json!({}), json!({})).await;
    assert_has(&line.limit("07700900123").await, json!({ "allowed": true, "max_seconds": 86_400 }));
    line.change(json!({ "spend_ceiling": "1.05" })).await;
    assert_eq!(
        [&line.limit("07700900123").await["max_seconds"], &line.limit("+12025550143").await["max_seconds"]],
        [600, 500]
    );
    assert_eq!(line.limit("+61491570006").await["reason"], "no_rate");
    line.call(&[call("a", "07700900123", 3600)]).await;
    assert_eq!(
        (&line.limit("07700900123").await["reason"], &line.limit("999").await["allowed"]),
        (&json!("spend_ceiling"), &json!(true))
    );
    line.suspend().await;
    assert_eq!(line.limit("999").await["reason"], "not_active");
    line.go_to("2027-02-01").await;
    assert_says(text(&line.invoice(2).await["lines"][0]["description"]), &["limited by your spend ceiling"]);
    assert_eq!(line.totals().await[2], "1.05");

    let line = Line::phone(rates(), json!({}), json!({ "usage_billing": "prepaid" })).await;
    assert_eq!(line.limit("07700900123").await["reason"], "insufficient_balance");
    line.top_up("1.00").await;
    line.call(&[call("a", "07700900123", 170)]).await;
    assert_eq!(
        (&line.limit("07700900123").await["max_seconds"], &line.usage().await["balance"]),
        (&json!(420), &json!("0.70"))
    );
    line.server.verify().await;
}

#[tokio::test]
async fn calls_are_billed_after_a_change_to_a_plan_without_a_phone_and_erasure_leaves_no_number() {
    let line = Line::phone(rates(), json!({}), json!({})).await;
    line.call(&[call("a", "07700900123", 600), call("b", "+61491570006", 60)]).await;
    let services =
        json!({ "service_ids": [id(&line.admin.service(json!({ "kind": "fixed_internet" })).await)] });
    let package = line.admin.package(with(term("monthly", 12, "10.00", true), services)).await;
    let change = json!({ "package_id": id(&package), "term_id": id(&package["terms"][0]), "when": "now" });
    line.admin.post(&line.staff_path("/changes"), change).await.expect(201);
    line.go_to("2027-02-01").await;
    assert_eq!(column(&line.bills().await, "amount"), ["1.00"]);
    assert_eq!(line.ada.read("/me/export").await["calls"][0]["destination"], "+447700900123");

    line.admin.end(&line.order).await.expect(200);
    let charge = line.ada.list("/payments").await.pop().unwrap();
    line.admin.refund(&charge, text(&line.me().await["credit"])).await.expect(201);
    line.admin.act(&format!("/staff/customers/{}/erasure", line.ada.id)).await.expect(204);
    let late = json!({
        "reference": null, "subscription_id": line.order["subscription_id"], "at": "2027-01-05T10:00:00Z",
    });
    assert_eq!(line.call(&[with(call("late", "07700900123", 60), late)]).await["accepted"], 1);
    let stored = format!("{:?}", line.server.database.contents().await);
    assert!(!stored.contains("7700900123") && !stored.contains("491570006"));
    line.server.verify().await;
}
