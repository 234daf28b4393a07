//! What a term costs in all, and how it ends.

use tariffa_e2e::{Value, id, json};

use super::{Meter, Payer, Scene, Staff, assert_has, cents, column, event, subscription_path, term, with};

#[tokio::test]
async fn a_terms_invoices_add_up_to_the_confirmed_total() {
    let scene = Scene::on("2027-01-30").await;
    scene.buy(term("calendar_month", 1, "31.00", false)).await;
    scene.go_to("2027-04-16").await;
    assert_eq!(scene.totals().await, ["2.00", "29.00"]);
    // Each half of April would round up.
    scene.buy(term("calendar_month", 2, "10.01", false)).await;
    scene.go_to("2027-08-01").await;
    assert_eq!(scene.totals().await[2..], ["5.01", "10.01", "5.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_renewal_does_not_split_a_calendar_month() {
    for (stop_on, totals, credits) in [
        ("2027-03-15", &["21.29", "30.00", "30.00", "8.71"][..], &[][..]),
        ("2027-04-05", &["21.29", "30.00", "30.00", "30.00"], &["21.29"]),
    ] {
        let scene = Scene::on("2027-01-10").await;
        let package = scene.admin.package(term("calendar_month", 1, "30.00", true)).await;
        let choice = json!({ "package_id": id(&package), "term_id": id(&package["terms"][0]) });
        assert_eq!(scene.ada.post("/quotes", choice).await.expect(200)["next_invoice"]["total"], "30.00");
        let order = scene.ada.buy(&package, json!({})).await;
        assert_eq!(scene.admin.read("/staff/billing-runs/preview").await["total"], "30.00");
        scene.go_to(stop_on).await;
        scene.ada.patch(&subscription_path(&order), json!({ "renews": false })).await.expect(200);

        scene.go_to("2027-07-01").await;
        assert_eq!(scene.totals().await, totals);
        assert_eq!(column(&scene.ada.list("/credit-notes").await, "total"), credits);
        assert_has(&scene.subscription(&order).await, json!({ "status": "ended", "ends_on": "2027-04-10" }));
        scene.server.verify().await;
    }
}

#[tokio::test]
async fn a_term_that_renews_after_all_pays_the_rest_of_its_month_once() {
    let scene = Scene::on("2027-01-10").await;
    let order = scene.buy(term("calendar_month", 1, "30.00", true)).await;
    for (renews, until) in [(false, "2027-02-05"), (true, "2027-03-01")] {
        scene.ada.patch(&subscription_path(&order), json!({ "renews": renews })).await.expect(200);
        scene.go_to(until).await;
    }
    assert_eq!(scene.totals().await, ["21.29", "8.71", "21.29", "30.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn ending_early_credits_the_unused_part_of_what_was_still_paid_for() {
    let scene = Scene::on("2028-01-01").await;
    let order = scene.buy(term("prepaid", 12, "10.00", true)).await;
    scene.admin.credit(&scene.invoice(0).await, json!([{ "index": 0, "amount": "60.00" }])).await.expect(201);
    scene.go_to("2028-07-02").await;
    scene.admin.end(&order).await.expect(200);

    assert_has(&scene.invoice(0).await, json!({ "credited": "90.00", "paid": "30.00" }));
    let line = &scene.ada.list("/credit-notes").await[0]["lines"][0];
    assert_has(line, json!({ "amount": "30.00", "period_start": "2028-07-02", "period_end": "2029-01-01" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn a_term_that_ends_while_suspended_for_debt_is_not_renewed() {
    let scene = Scene::on("2027-01-01").await;
    let yearly = term("prepaid", 12, "10.00", true);
    let (unpaid, held) =
        (scene.buy(yearly.clone()).await, scene.buy(with(yearly, term("prepaid", 36, "1.00", true))).await);
    scene.ada.pay_with("bank_transfer").await;
    scene.go_to("2028-12-31").await;
    assert_has(&scene.subscription(&unpaid).await, json!({ "status": "suspended", "next_invoice_on": null }));

    scene.go_to("2029-06-01").await;
    assert_has(&scene.subscription(&unpaid).await, json!({ "status": "ended", "ends_on": "2029-01-01" }));
    assert_eq!(scene.totals().await, ["120.00", "36.00", "120.00"]);
    scene.admin.record_on_account(&scene.ada, "120.00").await.expect(201);
    scene
        .admin
        .post(&format!("/staff{}/suspend", subscription_path(&held)), json!({ "reason": "Abuse" }))
        .await
        .expect(200);
    scene.go_to("2030-01-01").await;
    assert_eq!(scene.subscription(&held).await["ends_on"], "2033-01-01", "only debt stops a renewal");
    scene.server.verify().await;
}

#[tokio::test]
async fn the_last_overage_is_billed_on_the_day_that_a_subscription_ends() {
    let scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let order = scene.buy_metered("0", "1.00", None).await;
    key.report(&[event(&order, "january", 3)]).await;
    scene.go_to("2027-02-01").await;
    key.report(&[event(&order, "billing day", 5)]).await;
    scene.admin.end(&order).await.expect(200);
    assert_eq!(column(&scene.bills().await, "amount"), ["3.00", "5.00"]);

    scene.go_to("2027-02-10").await;
    let allowance = json!({ "included": "0", "overage_price": "1.00" });
    let package = scene.metered(allowance, term("calendar_month", 1, "10.00", false)).await;
    let order = scene.ada.buy(&package, json!({})).await;
    scene.go_to("2027-03-05").await;
    key.report(&[event(&order, "march", 7)]).await;
    scene.go_to("2027-03-10").await;
    assert_eq!(column(&scene.bills().await, "amount"), ["3.00", "5.00", "7.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn whatever_is_accepted_can_be_read_and_the_rest_is_refused_at_the_door() {
    let scene = Scene::on("2027-01-01").await;
    let service = scene.admin.service(json!({})).await;
    let too_dear = with(
        term("prepaid", 48, "300000000.00", false),
        json!({ "name": "Dear", "service_ids": [id(&service)] }),
    );
    scene.admin.post("/staff/packages", too_dear).await.expect_invalid("/terms/0/monthly_fee");
    let options = json!({ "option_ids": [id(&scene.admin.option("Gold", "100000000.00").await)] });
    let package =
        scene.admin.package(with(term("prepaid", 48, "200000000.00", false), options.clone())).await;
    scene.ada.order(&package, options).await.expect_invalid("/option_ids");

    // Usage can cost more than any request may name, and so can what an earlier release stored.
    let order = scene.buy_metered("0", "9999999999", None).await;
    scene.server.api_key(&["usage"]).await.report(&[event(&order, "flood", 1000)]).await;
    scene.ada.pay_with("bank_transfer").await;
    scene.go_to("2027-02-01").await;
    let overage = scene.invoice(2).await;
    scene.admin.credit(&overage, json!([{ "index": 0, "amount": "1.00" }])).await.expect(201);
    scene.admin.credit(&overage, Value::Null).await.expect(201);
    let notes = scene.admin.list("/staff/credit-notes").await;
    assert_eq!(cents(&notes[0]["lines"][0]["unit_price"]), 999_999_999_899_900);
    assert!(scene.ada.get(&format!("/credit-notes/{}/pdf", id(&notes[0]))).await.body.starts_with(b"%PDF"));
    scene.ada.read("/me/export").await;
    scene.server.verify().await;
}
