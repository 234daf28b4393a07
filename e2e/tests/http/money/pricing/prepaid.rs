//! Use that is drawn from a balance.

use futures_util::future::join_all;
use tariffa_e2e::{Client, Value, assert_has, assert_says, column, json};

use super::{Plans, to};
use crate::money::{Meter, Payer, Scene, Staff, event};

/// Ada pays 10.00 a month, and 0.10 a unit from a balance of 5.00.
async fn topped_up() -> (Scene, Value, Client) {
    let scene = Scene::in_april().await;
    let package = scene
        .metered(json!({ "included": 0, "overage_price": "0.10" }), json!({ "usage_billing": "prepaid" }))
        .await;
    let (order, key) = (scene.ada.buy(&package, json!({})).await, scene.server.api_key(&["usage"]).await);
    assert_eq!(key.authorize(event(&order, "before any top-up", 1)).await["reason"], "insufficient_balance");
    assert_eq!(scene.ada.top_up(&order, "5.00", "sandbox_ok").await.expect(201)["status"], "paid");
    (scene, order, key)
}

#[tokio::test]
async fn use_is_drawn_once_and_not_charged_again() {
    let (scene, order, key) = topped_up().await;
    assert_has(&scene.invoice(1).await, json!({ "kind": "top_up", "total": "5.00", "status": "paid" }));
    assert_eq!(key.authorize(event(&order, "call", 30)).await["allowed"], true);
    assert_eq!(key.report(&[event(&order, "call", 30)]).await["duplicates"], 1);
    assert_eq!(scene.ada.usage(&order).await["balance"], "2.00");
    assert_eq!(key.authorize(event(&order, "too long", 21)).await["reason"], "insufficient_balance");
    assert_eq!(key.authorize(event(&order, "fits", 20)).await["allowed"], true);
    assert_eq!(scene.balance(&order).await, "0.00");
    assert_says(&scene.last_mail().await, &["balance is used up"]);
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.charged().await, ["10.00", "5.00", "10.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn racing_authorizations_on_two_nodes_never_overdraw() {
    let (scene, order, key) = topped_up().await;
    let other = scene.server.second_node().await;
    let keys = [key.on(&other), key];
    let answers = join_all(
        (0..60).map(|number| keys[number % 2].authorize(event(&order, &format!("call {number}"), 3))),
    )
    .await;
    assert_eq!(answers.iter().filter(|answer| answer["allowed"] == true).count(), 16);
    assert_eq!((scene.balance(&order).await, scene.mails_about("balance is low").await), (json!("0.20"), 1));
    assert_eq!(scene.events("balance.low").await.len(), 1);
    scene.server.verify().await;
}

#[tokio::test]
async fn reported_use_beyond_the_balance_is_billed_unless_a_top_up_covers_it_first() {
    let (scene, order, key) = topped_up().await;
    key.report(&[event(&order, "roaming", 120)]).await;
    assert_eq!(scene.balance(&order).await, "-7.00");
    scene.ada.top_up(&order, "3.00", "sandbox_ok").await.expect(201);
    scene.go_to("2027-05-01").await;
    assert_eq!(
        (column(&scene.bills().await, "amount"), scene.balance(&order).await),
        (vec!["4.00"], json!("0.00"))
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn a_top_up_counts_once_and_only_when_it_is_paid() {
    let (scene, order, _) = topped_up().await;
    scene.ada.top_up(&order, "0", "sandbox_ok").await.expect_invalid("/amount");
    assert_eq!(scene.ada.top_up(&order, "7.00", "sandbox_decline").await.expect(201)["status"], "failed");
    for _ in 0..2 {
        scene.ada.top_up(&order, "1.00", "sandbox_ok").idempotency_key("twice").await.expect(201);
    }
    assert_eq!(
        scene.ada.top_up(&order, "20.00", "bank_transfer").await.expect(201)["bank_transfer"]["amount"],
        "20.00"
    );
    assert_eq!(
        (scene.balance(&order).await, scene.me().await["outstanding"].take()),
        (json!("6.00"), json!("0.00"))
    );
    scene.admin.record_on_account(&scene.ada, "20.00").await.expect(201);
    assert_eq!(
        (scene.balance(&order).await, scene.me().await["credit"].take()),
        (json!("26.00"), json!("0.00"))
    );

    let in_arrears = scene.buy_metered("0", "0.10", None).await;
    scene.ada.top_up(&in_arrears, "1.00", "sandbox_ok").await.expect_problem(409, "not_prepaid");
    assert_eq!(scene.ada.usage(&in_arrears).await["balance"], Value::Null);
    scene.server.verify().await;
}

#[tokio::test]
async fn what_is_left_becomes_credit_with_its_tax() {
    let scene = Scene::in_april().await;
    scene.set_tax("20", false).await;
    let (allowance, key) =
        (json!({ "included": 0, "overage_price": "0.10" }), scene.server.api_key(&["usage"]).await);
    let prepaid = scene.metered(allowance.clone(), json!({ "usage_billing": "prepaid" })).await;
    let orders = [scene.ada.buy(&prepaid, json!({})).await, scene.ada.buy(&prepaid, json!({})).await];
    for order in &orders {
        assert_eq!(scene.ada.top_up(order, "5.00", "sandbox_ok").await.expect(201)["total"], "6.00");
        key.report(&[event(order, "use", 20)]).await;
    }
    scene.go_to("2027-04-16").await;
    scene.admin.end(&orders[0]).await.expect(200);
    scene.change_now(&scene.admin, &orders[1], to(&scene.metered(allowance, json!({})).await, "now")).await;
    assert_eq!(scene.credited().await, ["6.00", "3.60", "6.00", "3.60"]);
    scene.ada.top_up(&orders[0], "5.00", "sandbox_ok").await.expect_problem(409, "subscription_ended");
    scene.go_to("2027-06-01").await;
    assert!(scene.bills().await.is_empty());
    scene.server.verify().await;
}

#[tokio::test]
async fn a_mistaken_top_up_is_credited_as_far_as_it_is_unused() {
    let (scene, order, key) = topped_up().await;
    key.report(&[event(&order, "use", 20)]).await;
    let invoice = scene.invoice(1).await;
    assert_says(
        &scene.admin.credit(&invoice, Value::Null).await.expect_problem(409, "balance_used"),
        &["3.00 EUR"],
    );
    scene.admin.credit(&invoice, json!([{ "index": 0, "amount": "3.00" }])).await.expect(201);
    assert_eq!(
        (scene.balance(&order).await, scene.me().await["credit"].take()),
        (json!("0.00"), json!("3.00"))
    );
    scene.admin.reverse(&scene.last_payment().await, None).await.expect(201);
    assert_eq!(scene.balances().await, ["0.00", "2.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn automatic_top_ups_stop_at_the_monthly_cap_and_go_on_next_month() {
    let (scene, order, key) = topped_up().await;
    let path = scene.ada.path(&order, "/auto-top-up");
    scene
        .ada
        .put(&path, json!({ "below": 2, "amount": 4, "monthly_cap": 3 }))
        .await
        .expect_invalid("/monthly_cap");
    scene.ada.put(&path, json!({ "below": 2, "amount": 4, "monthly_cap": 9 })).await.expect(200);
    for (day, left) in [("2027-04-02", "5.00"), ("2027-04-03", "5.00"), ("2027-04-04", "1.00")] {
        assert_eq!(key.authorize(event(&order, day, 40)).await["allowed"], true);
        scene.go_to(day).await;
        assert_eq!(scene.balance(&order).await, left, "{day}");
    }
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.balance(&order).await, "5.00");

    scene.ada.pay_with("sandbox_decline").await;
    key.report(&[event(&order, "may", 40)]).await;
    scene.go_to("2027-05-20").await;
    assert_eq!(
        (scene.balance(&order).await, scene.mails_about("automatic top-up failed").await),
        (json!("1.00"), 1)
    );
    scene.ada.delete(&path).await.expect(204);
    let top_ups = scene.admin.list(&scene.admin.path(&order, "/top-ups")).await;
    assert_eq!(column(&top_ups, "status"), ["failed", "paid", "paid", "paid", "paid"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_balance_that_a_credit_note_lowers_is_topped_up_too() {
    let (scene, order, _) = topped_up().await;
    let automatic = json!({ "below": 2, "amount": 4, "monthly_cap": 9 });
    scene.ada.put(&scene.ada.path(&order, "/auto-top-up"), automatic).await.expect(200);
    scene.admin.credit(&scene.invoice(1).await, Value::Null).await.expect(201);
    scene.go_to("2027-04-02").await;
    assert_eq!(scene.balance(&order).await, "4.00");
    scene.server.verify().await;
}
