//! What a change that takes effect now credits and charges.

use tariffa_e2e::{assert_has, assert_says, id, json};

use super::{Plans, lines, monthly, to};
use crate::money::{Scene, Staff, term, with};

#[tokio::test]
async fn a_discounted_month_is_credited_at_what_was_paid() {
    let scene = Scene::in_april().await;
    let (large, small) = (scene.plan("50.00").await, scene.plan("20.00").await);
    scene
        .coupon(json!({ "code": "START", "percent_off": 80, "months": 1, "package_ids": [id(&large)] }))
        .await;
    let order = scene.ada.buy(&large, json!({ "coupon": "START" })).await;

    scene.go_to("2027-04-11").await;
    assert_eq!(scene.change_now(&scene.admin, &order, to(&small, "now")).await, ["6.67", "13.33", "6.66"]);
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.charged().await, ["10.00", "6.66", "20.00"]);
    assert_eq!(scene.me().await["credit"], "0.00");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_second_change_credits_the_first_changes_invoice() {
    let scene = Scene::on("2027-03-01").await;
    let plans = [scene.plan("30.00").await, scene.plan("45.00").await, scene.plan("70.00").await];
    scene.link(&plans.each_ref()).await;
    let order = scene.ada.buy(&plans[0], json!({})).await;

    scene.go_to("2027-03-11").await;
    assert_eq!(scene.change_now(&scene.ada, &order, to(&plans[1], "now")).await, ["20.32", "30.48", "10.16"]);
    scene.go_to("2027-03-21").await;
    assert_eq!(scene.change_now(&scene.ada, &order, to(&plans[2], "now")).await, ["15.97", "24.84", "8.87"]);
    assert_says(&scene.last_mail().await, &["Your plan has changed", "70.00 EUR a month"]);
    assert_has(&scene.subscription(&order).await, json!({ "monthly_fee": "70.00", "ends_on": "2028-03-01" }));

    scene.go_to("2027-04-01").await;
    assert_eq!(scene.charged().await, ["30.00", "10.16", "8.87", "70.00"]);
    assert_has(&scene.month("2027-03").await, json!({ "net": "49.03", "recurring": "70.00" }));
    assert_eq!(scene.events("subscription.plan_changed").await.len(), 2);
    assert_eq!(scene.events("service.deactivated").await.len(), 2);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_setup_fee_is_neither_credited_nor_charged_again() {
    let scene = Scene::in_april().await;
    let first = scene.admin.package(monthly("20.00", json!({ "setup_fee": "49.00" }))).await;
    let (second, third) = (
        scene.plan("35.00").await,
        scene.admin.package(monthly("35.00", json!({ "setup_fee": "9.00" }))).await,
    );
    assert_eq!(scene.ada.quote(&first, json!({})).await.expect(200)["due_now"], "69.00");
    let order = scene.ada.buy(&first, json!({})).await;

    scene.go_to("2027-04-16").await;
    assert_eq!(scene.change_now(&scene.admin, &order, to(&second, "now")).await, ["10.00", "17.50", "7.50"]);
    assert_eq!(scene.change_now(&scene.admin, &order, to(&third, "now")).await, ["17.50", "17.50", "0.00"]);
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.charged().await, ["69.00", "7.50", "35.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_quantity_that_is_not_named_stays() {
    let scene = Scene::in_april().await;
    let many =
        async |fee| scene.admin.package(with(monthly(fee, json!({})), json!({ "max_quantity": 10 }))).await;
    let (lines_at_8, lines_at_11, single) =
        (many("8.00").await, many("11.00").await, scene.plan("99.00").await);
    scene.link(&[&lines_at_8, &lines_at_11, &single]).await;
    let order = scene.ada.buy(&lines_at_8, json!({ "quantity": 5 })).await;

    scene.go_to("2027-04-16").await;
    scene.ada.change(&order, to(&single, "now")).await.expect_invalid("/quantity");
    assert_eq!(
        scene.change_now(&scene.ada, &order, to(&lines_at_11, "now")).await,
        ["20.00", "27.50", "7.50"]
    );
    assert_eq!(scene.subscription(&order).await["quantity"], 5);
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.charged().await, ["40.00", "7.50", "55.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn other_months_start_a_new_term_and_what_is_left_over_is_credit() {
    let scene = Scene::in_april().await;
    let order = scene.buy(term("prepaid", 12, "30.50", true)).await;
    let by_month = scene.admin.package(term("monthly", 24, "20.00", true)).await;

    scene.go_to("2027-04-11").await;
    assert_eq!(
        scene.change_now(&scene.admin, &order, to(&by_month, "now")).await,
        ["356.00", "20.00", "0.00"]
    );
    assert_has(
        &scene.subscription(&order).await,
        json!({ "ends_on": "2029-04-11", "next_invoice_on": "2027-05-11" }),
    );
    scene.go_to("2027-05-11").await;
    assert_eq!((scene.me().await["credit"].clone(), scene.charged().await.len()), (json!("316.00"), 1));
    scene.server.verify().await;
}

#[tokio::test]
async fn changing_back_on_the_same_day_restores_the_term_the_prices_and_the_money() {
    let scene = Scene::on("2027-03-01").await;
    scene.set_tax("22", false).await;
    let options = [scene.admin.option("TV", "7.99").await, scene.admin.option("Roaming", "2.51").await];
    let ids = json!(options.each_ref().map(id));
    let own = scene.admin.package(with(monthly("19.99", json!({})), json!({ "option_ids": ids }))).await;
    let other = scene.admin.package(term("prepaid", 24, "45.00", false)).await;
    let order = scene.ada.buy(&own, json!({ "option_ids": ids })).await;
    scene.edit(&own, monthly("25.00", json!({}))).await;
    scene
        .admin
        .patch(&format!("/staff/options/{}", id(&options[0])), json!({ "monthly_fee": "9.00" }))
        .await
        .expect(200);
    scene.go_to("2027-03-12").await;
    let before = scene.subscription(&order).await;

    let back = with(to(&own, "now"), json!({ "option_ids": ids }));
    for mistake in [with(to(&own, "now"), json!({ "option_ids": [ids[1]] })), to(&other, "now")] {
        scene.change_now(&scene.admin, &order, mistake).await;
        scene.change_now(&scene.admin, &order, back.clone()).await;
        assert_eq!(scene.subscription(&order).await, before);
        assert_eq!(scene.month("2027-03").await["net"], "30.49");
    }
    scene.go_to("2027-04-01").await;
    assert_eq!(scene.totals().await.last().unwrap(), "37.20");
    scene.server.verify().await;
}

#[tokio::test]
async fn days_that_were_credited_by_hand_are_not_credited_again() {
    let scene = Scene::in_april().await;
    let order = scene.ada.buy(&scene.plan("30.00").await, json!({})).await;
    scene.admin.credit(&scene.invoice(0).await, json!([{ "index": 0, "amount": "24.00" }])).await.expect(201);
    scene.go_to("2027-04-16").await;
    let larger = scene.plan("40.00").await;
    assert_has(
        &scene.admin.quote_change(&order, to(&larger, "now")).await.expect(200),
        json!({ "credit": "3.00", "due_now": "17.00", "credit_applied": "17.00" }),
    );
    scene.change_now(&scene.admin, &order, to(&larger, "now")).await;

    scene.go_to("2027-04-26").await;
    scene.admin.end(&order).await.expect(200);
    assert_eq!(scene.credited().await, ["24.00", "3.00", "6.67"]);
    scene.admin.change(&order, to(&larger, "now")).await.expect_problem(409, "subscription_ended");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_customer_gets_only_what_staff_allow() {
    let scene = Scene::in_april().await;
    let (own, allowed, other) =
        (scene.plan("10.00").await, scene.plan("20.00").await, scene.plan("30.00").await);
    scene.edit(&own, json!({ "changes_to_ids": [id(&allowed)] })).await;
    let order = scene.ada.buy(&own, json!({})).await;

    let choices = scene.ada.read(&scene.ada.path(&order, "/change-choices")).await;
    assert_eq!(tariffa_e2e::column(choices["packages"].as_array().unwrap(), "id"), [id(&own), id(&allowed)]);
    scene.ada.change(&order, to(&other, "now")).await.expect_invalid("/package_id");
    scene.ada.change(&order, to(&own, "now")).await.expect_problem(422, "no_change");
    let own_price = json!({ "agreed": { "monthly_fee": "11.00" } });
    scene.ada.change(&order, with(to(&allowed, "now"), own_price)).await.expect(403);
    let stale = with(to(&allowed, "now"), json!({ "expected_due_now": "9.99" }));
    scene.ada.change(&order, stale).await.expect_problem(409, "total_changed");
    scene.admin.post(&scene.admin.path(&order, "/suspend"), json!({ "reason": "Abuse" })).await.expect(200);
    scene.ada.change(&order, to(&allowed, "now")).await.expect_problem(409, "subscription_suspended");
    assert_eq!((scene.changes(&order).await.len(), scene.totals().await.len()), (0, 1));
}

#[tokio::test]
async fn a_subscription_that_has_not_started_changes_from_its_start() {
    let scene = Scene::in_april().await;
    let (small, large) = (scene.plan("10.00").await, scene.plan("25.00").await);
    let order = scene.ada.buy(&small, json!({ "start_date": "2027-04-20" })).await;
    assert_eq!(scene.change_now(&scene.admin, &order, to(&large, "now")).await, ["10.00", "25.00", "15.00"]);
    scene.go_to("2027-05-20").await;
    assert_eq!(scene.charged().await, ["10.00", "15.00", "25.00"]);
    assert_eq!(scene.events("service.activated").await.len(), 1);
    assert_has(&scene.month("2027-04").await, json!({ "recurring": "25.00", "new": "25.00" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn days_that_another_system_invoiced_come_off_the_new_fees() {
    let scene = Scene::on("2027-04-16").await;
    scene.admin.package(with(monthly("30.00", json!({})), json!({ "name": "Old" }))).await;
    let file = "customer,package,start_date,next_billing_date\nada,Old,2027-01-01,2027-05-01\n";
    scene.admin.act("/staff/imports?kind=subscriptions").raw("text/csv", file).await.expect(201);
    let imported =
        tariffa_e2e::eventually("the import", async || scene.ada.list("/subscriptions").await.pop()).await;
    let order = json!({ "subscription_id": id(&imported) });

    assert_eq!(
        scene.change_now(&scene.admin, &order, to(&scene.plan("50.00").await, "now")).await,
        ["0.00", "10.00", "10.00"]
    );
    assert_eq!(lines(&scene.invoice(0).await), ["25.00", "-15.00"]);
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.totals().await, ["10.00", "50.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn recurring_revenue_moves_by_new_expansion_contraction_and_churn() {
    let scene = Scene::in_april().await;
    let (small, large) = (scene.plan("10.00").await, scene.plan("25.00").await);
    let mut orders = Vec::new();
    for package in [&small, &large, &large, &small] {
        orders.push(scene.ada.buy(package, json!({})).await);
    }
    scene.go_to("2027-05-10").await;
    scene.change_now(&scene.admin, &orders[0], to(&scene.plan("17.00").await, "now")).await;
    scene.change_now(&scene.admin, &orders[1], to(&small, "now")).await;
    scene.admin.end(&orders[2]).await.expect(200);
    scene.ada.buy(&scene.plan("4.00").await, json!({})).await;

    assert_has(
        &scene.month("2027-04").await,
        json!({ "recurring": "70.00", "new": "70.00", "churn": "0.00" }),
    );
    let may = json!({
        "recurring": "41.00", "new": "4.00", "expansion": "7.00", "contraction": "15.00", "churn": "25.00",
    });
    assert_has(&scene.month("2027-05").await, may);
    let file = scene.admin.get("/staff/exports/revenue-movements.csv").await.text();
    assert_says(&file, &["2027-05,4.00,7.00,15.00,25.00,41.00"]);
}
