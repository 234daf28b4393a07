//! Orders that staff or another system place, and a customer's own terms.

use tariffa_e2e::{Client, Request, Value, assert_has, assert_says, id, json, text};

use super::{Plans, to};
use crate::{
    money::{Meter, Payer, Scene, Staff, event, with},
    pdf::text_of,
};

fn order_for(seller: &Client, customer: &str, package: &Value, fields: Value) -> Request {
    let order =
        json!({ "customer_id": customer, "package_id": id(package), "term_id": id(&package["terms"][0]) });
    seller.post("/staff/orders", with(order, fields))
}

#[tokio::test]
async fn a_contract_is_billed_at_its_own_prices_until_its_own_end() {
    let scene = Scene::in_april().await;
    let package = scene.metered(json!({ "included": 100, "overage_price": "0.10" }), json!({})).await;
    let allowances = json!([{ "meter": "requests", "included": 1000, "overage_price": "0.02" }]);
    let agreed = json!({
        "agreed": { "monthly_fee": "60.00", "allowances": allowances, "ends_on": "2027-06-16" },
        "payment_method": "sandbox_ok",
    });
    for seller in [scene.server.staff("finance").await, scene.server.api_key(&["sales"]).await] {
        order_for(&seller, &scene.ada.id, &package, agreed.clone()).await.expect(403);
    }
    let order =
        order_for(&scene.server.staff("sales").await, &scene.ada.id, &package, agreed).await.expect(201);
    assert_has(&order, json!({ "status": "paid", "total": "150.00", "ends_on": "2027-06-16" }));
    assert_says(text(&scene.admin.list("/staff/audit").await[0]["summary"]), &["own terms"]);
    scene.ada.change(&order, to(&package, "now")).await.expect_problem(409, "negotiated");

    scene.server.api_key(&["usage"]).await.report(&[event(&order, "use", 1100)]).await;
    scene.go_to("2027-07-01").await;
    assert_eq!(scene.totals().await, ["60.00", "60.00", "2.00", "30.00"]);
    assert_eq!(scene.subscription(&order).await["status"], "ended");
    scene.server.verify().await;
}

#[tokio::test]
async fn own_terms_change_as_a_plan_does_and_keep_what_is_not_named() {
    let scene = Scene::in_april().await;
    let package = scene.metered(json!({ "included": 100, "overage_price": "0.10" }), json!({})).await;
    let allowances = json!([{ "meter": "requests", "included": 1000, "overage_price": "0.02" }]);
    let agreed = json!({
        "agreed": { "allowances": allowances, "ends_on": "2027-05-01" }, "payment_method": "sandbox_ok",
    });
    let order = order_for(&scene.admin, &scene.ada.id, &package, agreed).await.expect(201);
    scene.go_to("2027-04-16").await;
    let renegotiate = |agreed| with(to(&package, "now"), json!({ "agreed": agreed }));
    scene
        .admin
        .change(&order, renegotiate(json!({ "ends_on": "2027-04-16" })))
        .await
        .expect_invalid("/agreed/ends_on");
    let unknown = json!({ "allowances": [{ "meter": "sms", "included": 1, "overage_price": 1 }] });
    scene.admin.change(&order, renegotiate(unknown)).await.expect_invalid("/agreed/allowances/0/meter");

    let longer = renegotiate(json!({ "monthly_fee": "8.00", "ends_on": "2028-06-01" }));
    assert_eq!(scene.change_now(&scene.admin, &order, longer).await, ["5.00", "4.00", "0.00"]);
    assert_eq!(scene.ada.usage(&order).await["meters"][0]["included"], "1000");
    scene.go_to("2028-07-01").await;
    assert_eq!(scene.totals().await[2..], ["8.00"; 13]);
    assert_has(&scene.subscription(&order).await, json!({ "status": "ended", "ends_on": "2028-06-01" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn only_staff_sell_an_unlisted_package() {
    let scene = Scene::in_april().await;
    let (listed, unlisted) =
        (scene.plan("10.00").await, scene.admin.package(json!({ "unlisted": true })).await);
    scene.link(&[&listed, &unlisted]).await;
    assert_eq!(scene.ada.list("/packages").await.len(), 1);
    scene.ada.get(&format!("/packages/{}", id(&unlisted))).await.expect(404);
    scene.ada.order(&unlisted, json!({})).await.expect_invalid("/package_id");
    let own = scene.ada.buy(&listed, json!({})).await;
    scene.ada.change(&own, to(&unlisted, "now")).await.expect_invalid("/package_id");
    let saved = json!({ "payment_method": "saved" });
    assert_eq!(order_for(&scene.admin, &scene.ada.id, &unlisted, saved).await.expect(201)["status"], "paid");
}

#[tokio::test]
async fn another_system_signs_a_customer_up_who_then_pays_a_pro_forma_invoice() {
    let scene = Scene::in_april().await;
    scene.set_tax("22", false).await;
    let (package, key) = (scene.plan("50.00").await, scene.server.api_key(&["sales"]).await);
    let customer = key
        .post("/staff/customers", json!({ "username": "bob", "email": "bob@example.com" }))
        .await
        .expect(201);
    order_for(&key, id(&package), &package, json!({})).await.expect_invalid("/customer_id");
    let place = async || {
        order_for(&key, id(&customer), &package, json!({})).idempotency_key("deal 7").await.expect(201)
    };
    let order = place().await;
    assert_eq!((&order["status"], &place().await["id"]), (&json!("waiting"), &order["id"]));

    let (mail, reference) = (scene.admin.list("/staff/mail").await.remove(0), text(&order["reference"]));
    assert_eq!(mail["order_id"], order["id"]);
    assert_says(text(&mail["body"]), &["Please transfer 61.00 EUR", reference]);
    let document = text_of(&key, &format!("/staff/orders/{}/pro-forma", id(&order))).await;
    assert_says(&document, &["Pro-forma invoice", reference, "61.00", "Tax at 22%", "not a tax invoice"]);
    assert!(scene.admin.list("/staff/invoices").await.is_empty());
    assert_eq!(scene.admin.record_for_order(&order, "61.00").await.expect(201)["status"], "paid");
    scene.server.verify().await;
}

#[tokio::test]
async fn nothing_is_ordered_for_an_erased_customer() {
    let scene = Scene::in_april().await;
    scene.admin.act(&format!("/staff/customers/{}/erasure", scene.ada.id)).await.expect(204);
    order_for(&scene.admin, &scene.ada.id, &scene.plan("10.00").await, json!({})).await.expect(409);
}

#[tokio::test]
async fn a_contract_that_is_paid_late_keeps_its_end_and_costs_less() {
    let scene = Scene::in_april().await;
    let (package, agreed) = (scene.plan("30.00").await, json!({ "agreed": { "ends_on": "2027-05-01" } }));
    let order = order_for(&scene.admin, &scene.ada.id, &package, agreed).await.expect(201);
    scene.go_to("2027-04-11").await;
    assert_has(
        &scene.admin.record_for_order(&order, "30.00").await.expect(201),
        json!({ "total": "20.00", "ends_on": "2027-05-01" }),
    );
    let (order, cheaper) = (scene.order(&order).await, json!({ "agreed": { "monthly_fee": 1 } }));
    scene
        .admin
        .change(&order, with(to(&package, "period_end"), cheaper))
        .await
        .expect_problem(409, "ends_first");
    scene.server.verify().await;
}
