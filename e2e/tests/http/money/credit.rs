//! Credit notes, payments by hand, credit and refunds.

use futures_util::future::join_all;
use tariffa_e2e::{Value, id, json};

use super::{Payer, Scene, Staff, assert_has, column, term};

#[tokio::test]
async fn credit_notes_in_pieces_never_add_up_to_more_or_less_than_the_invoice() {
    let scene = Scene::on("2027-01-01").await;
    scene.set_tax("22", false).await;
    let invoice = scene.one_off(&["10.03"; 3]).await;
    let credit = |lines| scene.admin.credit(&invoice, lines);
    credit(json!([{ "index": 0, "amount": "10.04" }])).await.expect_invalid("/lines/0/amount");
    credit(json!([{ "index": 3 }])).await.expect_invalid("/lines/0/index");
    credit(json!([{ "index": 1 }, { "index": 1 }])).await.expect_invalid("/lines/1/index");
    let mut notes = Vec::new();
    for index in 0..3 {
        notes.push(credit(json!([{ "index": index }])).await.expect(201));
    }
    assert_eq!(column(&notes, "total"), ["12.24", "12.23", "12.24"]);
    assert_has(&scene.invoice(0).await, json!({ "status": "void", "credited": "36.71", "total": "36.71" }));
    scene.ada.pay_invoice(&invoice, "sandbox_ok").await.expect_problem(409, "already_paid");

    let second = scene.one_off(&["5.00"]).await;
    let voidings = join_all((0..8).map(|_| scene.admin.credit(&second, Value::Null).into_future())).await;
    assert_eq!(voidings.iter().filter(|reply| reply.status == 201).count(), 1);
    assert_has(&scene.me().await, json!({ "credit": "0.00", "outstanding": "0.00" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn no_part_of_a_short_or_generous_transfer_is_lost() {
    let scene = Scene::on("2027-01-01").await;
    scene.subscribe("20.00", "bank_transfer").await;
    scene.go_to("2027-02-01").await;
    let february = scene.invoice(1).await;
    scene.admin.record_payment(&february, "0").await.expect_invalid("/amount");
    for _ in 0..2 {
        let partly =
            scene.admin.record_payment(&february, "12.00").idempotency_key("line 1").await.expect(201);
        assert_has(&partly, json!({ "status": "open", "balance": "8.00" }));
    }
    assert_eq!(scene.admin.record_payment(&february, "33.00").await.expect(201)["status"], "paid");
    assert_eq!(scene.me().await["credit"], "25.00");

    scene.ada.pay_with("sandbox_ok").await;
    scene.go_to("2027-04-01").await;
    assert_eq!(scene.charged().await, ["20.00", "15.00"]);
    let statement = scene.ada.list("/me/statement").await;
    let balances = ["0.00", "15.00", "-5.00", "-25.00", "8.00", "20.00", "0.00", "-20.00"];
    assert_eq!(column(&statement, "balance"), balances);
    scene.server.verify().await;
}

#[tokio::test]
async fn refunds_never_return_more_than_was_paid_and_credited() {
    let scene = Scene::on("2027-01-01").await;
    scene.buy(json!({})).await;
    let (invoice, payment) = (scene.invoice(0).await, scene.ada.list("/payments").await.remove(0));
    let path = format!("/staff/payments/{}/refunds", id(&payment));
    let refund = |amount: &str| scene.admin.post(&path, json!({ "amount": amount }));
    refund("1.00").await.expect_problem(409, "not_enough_credit");

    scene.admin.credit(&invoice, json!([{ "index": 0, "amount": "100.00" }])).await.expect(201);
    let racing = join_all((0..8).map(|_| refund("60.00").into_future())).await;
    assert_eq!(racing.iter().filter(|reply| reply.status == 201).count(), 1);
    assert_eq!(scene.me().await["credit"], "40.00");

    scene.admin.credit(&invoice, Value::Null).await.expect(201);
    scene.admin.record_payment(&invoice, "500.00").await.expect(201);
    refund("180.01").await.expect_invalid("/amount");
    assert_eq!(refund("180.00").await.expect(201)["status"], "succeeded");
    assert_has(&scene.server.charges().await[0], json!({ "amount": "240.00", "refunded": "240.00" }));
    assert_eq!(scene.ada.list("/me/statement").await[0]["balance"], "-500.00");
    scene.server.verify().await;
}

#[tokio::test]
async fn ending_early_credits_the_unused_days_once_and_bills_no_more() {
    let scene = Scene::on("2027-04-01").await;
    let running = scene.subscribe("30.00", "sandbox_ok").await;
    let package = scene.admin.package(term("prepaid", 12, "5.00", true)).await;
    let scheduled = scene.ada.buy(&package, json!({ "start_date": "2027-07-01" })).await;
    scene.go_to("2027-04-21").await;
    assert_has(
        &scene.admin.end(&running).await.expect(200),
        json!({ "status": "ended", "ends_on": "2027-04-21" }),
    );
    scene.admin.end(&running).await.expect_problem(409, "subscription_ended");
    scene.admin.end(&scheduled).await.expect(200);

    scene.go_to("2028-08-01").await;
    assert_eq!(column(&scene.ada.list("/credit-notes").await, "total"), ["60.00", "10.00"]);
    assert_eq!(column(&scene.ada.invoices().await, "status"), ["paid", "void"]);
    assert_eq!(scene.me().await["credit"], "70.00");
    assert_eq!(column(&scene.events("service.deactivated").await, "effective_on"), ["2027-04-21"]);
    scene.server.verify().await;
}
