//! Undoing payments.

use futures_util::future::join_all;
use tariffa_e2e::{Value, json};

use super::{Payer, Scene, Staff, assert_has, column, term};

#[tokio::test]
async fn a_mistyped_transfer_is_reversed_and_the_right_one_entered() {
    let scene = Scene::on("2027-01-01").await;
    let invoice = scene.one_off(&["8.00"]).await;
    scene.admin.record_payment(&invoice, "80.00").await.expect(201);
    let mistyped = scene.last_payment().await;
    scene.one_off(&["30.00"]).await;

    scene.go_to("2027-02-03").await;
    let reversal = || scene.admin.reverse(&mistyped, None).idempotency_key("undo");
    let expected =
        json!({ "kind": "reversal", "amount": "80.00", "reversal_of": mistyped["id"], "note": "Mistyped" });
    assert_has(&reversal().await.expect(201), expected);
    reversal().await.expect(201);
    scene.admin.reverse(&mistyped, None).await.expect_problem(409, "not_reversible");
    assert_eq!(scene.balances().await, ["8.00", "30.00"]);
    assert_has(&scene.invoice(0).await, json!({ "status": "open", "paid_on": null, "charge_on": null }));
    assert!(scene.last_mail().await.contains("INV-000002 has 30.00 EUR still to be paid"));
    assert_eq!(scene.events("invoice.reopened").await.len(), 2);

    scene.admin.record_payment(&invoice, "8.00").await.expect(201);
    assert_has(&scene.me().await, json!({ "credit": "0.00", "outstanding": "30.00" }));
    let statement = scene.admin.list(&format!("/staff/customers/{}/statement", scene.ada.id)).await;
    assert_eq!(column(&statement, "balance"), ["30.00", "38.00", "-42.00", "-72.00", "8.00"]);
    assert_has(&statement[1], json!({ "kind": "reversal", "reason": "Mistyped" }));
    assert_eq!(scene.ada.list("/me/statement").await[1]["reason"], Value::Null);
    assert_eq!(
        [&scene.month("2027-01").await["collected"], &scene.month("2027-02").await["collected"]],
        ["80.00", "-72.00"]
    );
    let audit = scene.admin.list("/staff/audit").await;
    assert!(column(&audit, "summary").contains(&"Reversed 80.00 EUR of a payment: Mistyped"));
    scene.server.verify().await;
}

#[tokio::test]
async fn a_reversal_reopens_what_that_money_paid_and_nothing_else() {
    let scene = Scene::on("2027-01-01").await;
    let mut payments = Vec::new();
    for (first, second, sum) in [("25.00", "45.00", "70.00"), ("10.00", "20.00", "30.00")] {
        scene.one_off(&[first]).await;
        scene.one_off(&[second]).await;
        payments.push(scene.admin.record_on_account(&scene.ada, sum).await.expect(201));
    }
    scene.admin.record_payment(&scene.invoice(0).await, "25.00").await.expect(201);
    let twice = scene.last_payment().await;
    scene.one_off(&["25.00"]).await;

    scene.admin.reverse(&twice, None).await.expect(201);
    assert_eq!(
        scene.balances().await,
        ["0.00", "0.00", "0.00", "0.00", "25.00"],
        "its own invoice had not needed it"
    );
    scene.admin.reverse(&payments[0], Some("50.00")).await.expect(201);
    assert_eq!(
        scene.balances().await,
        ["5.00", "45.00", "0.00", "0.00", "25.00"],
        "what it paid last goes first"
    );
    for amount in ["20.01", "0"] {
        scene.admin.reverse(&payments[0], Some(amount)).await.expect_invalid("/amount");
    }
    let racing =
        join_all((0..6).map(|_| scene.admin.reverse(&payments[0], Some("15.00")).into_future())).await;
    assert_eq!(racing.iter().filter(|reply| reply.status == 201).count(), 1);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_reversed_part_payment_is_missing_from_its_order_again() {
    let scene = Scene::on("2027-01-01").await;
    scene.buy(term("prepaid", 1, "20.00", false)).await;
    let order = scene.place(term("prepaid", 12, "10.00", false), "bank_transfer").await;
    scene.admin.record_for_order(&order, "50.00").await.expect(201);
    let reversal = scene.admin.reverse(&scene.last_payment().await, Some("45.00")).await.expect(201);
    assert_eq!(scene.order(&order).await["bank_transfer"]["amount"], "115.00");
    assert_eq!(scene.balances().await, ["0.00"]);

    scene.admin.record_for_order(&order, "70.00").await.expect(201);
    assert_eq!(scene.admin.reverse(&reversal, None).await.expect(201)["kind"], "reinstatement");
    assert_eq!(scene.order(&order).await["status"], "paid");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_wrong_refund_or_reversal_is_undone_too_and_no_money_leaves_twice() {
    let scene = Scene::on("2027-01-01").await;
    let payment = scene.admin.record_on_account(&scene.ada, "100.00").await.expect(201);
    let refund = scene.admin.refund(&payment, "60.00").await.expect(201);
    scene.admin.reverse(&payment, Some("40.01")).await.expect_invalid("/amount");
    let reinstatement = scene.admin.reverse(&refund, Some("54.00")).await.expect(201);
    scene.admin.reverse(&reinstatement, None).await.expect_problem(409, "not_reversible");
    assert_eq!(scene.me().await["credit"], "94.00");

    let reversal = scene.admin.reverse(&payment, None).await.expect(201);
    assert_eq!(reversal["amount"], "94.00");
    scene.admin.record_on_account(&scene.ada, "50.00").await.expect(201);
    scene.admin.refund(&payment, "1.00").await.expect_invalid("/amount");
    scene.admin.reverse(&reversal, None).await.expect(201);
    assert_eq!(scene.me().await["credit"], "144.00");

    scene.place(term("prepaid", 12, "100.00", false), "sandbox_decline").await;
    scene.admin.reverse(&scene.last_payment().await, None).await.expect_problem(409, "not_reversible");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_reopened_invoice_suspends_at_once_only_if_it_had_done_so_before() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.buy(term("prepaid", 24, "10.00", false)).await;
    let card = scene.last_payment().await;
    scene.ada.pay_with("bank_transfer").await;
    let debt = scene.one_off(&["10.00"]).await;
    scene.go_to("2027-07-05").await;
    let status = async || scene.subscription(&order).await["status"].clone();

    scene.admin.record_payment(&debt, "10.00").await.expect(201);
    assert_eq!(status().await, "active");
    scene.admin.reverse(&scene.last_payment().await, None).await.expect(201);
    assert_eq!(status().await, "suspended");
    scene.admin.record_payment(&debt, "10.00").await.expect(201);

    scene.go_to("2028-02-01").await;
    scene.admin.reverse(&card, None).await.expect(201);
    assert_has(&scene.invoice(0).await, json!({ "status": "overdue", "archived": false }));
    scene.go_to("2028-02-14").await;
    assert_eq!(status().await, "active");
    scene.go_to("2028-02-15").await;
    assert_eq!(status().await, "suspended");
    scene.server.verify().await;
}
