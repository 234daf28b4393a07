//! Changes that wait for the end of a period or a term.

use tariffa_e2e::{assert_has, assert_says, column, id, json};

use super::{Plans, monthly, to};
use crate::money::{Scene, Staff, term};

#[tokio::test]
async fn a_cheaper_plan_waits_for_the_end_of_the_term() {
    let scene = Scene::in_april().await;
    let quarterly = async |fee| scene.admin.package(monthly(fee, json!({ "months": 3 }))).await;
    let (large, small) = (quarterly("50.00").await, quarterly("20.00").await);
    scene.link(&[&large, &small]).await;
    let order = scene.ada.buy(&large, json!({})).await;
    scene.go_to("2027-04-11").await;

    let later =
        json!({ "credit": "0.00", "charge": "20.00", "due_now": "0.00", "effective_on": "2027-07-01" });
    for when in ["now", "period_end"] {
        assert_has(&scene.ada.quote_change(&order, to(&small, when)).await.expect(200), later.clone());
    }
    assert_has(&scene.ada.change(&order, to(&small, "now")).await.expect(201), later);
    assert_says(&scene.last_mail().await, &["On 2027-07-01 your plan becomes"]);
    scene.go_to("2027-06-30").await;
    assert_eq!(scene.admin.read("/staff/billing-runs/preview").await["total"], "20.00");
    scene.go_to("2027-08-01").await;
    assert_eq!(scene.charged().await, ["50.00", "50.00", "50.00", "20.00", "20.00"]);
    assert_eq!(scene.subscription(&order).await["ends_on"], "2027-10-01");
    assert_eq!(scene.events("subscription.renewed").await.len(), 1);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_dearer_but_shorter_plan_is_no_way_out_of_a_long_term() {
    let scene = Scene::in_april().await;
    let (long, short) =
        (scene.plan("20.00").await, scene.admin.package(term("monthly", 1, "21.00", true)).await);
    scene.link(&[&long, &short]).await;
    let order = scene.ada.buy(&long, json!({})).await;
    let quote = scene.ada.quote_change(&order, to(&short, "now")).await.expect(200);
    assert_has(&quote, json!({ "waits_for_term_end": true, "effective_on": "2028-04-01" }));
}

#[tokio::test]
async fn a_scheduled_change_is_replaced_by_the_next_and_can_be_withdrawn() {
    let scene = Scene::in_april().await;
    let plans = [scene.plan("10.00").await, scene.plan("20.00").await, scene.plan("30.00").await];
    scene.link(&plans.each_ref()).await;
    let order = scene.ada.buy(&plans[0], json!({})).await;
    scene.ada.change(&order, to(&plans[1], "period_end")).await.expect(201);
    let second = scene.ada.change(&order, to(&plans[2], "period_end")).await.expect(201);
    assert_eq!(column(&scene.changes(&order).await, "status"), ["scheduled", "withdrawn"]);
    let withdraw = format!("/changes/{}/withdraw", id(&second));
    assert_eq!(scene.ada.act(&withdraw).await.expect(200)["status"], "withdrawn");
    scene.ada.act(&withdraw).await.expect_problem(409, "change_closed");
    scene.go_to("2027-05-01").await;

    let by_staff = scene.admin.change(&order, to(&plans[1], "period_end")).await.expect(201);
    scene
        .ada
        .act(&format!("/changes/{}/withdraw", id(&by_staff)))
        .await
        .expect_problem(409, "scheduled_by_staff");
    scene.go_to("2027-06-01").await;
    assert_eq!(scene.charged().await, ["10.00", "10.00", "20.00"]);
    assert_eq!(scene.events("subscription.change_dropped").await.len(), 2);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_change_that_fell_due_during_downtime_holds_from_its_own_day() {
    let mut scene = Scene::in_april().await;
    let order = scene.ada.buy(&scene.plan("10.00").await, json!({})).await;
    let yearly = scene.admin.package(term("monthly", 6, "25.00", true)).await;
    scene.admin.change(&order, to(&yearly, "period_end")).await.expect(201);
    scene.switch_off_until("2027-07-10").await;
    scene.run_billing().await;
    assert_eq!(scene.totals().await, ["10.00", "25.00", "25.00", "25.00"]);
    assert_eq!(scene.subscription(&order).await["ends_on"], "2027-11-01");
    scene.server.verify().await;
}

#[tokio::test]
async fn whoever_leaves_is_not_given_another_term_by_a_scheduled_change() {
    let scene = Scene::in_april().await;
    let by_month = async |fee| scene.admin.package(term("monthly", 1, fee, true)).await;
    let (large, small) = (by_month("50.00").await, by_month("20.00").await);
    scene.link(&[&large, &small]).await;
    let orders = [scene.ada.buy(&large, json!({})).await, scene.ada.buy(&large, json!({})).await];
    for order in &orders {
        scene.ada.change(order, to(&small, "period_end")).await.expect(201);
    }
    scene.ada.patch(&scene.ada.path(&orders[0], ""), json!({ "renews": false })).await.expect(200);
    scene.admin.end(&orders[1]).await.expect(200);
    scene.go_to("2027-05-02").await;
    for order in &orders {
        assert_eq!(scene.changes(order).await[0]["status"], "withdrawn");
        assert_eq!(scene.subscription(order).await["status"], "ended");
    }
    assert_eq!(scene.totals().await.len(), 2);
    scene.server.verify().await;
}

#[tokio::test]
async fn no_change_turns_renewal_back_on() {
    let scene = Scene::in_april().await;
    let (large, small) = (scene.plan("50.00").await, scene.plan("20.00").await);
    scene.link(&[&large, &small]).await;
    let order = scene.ada.buy(&large, json!({})).await;
    let stop = async |order| {
        scene.ada.patch(&scene.ada.path(order, ""), json!({ "renews": false })).await.expect(200)
    };
    let trial = scene
        .ada
        .buy(&scene.admin.package(monthly("9.00", json!({ "trial_days": 7 }))).await, json!({}))
        .await;
    stop(&trial).await;
    scene.admin.change(&trial, to(&small, "period_end")).await.expect_problem(409, "ends_first");

    let longer = scene.admin.package(term("monthly", 24, "60.00", true)).await;
    scene.admin.change(&order, to(&longer, "period_end")).await.expect(201);
    stop(&order).await;
    scene.ada.quote_change(&order, to(&small, "now")).await.expect_problem(409, "ends_first");
    scene.go_to("2027-05-01").await;
    assert_has(&scene.subscription(&order).await, json!({ "months": 24, "renews": false }));
    scene.server.verify().await;
}
