//! Orders that are left unpaid: replacing them, cancelling them, and bounding them.

use tariffa_e2e::{Value, id, json};

use super::{Scene, Staff, assert_has, column, with};

fn declined() -> Value {
    json!({ "payment_method": "sandbox_decline" })
}

fn by_transfer() -> Value {
    json!({ "payment_method": "bank_transfer" })
}

async fn hosting(scene: &Scene, spaces: usize) -> Value {
    for number in 0..spaces {
        let space = json!({ "name": format!("web-{number}"), "space_type": "web", "size_gb": 10 });
        scene.admin.post("/staff/spaces", space).await.expect(201);
    }
    let space = scene.admin.service(json!({ "kind": "hosting", "size_gb": 10 })).await;
    let name = scene.admin.service(json!({ "kind": "domain" })).await;
    scene.admin.package(json!({ "service_ids": [id(&space), id(&name)] })).await
}

#[tokio::test]
async fn paying_a_replacement_cancels_the_rejected_orders_before_it_and_takes_their_stock() {
    let scene = Scene::on("2027-01-01").await;
    let package = hosting(&scene, 1).await;
    let instead_of = |order: &Value| json!({ "domain": "example.com", "replaces_order_id": order["id"] });
    let first =
        scene.ada.order(&package, with(declined(), json!({ "domain": "example.com" }))).await.expect(201);
    let stranger = scene.server.customer("bob").await;
    stranger.order(&package, instead_of(&first)).await.expect_invalid("/replaces_order_id");
    let second = scene.ada.order(&package, with(declined(), instead_of(&first))).await.expect(201);
    assert_eq!(scene.order(&first).await["status"], "rejected", "until its replacement is paid");

    let third = scene.ada.buy(&package, instead_of(&second)).await;
    assert_eq!(column(&scene.ada.list("/orders").await, "status"), ["paid", "cancelled", "cancelled"]);
    assert_has(&scene.me().await, json!({ "insolvent": false, "outstanding": "0.00" }));
    scene.ada.order(&package, instead_of(&third)).await.expect_invalid("/replaces_order_id");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_package_that_is_sold_once_is_not_got_twice_through_a_replacement() {
    let scene = Scene::on("2027-01-01").await;
    let package = scene.admin.package(json!({ "once_per_customer": true })).await;
    let first = scene.ada.order(&package, declined()).await.expect(201);
    let second = scene
        .ada
        .order(&package, with(declined(), json!({ "replaces_order_id": first["id"] })))
        .await
        .expect(201);
    scene.ada.pay_order(&first, "sandbox_ok").await.expect(201);
    scene.ada.pay_order(&second, "sandbox_ok").await.expect_problem(409, "once_per_customer");
    scene.ada.act(&format!("/orders/{}/cancel", id(&second))).await.expect(200);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_rejected_order_that_has_lost_its_domain_takes_another_name_or_is_cancelled() {
    let scene = Scene::on("2027-01-01").await;
    let (package, bob) = (hosting(&scene, 4).await, scene.server.customer("bob").await);
    let mut orders = Vec::new();
    for domain in ["one.example", "two.example"] {
        orders
            .push(scene.ada.order(&package, with(declined(), json!({ "domain": domain }))).await.expect(201));
    }
    let cancel = || scene.ada.act(&format!("/orders/{}/cancel", id(&orders[0])));
    scene.go_to("2027-01-09").await;
    cancel().await.expect_problem(409, "order_rejected");
    for domain in ["one.example", "two.example"] {
        bob.buy(&package, json!({ "domain": domain })).await;
    }

    assert_eq!(scene.order(&orders[0]).await["domain_taken"], true);
    scene.ada.pay_order(&orders[0], "sandbox_ok").await.expect_problem(409, "domain_taken");
    cancel().await.expect(200);
    assert_eq!(scene.admin.record_for_order(&orders[1], "240.00").await.expect(201)["status"], "rejected");
    assert!(scene.last_mail().await.contains("cannot start"));
    scene.ada.buy(&package, json!({ "domain": "three.example", "replaces_order_id": orders[1]["id"] })).await;
    assert_has(&scene.me().await, json!({ "insolvent": false, "credit": "0.00" }));
    assert_eq!(scene.charged().await.len(), 2, "the transfer paid for the replacement");
    scene.server.verify().await;
}

#[tokio::test]
async fn unpaid_orders_are_cancelled_with_age_only_once_that_is_set() {
    let scene = Scene::on("2027-01-01").await;
    let rejected = scene.place(json!({}), "sandbox_decline").await;
    scene.go_to("2027-06-01").await;
    let partly = scene.place(json!({}), "bank_transfer").await;
    scene.admin.record_for_order(&partly, "40.00").await.expect(201);
    assert_eq!(scene.order(&rejected).await["status"], "rejected");

    scene.configure(json!({ "cancel_unpaid_orders_after": "30 days" })).await;
    scene.go_to("2027-06-30").await;
    assert_eq!(column(&scene.ada.list("/orders").await, "status"), ["waiting", "cancelled"]);
    scene.go_to("2027-07-01").await;
    assert_has(
        &scene.me().await,
        json!({ "insolvent": false, "credit": "40.00", "reserved_credit": "0.00" }),
    );
    assert!(scene.last_mail().await.contains("40.00 EUR that you sent"));

    scene.configure(json!({ "cancel_unpaid_orders_after": null })).await;
    let kept = scene.place(json!({}), "bank_transfer").await;
    scene.go_to("2028-01-01").await;
    assert_eq!(scene.order(&kept).await["status"], "waiting");
    scene.server.verify().await;
}

#[tokio::test]
async fn one_customers_unpaid_orders_cannot_hold_all_the_stock() {
    let scene = Scene::on("2027-01-01").await;
    let package = hosting(&scene, 5).await;
    let mut statuses = Vec::new();
    for _ in 0..5 {
        statuses.push(scene.ada.order(&package, json!({ "payment_method": "bank_transfer" })).await.status);
    }
    assert_eq!(statuses, [201, 201, 201, 409, 409]);
    for _ in 0..4 {
        scene.ada.order(&package, declined()).await.expect(201);
    }
    assert_eq!(scene.admin.list("/staff/spaces?status=held").await.len(), 3);
    scene.server.customer("bob").await.buy(&package, json!({})).await;
    scene.ada.buy(&package, json!({})).await;

    scene
        .admin
        .patch("/staff/settings", json!({ "max_unpaid_orders": 0 }))
        .await
        .expect_invalid("/max_unpaid_orders");
    scene.configure(json!({ "max_unpaid_orders": 7 })).await;
    let plain = scene.admin.package(json!({})).await;
    scene.ada.order(&plain, declined()).await.expect_problem(409, "too_many_unpaid_orders");
    let rejected = scene.ada.list("/orders?status=rejected").await;
    scene.ada.buy(&plain, json!({ "replaces_order_id": rejected[0]["id"] })).await;
    scene.server.verify().await;
}

#[tokio::test]
async fn a_transfer_under_a_replaced_orders_reference_pays_its_replacement() {
    for (before, after) in [(Some("20.00"), "220.00"), (None, "240.00")] {
        let scene = Scene::on("2027-01-01").await;
        let package = hosting(&scene, 1).await;
        let fields = with(by_transfer(), json!({ "domain": "example.com" }));
        let first = scene.ada.order(&package, fields.clone()).await.expect(201);
        if let Some(amount) = before {
            scene.admin.record_for_order(&first, amount).await.expect(201);
        }
        let instead = with(fields, json!({ "replaces_order_id": first["id"] }));
        let second = scene.ada.order(&package, instead).await.expect(201);
        assert_has(
            &scene.order(&first).await,
            json!({ "replaced_by_order_id": second["id"], "domain_taken": false }),
        );

        scene.admin.record_for_order(&first, after).await.expect(201);
        assert_eq!(column(&scene.ada.list("/orders").await, "status"), ["paid", "cancelled"]);
        assert_has(&scene.me().await, json!({ "credit": "0.00", "outstanding": "0.00" }));
        scene.server.verify().await;
    }
}

#[tokio::test]
async fn money_on_the_account_points_to_the_order_that_waits() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.ada.order(&scene.admin.package(json!({})).await, by_transfer()).await.expect(201);
    let path = format!("/staff/customers/{}/payments", id(&scene.me().await));
    scene.admin.post(&path, json!({ "amount": "240.00" })).await.expect(201);
    let hint = format!("Order {} is not paid yet", order["reference"].as_str().unwrap());
    assert!(scene.last_mail().await.contains(&hint));
}

#[tokio::test]
async fn nobody_is_charged_more_than_they_saw_when_their_credit_has_gone() {
    let scene = Scene::on("2027-01-01").await;
    let (package, me) = (scene.admin.package(json!({})).await, scene.me().await);
    let path = format!("/staff/customers/{}/payments", id(&me));
    scene.admin.post(&path, json!({ "amount": "200.00" })).await.expect(201);
    let seen = json!({ "payment_method": "sandbox_ok", "expected_charge": "40.00" });
    scene.ada.order(&package, seen.clone()).await.expect(201);
    scene.ada.order(&package, seen.clone()).await.expect_problem(409, "charge_changed");

    let order = scene.ada.order(&package, by_transfer()).await.expect(201);
    scene.ada.put("/me/payment-method", json!({ "payment_method": "bank_transfer" })).await.expect(200);
    let lines = json!([{ "description": "Visit", "unit_price": "60.00" }]);
    let new = json!({ "customer_id": me["id"], "lines": lines });
    let invoice = scene.admin.post("/staff/invoices", new).await.expect(201);
    for debt in [format!("/orders/{}", id(&order)), format!("/invoices/{}", id(&invoice))] {
        scene.ada.post(&format!("{debt}/payments"), seen.clone()).await.expect_problem(409, "charge_changed");
    }
    assert_eq!(scene.charged().await.len(), 1);
    scene.server.verify().await;
}
