//! Counting events and rating them.

use tariffa_e2e::{Value, id, json};

use super::{Meter, Payer, Scene, Staff, assert_has, column, event, subscription_path, with};

#[tokio::test]
async fn overage_is_free_in_the_grace_months_and_billed_in_full_after_them() {
    let scene = Scene::on("2027-02-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let allowance = json!({ "included": "200000", "overage_price": "0.09" });
    let package = scene.metered(allowance, json!({ "overage_grace_months": 3 })).await;
    let order = scene.ada.buy(&package, json!({})).await;
    for (day, due) in [("2027-03-10", "0.00"), ("2027-04-30", "0.00"), ("2027-06-10", "45000.00")] {
        scene.go_to(day).await;
        key.report(&[event(&order, day, 700_000)]).await;
        assert_eq!(scene.ada.usage(&order).await["overage_amount"], due, "on {day}");
    }
    scene.go_to("2027-08-01").await;
    let [bill] = &scene.bills().await[..] else { panic!("expected one bill") };
    assert_has(bill, json!({ "status": "sent", "amount": "45000.00", "period_start": "2027-06-01" }));
    assert_eq!(bill["lines"][0]["overage_units"], "500000");
    let invoice = scene.ada.read(&format!("/invoices/{}", super::text(&bill["invoice_id"]))).await;
    assert_has(&invoice, json!({ "total": "45000.00", "status": "paid", "issued_on": "2027-07-01" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn tiny_events_are_rounded_once_and_a_batch_resent_after_a_crash_counts_once() {
    let mut scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let order = scene.buy_metered("0", "0.0004", None).await;
    let events: Vec<_> = (0..1001).map(|n| event(&order, &n.to_string(), 1)).collect();
    key.post("/usage/reports", json!({ "events": events })).await.expect_invalid("/events");
    assert_has(&key.report(&events[..1000]).await, json!({ "accepted": 1000, "duplicates": 0 }));
    scene.server.restart().await;
    assert_has(&key.report(&events[1..]).await, json!({ "accepted": 1, "duplicates": 999 }));
    assert_eq!(scene.ada.usage(&order).await["meters"][0]["used"], "1001");
    scene.go_to("2027-02-01").await;
    assert_eq!(column(&scene.bills().await, "amount"), ["0.40"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn late_usage_is_rated_against_its_own_period_and_billed_once() {
    let scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let order = scene.buy_metered("10", "1.00", None).await;
    let late = |id, quantity| with(event(&order, id, quantity), json!({ "at": "2027-01-20T10:00:00Z" }));
    key.report(&[event(&order, "january", 10)]).await;
    scene.go_to("2027-02-05").await;
    let before = scene.ada.invoices().await;
    key.report(&[late("late", 2), event(&order, "february", 3)]).await;
    let january = scene.ada.read(&format!("{}/usage?date=2027-01-31", subscription_path(&order))).await;
    let days = json!([{ "day": "2027-01-01", "used": "10" }, { "day": "2027-01-20", "used": "2" }]);
    assert_has(&january["meters"][0], json!({ "used": "12", "days": days }));
    assert_eq!(scene.ada.usage(&order).await["overage_amount"], "0.00");

    scene.go_to("2027-04-10").await;
    let [bill] = &scene.bills().await[..] else { panic!("expected one bill") };
    assert_has(bill, json!({ "amount": "2.00", "period_end": "2027-03-01" }));
    assert_eq!(bill["lines"][0]["period_start"], "2027-01-01");
    assert_eq!(scene.ada.invoices().await[..2], before);

    key.report(&[event(&order, "april", 15)]).await;
    scene.admin.end(&order).await.expect(200);
    scene.run_billing().await;
    key.report(&[late("later still", 1), event(&order, "on the last day", 3)]).await;
    scene.go_to("2027-08-01").await;
    assert_eq!(column(&scene.bills().await, "amount"), ["2.00", "5.00", "4.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_bad_event_is_named_and_does_not_take_its_batch_with_it() {
    let scene = Scene::on("2027-01-10").await;
    let key = scene.server.api_key(&["usage"]).await;
    let order = scene.buy_metered("10", "1.00", None).await;
    let faults = [
        (json!({ "quantity": "-1" }), "invalid_event"),
        (json!({ "reference": "also named" }), "invalid_event"),
        (json!({ "subscription_id": id(&order) }), "unknown_subscription"),
        (json!({ "meter": "sms" }), "unknown_meter"),
        (json!({ "at": "2027-01-09T23:59:59Z" }), "outside_subscription"),
        (json!({ "at": "2027-01-11T00:00:00Z" }), "in_future"),
        (json!({ "quantity": "999999999999999" }), "too_large"),
    ];
    let mut events = vec![event(&order, "good", 2), event(&order, "good", 5)];
    events.extend(faults.iter().map(|(fault, _)| with(event(&order, "bad", 1), fault.clone())));
    let result = key.report(&events).await;
    assert_has(&result, json!({ "accepted": 1, "duplicates": 1 }));
    assert_eq!(column(result["rejected"].as_array().unwrap(), "code"), faults.map(|(_, code)| code));
    assert_eq!(key.report(&[event(&order, "bad", 1)]).await["accepted"], 1, "a corrected event keeps its id");
    assert_eq!(scene.ada.usage(&order).await["meters"][0]["used"], "3");

    let other = scene.buy_metered("10", "1.00", None).await;
    assert_eq!(key.report(&[event(&other, "good", 1)]).await["accepted"], 1, "ids are per subscription");
    for caller in [scene.ada.clone(), scene.server.api_key(&["reports"]).await] {
        caller.post("/usage/reports", json!({ "events": [] })).await.expect(403);
    }
    scene.server.verify().await;
}

#[tokio::test]
async fn usage_named_by_domain_or_reference_goes_to_whoever_held_the_name_then() {
    let scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let allowances = json!([{ "meter": "requests", "included": "0", "overage_price": "1" }]);
    let api = scene.admin.service(json!({ "kind": "api", "allowances": allowances })).await;
    let domain = scene.admin.service(json!({ "kind": "domain" })).await;
    let package = scene.admin.package(json!({ "service_ids": [id(&api), id(&domain)] })).await;
    let hand_over = async |fields: Value| {
        let order = scene.ada.buy(&package, fields).await;
        let path = format!("/staff{}", subscription_path(&order));
        scene.admin.patch(&path, json!({ "reference": "line 7" })).await.expect(200);
        order
    };
    let never_started = hand_over(json!({ "start_date": "2027-01-20" })).await;
    scene.admin.end(&never_started).await.expect(200);
    let first = hand_over(json!({ "domain": "example.com" })).await;
    scene.go_to("2027-01-10").await;
    scene.admin.end(&first).await.expect(200);
    scene.go_to("2027-01-15").await;
    let second = hand_over(json!({ "domain": "example.com" })).await;
    scene.go_to("2027-01-20").await;

    let named = |quantity: u32, fields| {
        with(json!({ "id": quantity.to_string(), "meter": "requests", "quantity": quantity }), fields)
    };
    let then = "2027-01-05T00:00:00Z";
    let events = [
        named(1, json!({ "reference": "line 7", "at": then })),
        named(2, json!({ "domain": "example.com", "at": then })),
        named(10, json!({ "reference": "line 7" })),
        named(20, json!({ "domain": "Example.COM." })),
    ];
    assert_eq!(key.report(&events).await["accepted"], 4);
    assert_eq!(scene.ada.usage(&first).await["meters"][0]["used"], "3");
    assert_eq!(scene.ada.usage(&second).await["meters"][0]["used"], "30");
    scene.server.verify().await;
}
