//! Periods, renewal and tax.

use tariffa_e2e::{Launch, id, json};

use super::{Meter, Payer, Scene, Staff, assert_has, column, event, subscription_path, term, with};

#[tokio::test]
async fn billing_dates_do_not_drift_after_a_short_month() {
    let scene = Scene::on("2027-01-31").await;
    scene.subscribe("20.00", "sandbox_ok").await;
    scene.go_to("2027-05-30").await;
    let invoices = scene.ada.invoices().await;
    assert_eq!(column(&invoices, "issued_on"), ["2027-01-31", "2027-02-28", "2027-03-31", "2027-04-30"]);
    assert_has(&invoices[1]["lines"][0], json!({ "period_start": "2027-02-28", "period_end": "2027-03-31" }));
    assert_eq!(scene.charged().await, ["20.00"; 4]);
}

#[tokio::test]
async fn partial_calendar_months_are_not_charged_whole() {
    let scene = Scene::on("2027-04-21").await;
    let package = scene.admin.package(term("calendar_month", 2, "30.00", false)).await;
    let choice = json!({ "package_id": id(&package), "term_id": id(&package["terms"][0]) });
    let quote = scene.ada.post("/quotes", choice).await.expect(200);
    assert_has(
        &quote,
        json!({ "due_now": "10.00", "next_invoice": { "on": "2027-05-01", "total": "30.00" } }),
    );
    let order = scene.ada.buy(&package, json!({})).await;
    scene.go_to("2027-08-01").await;
    assert_eq!(column(&scene.ada.invoices().await, "issued_on"), ["2027-04-21", "2027-05-01", "2027-06-01"]);
    assert_eq!(scene.charged().await, ["10.00", "30.00", "20.00"]);
    assert_has(&scene.subscription(&order).await, json!({ "status": "ended", "ends_on": "2027-06-21" }));
}

#[tokio::test]
async fn renewal_keeps_the_agreed_price_and_stops_when_turned_off() {
    let scene = Scene::on("2027-01-01").await;
    let option = scene.admin.option("Voicemail", "2.50").await;
    let options = json!({ "option_ids": [id(&option)] });
    let package = scene.admin.package(with(term("prepaid", 3, "18.00", true), options.clone())).await;
    let order = scene.ada.buy(&package, options).await;
    scene
        .admin
        .patch(&format!("/staff/options/{}", id(&option)), json!({ "monthly_fee": "9.00" }))
        .await
        .expect(200);
    scene
        .admin
        .patch(&format!("/staff/packages/{}", id(&package)), term("prepaid", 3, "99.00", true))
        .await
        .expect(200);

    scene.go_to("2027-04-01").await;
    assert_eq!(column(&scene.events("subscription.renewed").await, "ends_on"), ["2027-07-01"]);
    let stopped = scene.ada.patch(&subscription_path(&order), json!({ "renews": false })).await.expect(200);
    assert_has(&stopped, json!({ "status": "active", "next_invoice_on": null }));
    scene.go_to("2028-01-01").await;
    assert_eq!(scene.charged().await, ["61.50", "61.50"]);
    assert_eq!(column(&scene.events("option.deactivated").await, "effective_on"), ["2027-07-01"]);
    scene
        .ada
        .patch(&subscription_path(&order), json!({ "renews": true }))
        .await
        .expect_problem(409, "subscription_ended");

    let fixed_term = scene.buy(json!({})).await;
    scene
        .ada
        .patch(&subscription_path(&fixed_term), json!({ "renews": true }))
        .await
        .expect_invalid("/renews");
}

#[tokio::test]
async fn tax_is_rounded_once_per_rate_and_never_charged_to_the_exempt() {
    let scene = Scene::on("2027-01-01").await;
    scene.set_tax("22", true).await;
    scene.buy(term("prepaid", 24, "28.49", false)).await;
    assert_has(&scene.invoice(0).await, json!({ "total": "683.76", "net": "560.46", "tax": "123.30" }));
    scene.buy(with(term("monthly", 12, "11.00", false), json!({ "tax_rate": "10" }))).await;
    assert_eq!(scene.invoice(1).await["taxes"], json!([{ "rate": "10", "net": "10.00", "tax": "1.00" }]));

    scene.set_tax("22", false).await;
    assert_has(&scene.one_off(&["10.03"; 3]).await, json!({ "tax": "6.62", "total": "36.71" }));
    let line =
        |rate| json!({ "description": "Cable", "quantity": "2.5", "unit_price": "0.402", "tax_rate": rate });
    let mixed = json!({ "customer_id": scene.ada.id, "lines": [line("22"), line("4"), line("22")] });
    let mixed = scene.admin.post("/staff/invoices", mixed).await.expect(201);
    assert_has(&mixed, json!({ "net": "3.03", "tax": "0.48", "total": "3.51" }));
    scene.go_to("2027-02-01").await;
    assert_eq!(scene.invoice(4).await["total"], "11.00", "an order keeps the meaning that its prices had");

    scene.admin.change_customer(&scene.ada, json!({ "tax_exempt_reason": "Embassy" })).await;
    scene.go_to("2027-03-01").await;
    assert_has(
        &scene.invoice(5).await,
        json!({ "total": "10.00", "tax": "0.00", "tax_exempt_reason": "Embassy" }),
    );
    assert_has(&scene.invoice(4).await, json!({ "tax": "1.00", "tax_exempt_reason": null }));
    scene.server.verify().await;
}

#[tokio::test]
async fn an_issued_invoice_keeps_its_parties_and_a_resent_request_issues_no_second() {
    let scene = Scene::on("2027-01-01").await;
    let numbering = json!({ "invoice_prefix": "A/", "credit_note_prefix": "C/", "digits": 4 });
    let seller = json!({ "name": "Sample Telecom" });
    scene.configure(json!({ "seller": seller, "numbering": numbering, "next_invoice_number": 41 })).await;
    let new =
        json!({ "customer_id": scene.ada.id, "lines": [{ "description": "Visit", "unit_price": "80" }] });
    let issue = || scene.admin.post("/staff/invoices", new.clone()).idempotency_key("visit");
    let issued = issue().await.expect(201);
    assert_has(&issued, json!({ "number": "A/0041", "kind": "one_off", "status": "open", "total": "80.00" }));
    issue().await.expect(201);
    scene
        .admin
        .post("/staff/invoices", with(new.clone(), json!({ "lines": [] })))
        .await
        .expect_invalid("/lines");

    scene.configure(json!({ "seller": { "name": "Renamed Telecom" } })).await;
    scene.admin.change_customer(&scene.ada, json!({ "username": "renamed" })).await;
    assert_eq!(scene.ada.invoices().await, std::slice::from_ref(&issued));
    assert_eq!(scene.one_off(&["1.00"]).await["number"], "A/0042");
    for fixed in [json!({ "next_invoice_number": 7 }), json!({ "currency": "USD" })] {
        scene.admin.patch("/staff/settings", fixed).await.expect(409);
    }
    let stranger = scene.server.customer("bob").await;
    stranger.get(&format!("/invoices/{}", id(&issued))).await.expect(404);
    stranger.pay_invoice(&issued, "sandbox_ok").await.expect(404);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_shop_in_tokyo_bills_whole_yen_at_its_own_midnight() {
    let launch = Launch::sandbox().env("TARIFFA_CURRENCY", "JPY").env("TARIFFA_TIME_ZONE", "Asia/Tokyo");
    let scene = Scene::launch(launch, "2027-04-20T15:00:00Z").await;
    scene.set_tax("10", false).await;
    let allowance = json!({ "included": "0", "overage_price": "0.5" });
    let package = scene.metered(allowance, term("calendar_month", 12, "1000", false)).await;
    let order = scene.ada.buy(&package, json!({})).await;
    assert_has(&scene.invoice(0).await, json!({ "issued_on": "2027-04-21", "net": "333", "tax": "33" }));

    let key = scene.server.api_key(&["usage"]).await;
    scene.go_to("2027-04-30T14:59:59Z").await;
    key.report(&[event(&order, "april", 25)]).await;
    assert_eq!(scene.charged().await, ["366"]);
    scene.go_to("2027-04-30T15:00:00Z").await;
    key.report(&[event(&order, "may", 2)]).await;
    assert_eq!(column(&scene.ada.invoices().await, "total"), ["366", "1100", "14"]);
    assert_eq!(scene.ada.usage(&order).await["overage_amount"], "1");
    scene.admin.record_payment(&scene.invoice(0).await, "0.50").await.expect_invalid("/amount");
    scene.server.verify().await;
}
