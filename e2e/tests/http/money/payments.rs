//! Every charge happens once.

use futures_util::future::join_all;
use tariffa_e2e::{Request, Value, eventually, id, json};

use super::{Meter, Payer, Scene, Staff, assert_has, column, event, term};

fn check(scene: &Scene, debt: &Value) -> Request {
    scene.admin.act(&format!("/staff/payments/{}/check", id(&debt["pending_payment"])))
}

#[tokio::test]
async fn twenty_clicks_on_two_nodes_do_not_charge_twice() {
    let scene = Scene::on("2027-01-01").await;
    let other = scene.server.second_node().await;
    let (package, ada) = (scene.admin.package(json!({})).await, [scene.ada.clone(), scene.ada.on(&other)]);

    let buy = |n: usize| ada[n % 2].order(&package, json!({})).idempotency_key("buy").into_future();
    let replies = join_all((0..20).map(buy)).await;
    let order = buy(0).await.expect(201);
    for reply in replies {
        assert!(reply.json["id"] == order["id"] || reply.json["code"] == "request_in_progress", "{reply:?}");
    }
    assert_eq!(scene.ada.list("/orders").await.len(), 1);
    assert_eq!(scene.charged().await, ["240.00"]);

    let rejected =
        scene.ada.order(&package, json!({ "payment_method": "sandbox_decline" })).await.expect(201);
    let pay = |n: usize| ada[n % 2].pay_order(&rejected, "sandbox_ok").idempotency_key(&n.to_string());
    let mut statuses: Vec<_> =
        join_all((0..20).map(|n| pay(n).into_future())).await.iter().map(|it| it.status).collect();
    statuses.sort();
    assert_eq!(statuses, [vec![201], vec![409; 19]].concat());
    assert_eq!(scene.charged().await, ["240.00", "240.00"]);
    assert_eq!(scene.ada.list("/subscriptions").await.len(), 2);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_lost_answer_is_neither_charged_again_nor_settled_twice() {
    let scene = Scene::on("2027-01-01").await;
    let other = scene.server.second_node().await;
    scene.pause_reconciliation().await;
    let package = scene.admin.package(json!({})).await;
    let order =
        scene.ada.order(&package, json!({ "payment_method": "sandbox_timeout_paid" })).await.expect(201);
    assert_eq!(order["status"], "pending");
    scene.ada.pay_order(&order, "sandbox_ok").await.expect_problem(409, "payment_pending");
    scene.ada.act(&format!("/orders/{}/cancel", id(&order))).await.expect_problem(409, "payment_pending");
    assert_eq!(scene.me().await["insolvent"], false);

    let path = format!("/staff/payments/{}/check", id(&order["pending_payment"]));
    let nodes = [scene.admin.clone(), scene.admin.on(&other)];
    for reply in join_all((0..10).map(|n| nodes[n % 2].act(&path).into_future())).await {
        assert_eq!(reply.expect(200)["status"], "succeeded");
    }
    assert_has(&scene.order(&order).await, json!({ "status": "paid", "failed_payments": 0 }));
    assert_has(&scene.me().await, json!({ "insolvent": false, "credit": "0.00" }));
    assert_eq!(scene.charged().await, ["240.00"]);
    assert_eq!(scene.ada.invoices().await.len(), 1);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_crash_between_the_charge_and_its_record_loses_no_payment() {
    let mut scene = Scene::on("2027-01-01").await;
    let package = scene.admin.package(json!({})).await;
    // Recording the charge needs an invoice number, so it stops at this lock.
    let mut lock = scene.server.pool().begin().await.unwrap();
    sqlx::query("select from document_counters for update").execute(&mut *lock).await.unwrap();
    let buying = tokio::spawn(scene.ada.order(&package, json!({})).try_send());
    eventually("the card is charged", async || scene.charged().await.pop()).await;
    scene.server.kill().await;
    assert!(buying.await.unwrap().is_err());
    lock.rollback().await.unwrap();

    scene.server.restart().await;
    eventually("the order is paid", async || scene.ada.list("/orders?status=paid").await.pop()).await;
    assert_eq!(scene.charged().await, ["240.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn neither_old_news_nor_a_persons_guess_overturns_a_payment() {
    let scene = Scene::on("2027-01-01").await;
    scene.pause_reconciliation().await;
    let package = scene.admin.package(json!({})).await;
    let resolve = |debt: &Value, moved: bool| {
        let path = format!("/staff/payments/{}/resolve", id(&debt["pending_payment"]));
        scene.admin.post(&path, json!({ "money_moved": moved, "reason": "Looked it up" }))
    };
    let first =
        scene.ada.order(&package, json!({ "payment_method": "sandbox_timeout_unpaid" })).await.expect(201);
    assert_eq!(resolve(&first, true).await.expect(200)["status"], "cancelled");
    assert_has(&scene.order(&first).await, json!({ "status": "waiting", "failed_payments": 0 }));

    let second = scene.ada.pay_order(&first, "sandbox_timeout_paid").await.expect(201);
    assert_eq!(resolve(&second, false).await.expect(200)["status"], "succeeded");
    assert_eq!(check(&scene, &first).await.expect(200)["status"], "cancelled");
    resolve(&first, false).await.expect_problem(409, "already_settled");
    assert_eq!(scene.order(&first).await["status"], "paid");

    scene.buy(term("prepaid", 12, "0.00", false)).await;
    assert_eq!(scene.ada.list("/payments").await.len(), 2, "a free order calls no gateway");
    assert_eq!(scene.charged().await, ["240.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_charge_pending_on_monday_that_fails_on_wednesday_is_not_forgotten() {
    let mut scene = Scene::on("2027-01-01").await;
    scene.subscribe("20.00", "sandbox_timeout_unpaid").await;
    scene.pause_reconciliation().await;
    scene.switch_off_until("2027-02-01").await;
    scene.run_billing().await;
    let invoice = scene.invoice(1).await;
    scene.ada.pay_invoice(&invoice, "sandbox_ok").await.expect_problem(409, "payment_pending");

    scene.switch_off_until("2027-02-03").await;
    check(&scene, &invoice).await.expect(200);
    let expected = json!({ "collection": "retrying", "charge_on": "2027-02-04", "failed_payments": 0 });
    assert_has(&scene.invoice(1).await, expected);
    scene.ada.pay_with("sandbox_ok").await;
    scene.go_to("2027-02-04").await;
    assert_eq!(scene.charged().await, ["20.00", "20.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_charge_that_crosses_a_transfer_is_kept_as_credit_and_shown_to_staff() {
    let scene = Scene::on("2027-01-01").await;
    scene.pause_reconciliation().await;
    let invoice = scene.one_off(&["50.00"]).await;
    let pending = scene.ada.pay_invoice(&invoice, "sandbox_timeout_paid").await.expect(201);
    scene.admin.record_payment(&invoice, "50.00").await.expect(201);
    check(&scene, &pending).await.expect(200);
    assert_has(&scene.invoice(0).await, json!({ "paid": "50.00", "pending_payment": null }));
    assert_eq!(scene.me().await["credit"], "50.00");
    assert_eq!(column(&scene.attention().await, "kind"), ["unresolved_payment"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn what_a_first_payment_leaves_unpaid_is_charged_to_the_card_that_it_saved() {
    let mut scene = Scene::on("2027-01-31").await;
    scene.pause_reconciliation().await;
    let package = scene.admin.package(term("calendar_month", 12, "31.00", false)).await;
    let order =
        scene.ada.order(&package, json!({ "payment_method": "sandbox_timeout_paid" })).await.expect(201);
    scene.switch_off_until("2027-02-01").await;
    scene.go_to("2027-02-01").await;
    assert_eq!(scene.order(&order).await["starts_on"], "2027-02-01");
    assert_has(&scene.invoice(0).await, json!({ "total": "31.00", "status": "paid" }));
    assert_eq!(scene.charged().await, ["1.00", "30.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn the_method_given_for_a_free_order_pays_for_its_extra_use() {
    let scene = Scene::on("2027-01-01").await;
    let allowance = json!({ "included": "0", "overage_price": "1.00" });
    let package = scene.metered(allowance, term("monthly", 12, "0.00", true)).await;
    let order = scene.ada.buy(&package, json!({})).await;
    assert!(scene.ada.list("/payments").await.is_empty());

    scene.server.api_key(&["usage"]).await.report(&[event(&order, "january", 7)]).await;
    scene.go_to("2027-02-01").await;
    assert_eq!(scene.charged().await, ["7.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn what_is_due_is_charged_to_a_new_card_with_a_fresh_set_of_tries() {
    let scene = Scene::on("2027-01-01").await;
    scene.subscribe("20.00", "sandbox_hard_decline").await;
    scene.go_to("2027-03-10").await;
    assert_has(&scene.invoice(1).await, json!({ "collection": "failed" }));

    scene.ada.pay_with("sandbox_decline").await;
    scene.run_billing().await;
    assert_has(&scene.invoice(1).await, json!({ "collection": "retrying", "charge_on": "2027-03-11" }));
    scene.go_to("2027-03-25").await;
    scene.buy(term("prepaid", 1, "5.00", false)).await;
    eventually("both are charged", async || (scene.me().await["outstanding"] == "0.00").then_some(())).await;
    assert_eq!(scene.charged().await, ["20.00", "5.00", "20.00", "20.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_payment_that_settles_late_does_not_undo_a_later_choice() {
    let scene = Scene::on("2027-01-01").await;
    scene.pause_reconciliation().await;
    let order = scene.place(term("monthly", 12, "20.00", true), "sandbox_timeout_paid").await;
    scene.ada.pay_with("bank_transfer").await;
    check(&scene, &order).await.expect(200);
    scene.go_to("2027-03-01").await;
    assert_eq!(scene.me().await["payment_method"], Value::Null);
    assert_eq!(scene.charged().await, ["20.00"]);
    scene.server.verify().await;
}
