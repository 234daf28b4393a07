//! Money that comes in parts, late, or for the wrong debt, and the credit that it leaves.

use tariffa_e2e::{Value, id, json};

use super::{Payer, Scene, Staff, assert_has, column, term};

fn a_year_at(monthly_fee: &str) -> Value {
    term("prepaid", 12, monthly_fee, false)
}

#[tokio::test]
async fn a_transfer_for_an_order_that_is_cancelled_or_paid_is_booked_as_credit() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.place(a_year_at("10.00"), "bank_transfer").await;
    scene.ada.act(&format!("/orders/{}/cancel", id(&order))).await.expect(200);
    scene.go_to("2027-01-02").await;
    assert_eq!(scene.admin.record_for_order(&order, "120.00").await.expect(201)["status"], "cancelled");
    assert!(scene.last_mail().await.contains("120.00 EUR of credit"));

    let booking = || scene.admin.record_on_account(&scene.ada, "5.00").idempotency_key("line 2");
    assert_has(
        &booking().await.expect(201),
        json!({ "status": "succeeded", "amount": "5.00", "channel": "manual" }),
    );
    booking().await.expect(201);
    scene.admin.record_on_account(&scene.ada, "0").await.expect_invalid("/amount");
    let paid = scene.buy(a_year_at("10.00")).await;
    scene.admin.record_for_order(&paid, "120.00").await.expect(201);

    assert_has(&scene.me().await, json!({ "credit": "125.00", "reserved_credit": "0.00" }));
    assert_eq!(scene.ada.list("/subscriptions").await.len(), 1);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_part_payment_is_kept_for_its_order_until_that_is_cancelled() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.place(a_year_at("10.00"), "bank_transfer").await;
    let partly = scene.admin.record_for_order(&order, "50.00").await.expect(201);
    assert_has(&partly, json!({ "status": "waiting", "due_now": "70.00", "received": "50.00" }));
    assert_eq!(partly["bank_transfer"]["amount"], "70.00");
    assert!(scene.last_mail().await.contains("70.00 EUR is still to be paid"));

    scene.one_off(&["30.00"]).await;
    scene.go_to("2027-01-20").await;
    assert_eq!(scene.balances().await, ["30.00"], "no invoice spends it");
    assert_eq!(scene.admin.record_for_order(&order, "70.00").await.expect(201)["status"], "paid");
    assert_eq!(scene.balances().await, ["30.00", "0.00"]);

    let (by_card, dropped) = (
        scene.place(a_year_at("10.00"), "bank_transfer").await,
        scene.place(a_year_at("10.00"), "bank_transfer").await,
    );
    for order in [&by_card, &dropped] {
        scene.admin.record_for_order(order, "45.00").await.expect(201);
    }
    assert_has(&scene.me().await, json!({ "credit": "90.00", "reserved_credit": "90.00" }));
    scene.server.verify().await;
    scene.ada.act(&format!("/orders/{}/cancel", id(&dropped))).await.expect(200);
    assert_eq!(scene.balances().await, ["0.00", "0.00"]);
    scene.ada.pay_order(&by_card, "sandbox_ok").await.expect(201);
    assert_eq!(scene.charged().await, ["60.00"], "120.00, less its own 45.00 and the 15.00 that was left");
    scene.server.verify().await;
}

#[tokio::test]
async fn credit_pays_the_oldest_debt_as_soon_as_either_appears() {
    let scene = Scene::on("2027-01-01").await;
    scene.one_off(&["25.00"]).await;
    let second = scene.one_off(&["45.00"]).await;
    scene.admin.record_payment(&second, "70.00").await.expect(201);
    assert_eq!(scene.balances().await, ["0.00", "0.00"]);

    let named =
        [scene.one_off(&["10.00"]).await, scene.one_off(&["20.00"]).await, scene.one_off(&["30.00"]).await];
    scene.admin.record_payment(&named[2], "30.00").await.expect(201);
    assert_eq!(scene.balances().await[2..], ["10.00", "20.00", "0.00"], "money goes to what it was sent for");
    scene.admin.record_on_account(&scene.ada, "15.00").await.expect(201);
    assert_eq!(scene.balances().await[2..], ["0.00", "15.00", "0.00"]);
    scene.admin.credit(&second, json!([{ "index": 0, "amount": "20.00" }])).await.expect(201);
    assert_eq!(scene.one_off(&["8.00"]).await["balance"], "3.00");
    assert_has(&scene.me().await, json!({ "credit": "0.00", "outstanding": "3.00" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn checkout_uses_credit_and_gives_it_back_if_the_payment_fails() {
    let scene = Scene::on("2027-01-01").await;
    scene.admin.record_on_account(&scene.ada, "120.00").await.expect(201);
    let package = scene.admin.package(a_year_at("15.00")).await;
    let choice = json!({ "package_id": id(&package), "term_id": id(&package["terms"][0]) });
    assert_has(
        &scene.ada.post("/quotes", choice).await.expect(200),
        json!({ "due_now": "180.00", "credit_applied": "120.00" }),
    );

    let order = scene.ada.order(&package, json!({ "payment_method": "sandbox_decline" })).await.expect(201);
    assert_eq!(scene.last_payment().await["amount"], "60.00");
    assert_has(&scene.me().await, json!({ "credit": "120.00", "reserved_credit": "0.00" }));
    let paid = scene.ada.pay_order(&order, "sandbox_ok").await.expect(201);
    assert_has(&paid, json!({ "status": "paid", "due_now": "60.00", "credit_applied": "120.00" }));
    assert_has(&scene.invoice(0).await, json!({ "total": "180.00", "status": "paid" }));

    scene.admin.record_on_account(&scene.ada, "200.00").await.expect(201);
    scene.ada.buy(&package, json!({ "payment_method": "bank_transfer" })).await;
    let waiting = scene.ada.order(&package, json!({ "payment_method": "bank_transfer" })).await.expect(201);
    assert_eq!(waiting["bank_transfer"]["amount"], "160.00");
    assert_eq!(scene.charged().await, ["60.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn money_on_account_pays_a_rejected_order_only_in_full_and_after_the_invoices() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.place(a_year_at("10.00"), "sandbox_decline").await;
    scene.one_off(&["30.00"]).await;
    scene.admin.record_on_account(&scene.ada, "120.00").await.expect(201);
    assert_has(&scene.me().await, json!({ "credit": "90.00", "insolvent": true }));
    scene.admin.record_on_account(&scene.ada, "30.00").await.expect(201);
    assert_eq!(scene.order(&order).await["status"], "paid");
    assert_has(&scene.me().await, json!({ "credit": "0.00", "insolvent": false }));
    scene.server.verify().await;
}

#[tokio::test]
async fn the_amount_that_a_transfer_was_asked_for_pays_the_order_whenever_it_comes() {
    let scene = Scene::on("2027-01-10").await;
    let by_days = || term("calendar_month", 12, "31.00", false);
    let cheaper = scene.place(by_days(), "bank_transfer").await;
    scene.go_to("2027-01-14").await;
    assert_eq!(scene.order(&cheaper).await["bank_transfer"]["amount"], "22.00");
    assert_eq!(scene.admin.record_for_order(&cheaper, "22.00").await.expect(201)["status"], "paid");
    assert_eq!(scene.me().await["credit"], "4.00");
    scene.go_to("2027-02-27").await;
    scene.admin.record_on_account(&scene.ada, "27.00").await.expect(201);
    assert_eq!(scene.balances().await, ["0.00", "0.00"]);

    let bob = scene.server.customer("bob").await;
    let package = scene.admin.package(by_days()).await;
    let dearer = bob.order(&package, json!({ "payment_method": "bank_transfer" })).await.expect(201);
    scene.go_to("2027-03-02").await;
    let again = bob.pay_order(&dearer, "bank_transfer").await.expect(201);
    assert_eq!(
        (&dearer["bank_transfer"]["amount"], &again["bank_transfer"]["amount"]),
        (&json!("2.21"), &json!("2.21"))
    );
    assert_eq!(scene.admin.record_for_order(&dearer, "2.21").await.expect(201)["status"], "paid");
    assert_has(
        &bob.invoices().await[0],
        json!({ "total": "30.00", "balance": "27.79", "chased_from": "2027-04-01" }),
    );
    scene.go_to("2027-04-14").await;
    let mail = scene.admin.list(&format!("/staff/mail?customer_id={}", bob.id)).await;
    assert!(!column(&mail, "subject").concat().contains("Reminder"), "it is due with the next invoice");
    scene.server.verify().await;
}
