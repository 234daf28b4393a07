//! Debts that are given up.

use tariffa_e2e::{Value, json};

use super::{Payer, Scene, Staff, assert_has, column, term};

#[tokio::test]
async fn a_written_off_debt_is_a_loss_that_nobody_is_chased_for_and_a_late_payment_makes_good() {
    let scene = Scene::on("2027-01-01").await;
    scene.set_tax("25", true).await;
    let order = scene.buy(term("prepaid", 24, "0.00", false)).await;
    scene.ada.pay_with("sandbox_decline").await;
    let invoice = scene.one_off(&["100.00"]).await;
    scene.admin.record_payment(&invoice, "20.00").await.expect(201);
    scene.go_to("2027-07-10").await;
    assert_has(&scene.me().await, json!({ "insolvent": true, "suspended_for_debt": true }));

    let expected =
        json!({ "status": "written_off", "balance": "0.00", "written_off": "80.00", "credited": "0.00" });
    assert_has(&scene.admin.write_off(&invoice).await.expect(200), expected);
    scene.admin.write_off(&invoice).await.expect_problem(409, "already_paid");
    assert_has(&scene.me().await, json!({ "insolvent": false, "outstanding": "0.00", "credit": "0.00" }));
    assert_eq!(scene.subscription(&order).await["status"], "active");
    assert_eq!(scene.attention().await, [] as [Value; 0]);
    assert_has(
        &scene.month("2027-07").await,
        json!({ "net": "0.00", "tax": "0.00", "written_off": "80.00" }),
    );
    assert!(scene.admin.get("/staff/exports/write-offs.csv").await.text().contains("2027-07,80.00"));
    scene.server.verify().await;

    scene.go_to("2027-08-10").await;
    assert_has(
        &scene.admin.record_payment(&invoice, "30.00").await.expect(201),
        json!({ "status": "written_off", "written_off": "50.00" }),
    );
    assert_has(
        &scene.admin.record_payment(&invoice, "55.00").await.expect(201),
        json!({ "status": "paid", "paid": "100.00" }),
    );
    assert_eq!(scene.me().await["credit"], "5.00");
    assert_has(&scene.month("2027-08").await, json!({ "collected": "85.00", "written_off": "-80.00" }));
    assert_eq!(scene.month("2027-07").await["written_off"], "80.00");
    assert_eq!(scene.ada.list("/me/statement").await[0]["balance"], "-5.00");
    scene.server.verify().await;
}

#[tokio::test]
async fn crediting_a_written_off_invoice_gives_no_money_that_was_never_paid() {
    let scene = Scene::on("2027-01-01").await;
    let invoice = scene.one_off(&["100.00"]).await;
    scene.admin.record_payment(&invoice, "20.00").await.expect(201);
    scene.admin.write_off(&invoice).await.expect(200);
    scene.admin.credit(&invoice, json!([{ "index": 0, "amount": "70.00" }])).await.expect(201);
    assert_eq!(scene.me().await["credit"], "0.00");
    scene.admin.credit(&invoice, Value::Null).await.expect(201);
    assert_eq!(scene.me().await["credit"], "20.00");
    assert_has(&scene.invoice(0).await, json!({ "status": "void", "written_off": "0.00" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn a_write_off_waits_for_a_pending_payment_and_can_be_undone() {
    let scene = Scene::on("2027-01-01").await;
    scene.pause_reconciliation().await;
    let invoice = scene.one_off(&["40.00"]).await;
    scene.admin.reinstate(&invoice).await.expect_problem(409, "not_written_off");
    scene.ada.pay_invoice(&invoice, "sandbox_timeout_unpaid").await.expect(201);
    scene.admin.write_off(&invoice).await.expect_problem(409, "payment_pending");

    scene.go_to("2027-01-02").await;
    for _ in 0..2 {
        scene.admin.write_off(&invoice).await.expect(200);
        scene.admin.record_on_account(&scene.ada, "15.00").await.expect(201);
        scene.admin.reinstate(&invoice).await.expect(200);
    }
    assert_has(
        &scene.invoice(0).await,
        json!({ "status": "open", "balance": "10.00", "written_off": "0.00" }),
    );
    let balances = ["10.00", "-15.00", "0.00", "25.00", "-15.00", "0.00", "40.00"];
    assert_eq!(column(&scene.ada.list("/me/statement").await, "balance"), balances);
    scene.server.verify().await;
}
