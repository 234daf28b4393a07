//! Retries, reminders, suspension and restoration.

use tariffa_e2e::{Value, id, json};

use super::{Payer, Scene, Staff, assert_has, column, subscription_path};

#[tokio::test]
async fn a_declined_charge_is_retried_three_times_and_then_put_before_a_person() {
    let scene = Scene::on("2027-01-01").await;
    scene.subscribe("20.00", "sandbox_decline").await;
    for (today, failures, next) in [("02-01", 1, "02-02"), ("02-03", 2, "02-04"), ("02-07", 3, "02-08")] {
        scene.go_to(&format!("2027-{today}")).await;
        let expected = json!({
            "collection": "retrying",
            "failed_payments": failures,
            "charge_on": format!("2027-{next}"),
        });
        assert_has(&scene.invoice(1).await, expected);
    }
    scene.go_to("2027-02-28").await;
    let invoice = scene.invoice(1).await;
    assert_has(&invoice, json!({ "collection": "failed", "failed_payments": 4, "charge_on": null }));
    assert_eq!(column(&scene.attention().await, "kind"), ["collection_failed"]);
    assert_eq!(column(&scene.admin.list("/staff/alerts?status=open").await, "outstanding"), ["20.00"]);

    scene.ada.pay_with("sandbox_ok").await;
    scene.run_billing().await;
    assert_has(&scene.invoice(1).await, json!({ "status": "paid", "collection": null }));
    scene
        .admin
        .act(&format!("/staff/invoices/{}/collect", id(&invoice)))
        .await
        .expect_problem(409, "already_paid");
    assert!(scene.attention().await.is_empty());
    assert_eq!(scene.me().await["insolvent"], false);

    scene.ada.pay_with("sandbox_hard_decline").await;
    scene.go_to("2027-03-20").await;
    assert_has(&scene.invoice(2).await, json!({ "collection": "failed", "failed_payments": 1 }));
    scene.go_to("2027-04-20").await;
    assert_has(&scene.invoice(3).await, json!({ "status": "open", "failed_payments": 0 }));
    scene.server.verify().await;
}

#[tokio::test]
async fn services_are_suspended_on_the_day_and_restored_as_soon_as_the_debt_is_settled() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.subscribe("20.00", "bank_transfer").await;
    let stages = [
        ("2027-03-31", "open", "active"),
        ("2027-04-01", "overdue", "active"),
        ("2027-07-31", "overdue", "active"),
        ("2027-08-01", "overdue", "suspended"),
    ];
    for (today, invoice, subscription) in stages {
        scene.go_to(today).await;
        assert_eq!(scene.invoice(1).await["status"], invoice, "on {today}");
        assert_eq!(scene.subscription(&order).await["status"], subscription, "on {today}");
    }
    scene.admin.record_payment(&scene.invoice(1).await, "19.99").await.expect(201);
    assert_eq!(scene.me().await["suspended_for_debt"], true);
    scene.ada.pay_invoice(&scene.invoice(1).await, "sandbox_ok").await.expect(201);
    assert_eq!(scene.subscription(&order).await["status"], "active");

    scene.go_to("2027-10-01").await;
    assert_eq!(scene.ada.invoices().await.len(), 10, "billing goes on during a suspension");
    scene.admin.credit(&scene.invoice(2).await, Value::Null).await.expect(201);
    assert_eq!(scene.subscription(&order).await["status"], "suspended", "April is as old");
    scene.admin.credit(&scene.invoice(3).await, Value::Null).await.expect(201);
    assert_eq!(scene.subscription(&order).await["status"], "active");
    assert_eq!(
        column(&scene.events("service.suspended").await, "effective_on"),
        ["2027-08-01", "2027-09-01"]
    );
    assert_eq!(column(&scene.events("service.restored").await, "effective_on"), ["2027-08-01", "2027-10-01"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn nobody_stays_suspended_for_money_that_is_held_for_them() {
    let scene = Scene::on("2027-01-01").await;
    let (kept, ended) = (scene.buy(json!({})).await, scene.buy(json!({})).await);
    scene.ada.pay_with("bank_transfer").await;
    let debts = [scene.one_off(&["10.00"]).await, scene.one_off(&["10.00"]).await];
    for month in ["02", "03"] {
        scene.go_to(&format!("2027-{month}-01")).await;
        scene.one_off(&["10.00"]).await;
    }
    let suspended = async || scene.subscription(&kept).await["suspended_for_debt"] == true;

    scene.go_to("2027-07-01").await;
    assert!(suspended().await);
    scene.admin.record_payment(&debts[1], "20.00").await.expect(201);
    assert!(!suspended().await, "one transfer paid both invoices");

    scene.go_to("2027-08-01").await;
    assert!(suspended().await);
    scene.admin.credit(&scene.invoice(0).await, json!([{ "index": 0, "amount": "10.00" }])).await.expect(201);
    assert!(!suspended().await, "a credit note for a paid invoice covered the debt");

    scene.go_to("2027-09-01").await;
    assert!(suspended().await);
    scene.admin.end(&ended).await.expect(200);
    assert!(!suspended().await, "the unused days covered the debt");
    assert_has(&scene.me().await, json!({ "outstanding": "0.00", "credit": "70.22" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn chasing_and_archiving_follow_the_settings_and_paying_lifts_no_suspension_by_staff() {
    let scene = Scene::on("2027-01-01").await;
    let chasing = json!({
        "retries": ["2 days"], "remind_after": "3 days", "overdue_after": "5 days",
        "suspend_after": "10 days", "archive_after": "1 month",
    });
    let early = super::with(chasing.clone(), json!({ "suspend_after": "4 days" }));
    scene
        .admin
        .patch("/staff/settings", json!({ "chasing": early }))
        .await
        .expect_invalid("/chasing/suspend_after");
    scene.configure(json!({ "chasing": chasing })).await;
    let order = scene.subscribe("20.00", "sandbox_decline").await;
    scene.go_to("2027-01-31").await;
    assert_eq!(scene.invoice(0).await["archived"], false);

    scene.go_to("2027-02-03").await;
    assert_has(&scene.invoice(1).await, json!({ "collection": "failed", "failed_payments": 2 }));
    assert_eq!(scene.mails_about("Reminder").await, 0);
    let archived = scene.ada.list("/invoices?archived=true").await;
    assert_eq!(column(&archived, "issued_on"), ["2027-01-01"]);
    assert_eq!(scene.ada.read(&format!("/invoices/{}", id(&archived[0]))).await["status"], "paid");
    scene.go_to("2027-02-11").await;
    for subject in ["Reminder", "is overdue", "are suspended"] {
        assert_eq!(scene.mails_about(subject).await, 1, "{subject}");
    }

    let path = format!("/staff{}", subscription_path(&order));
    scene.admin.post(&format!("{path}/suspend"), json!({ "reason": "Abuse" })).await.expect(200);
    scene.ada.pay_invoice(&scene.invoice(1).await, "sandbox_ok").await.expect(201);
    assert_has(
        &scene.subscription(&order).await,
        json!({ "status": "suspended", "suspended_for_debt": false }),
    );
    assert_eq!(scene.admin.act(&format!("{path}/restore")).await.expect(200)["status"], "active");
    scene.admin.act(&format!("{path}/restore")).await.expect_problem(409, "not_suspended");
    for kind in ["invoice.overdue", "invoice.archived", "service.suspended", "service.restored"] {
        assert_eq!(scene.events(kind).await.len(), 1, "{kind}");
    }
    scene.server.verify().await;
}

#[tokio::test]
async fn money_left_over_from_an_order_or_held_up_by_an_attempt_lifts_a_suspension_too() {
    let scene = Scene::on("2027-01-01").await;
    scene.buy(json!({})).await;
    scene.ada.pay_with("bank_transfer").await;
    scene.one_off(&["10.00"]).await;
    scene.go_to("2027-02-01").await;
    let second = scene.one_off(&["10.00"]).await;
    scene.go_to("2027-07-01").await;
    let suspended = async || scene.me().await["suspended_for_debt"] == true;

    let package = scene.admin.package(json!({})).await;
    let order = scene.ada.order(&package, json!({ "payment_method": "bank_transfer" })).await.expect(201);
    let path = format!("/staff/orders/{}/payments", id(&order));
    scene.admin.post(&path, json!({ "amount": "200.00" })).await.expect(201);
    assert!(suspended().await, "a part payment is kept for its order");
    assert_eq!(scene.admin.post(&path, json!({ "amount": "50.00" })).await.expect(201)["status"], "paid");
    assert!(!suspended().await, "the transfer was 10.00 more than the order");

    scene.go_to("2027-08-01").await;
    scene.pause_reconciliation().await;
    let attempt = scene.ada.pay_invoice(&second, "sandbox_timeout_unpaid").await.expect(201);
    scene.admin.credit(&scene.invoice(0).await, json!([{ "index": 0, "amount": "10.00" }])).await.expect(201);
    assert!(suspended().await, "the attempt may yet pay the invoice");
    scene.admin.act(&format!("/staff/payments/{}/check", id(&attempt["pending_payment"]))).await.expect(200);
    assert!(!suspended().await, "the attempt took nothing, so the credit pays");
    assert_has(&scene.me().await, json!({ "outstanding": "0.00", "credit": "0.00" }));
    scene.server.verify().await;
}
