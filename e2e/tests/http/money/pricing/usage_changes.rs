//! Use is rated under the plan that was in force when it happened.

use std::collections::BTreeSet;

use tariffa_e2e::{Value, assert_has, json};

use super::{Plans, monthly, to};
use crate::money::{Meter, Payer, Scene, column, event, on};

async fn plan(scene: &Scene, included: u32, price: &str) -> Value {
    scene.metered(json!({ "included": included, "overage_price": price }), monthly("10.00", json!({}))).await
}

#[tokio::test]
async fn each_plan_gets_its_share_of_its_allowance_and_late_use_finds_its_own() {
    let scene = Scene::in_april().await;
    let (order, key) = (scene.buy_metered("300", "0.10", None).await, scene.server.api_key(&["usage"]).await);
    key.report(&[event(&order, "early", 130)]).await;
    scene.go_to("2027-04-11").await;
    key.report(&[event(&order, "that morning", 50)]).await;
    scene.change_now(&scene.admin, &order, to(&plan(&scene, 900, "0.05").await, "now")).await;
    key.report(&[event(&order, "after", 650), on("2027-04-10", event(&order, "late", 20))]).await;

    let usage = scene.ada.usage(&order).await;
    assert_has(&usage, json!({ "period_start": "2027-04-11", "overage_amount": "5.00" }));
    assert_has(&usage["meters"][0], json!({ "included": "600", "used": "700" }));
    scene.go_to("2027-05-01").await;
    let bills = scene.bills().await;
    let lines = bills[0]["lines"].as_array().unwrap();
    assert_eq!(
        (column(lines, "overage_units"), column(lines, "amount")),
        (vec!["50", "100"], vec!["5.00", "5.00"])
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn a_change_does_not_give_the_spend_ceiling_twice() {
    let scene = Scene::in_april().await;
    let (order, key) =
        (scene.buy_metered("0", "1.00", Some("10.00")).await, scene.server.api_key(&["usage"]).await);
    key.report(&[event(&order, "early", 7)]).await;
    scene.go_to("2027-04-11").await;
    scene.change_now(&scene.admin, &order, to(&plan(&scene, 0, "0.50").await, "now")).await;
    assert_eq!(key.authorize(event(&order, "too much", 7)).await["reason"], "spend_ceiling");
    assert_eq!(key.authorize(event(&order, "fits", 6)).await["allowed"], true);
    key.report(&[event(&order, "beyond", 50)]).await;
    scene.go_to("2027-05-01").await;
    assert_eq!(column(&scene.bills().await, "amount"), ["10.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_change_at_the_periods_end_leaves_that_period_alone() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.buy_metered("100", "0.10", None).await;
    let larger =
        scene.metered(json!({ "included": 500, "overage_price": "0.05" }), monthly("25.00", json!({}))).await;
    scene.admin.change(&order, to(&larger, "period_end")).await.expect(201);

    scene.go_to("2027-02-10").await;
    let events = [on("2027-01-20", event(&order, "late", 150)), event(&order, "february", 700)];
    scene.server.api_key(&["usage"]).await.report(&events).await;
    assert_eq!(scene.ada.usage(&order).await["overage_amount"], "10.00");
    scene.go_to("2027-03-01").await;
    // January's 50 extra units at 0.10, and February's 200 at 0.05.
    assert_eq!(scene.totals().await, ["10.00", "25.00", "25.00", "15.00"]);
    assert_eq!(scene.month("2027-01").await["recurring"], "10.00");
    assert_eq!(scene.month("2027-02").await["recurring"], "25.00");
    scene.server.verify().await;
}

#[tokio::test]
async fn the_days_use_keeps_the_ceiling_that_it_had_through_a_change_and_back() {
    let scene = Scene::in_april().await;
    let (own, other) = (plan(&scene, 0, "0.10").await, plan(&scene, 0, "0.05").await);
    let (key, mut orders) = (scene.server.api_key(&["usage"]).await, Vec::new());
    for before in [None, Some("5.00")] {
        orders.push(scene.ada.buy(&own, json!({ "spend_ceiling": before })).await);
        key.report(&[event(orders.last().unwrap(), "early", 10)]).await;
    }
    scene.go_to("2027-04-16").await;
    for (order, after, [changed, back]) in
        [(&orders[0], "0", ["50.00", "101.00"]), (&orders[1], "100", ["4.00", "5.00"])]
    {
        key.report(&[event(order, "that day", 1000)]).await;
        scene.ada.patch(&scene.ada.path(order, ""), json!({ "spend_ceiling": after })).await.expect(200);
        scene.change_now(&scene.admin, order, to(&other, "now")).await;
        assert_eq!(scene.ada.usage(order).await["overage_amount"], changed);
        scene.change_now(&scene.admin, order, to(&own, "now")).await;
        assert_eq!(scene.ada.usage(order).await["overage_amount"], back);
    }
    scene.server.verify().await;
}

#[tokio::test]
async fn late_use_of_the_earlier_plan_shares_the_ceiling_too() {
    let scene = Scene::in_april().await;
    let (order, key) =
        (scene.buy_metered("0", "0.10", Some("20.00")).await, scene.server.api_key(&["usage"]).await);
    scene.go_to("2027-04-16").await;
    scene.change_now(&scene.admin, &order, to(&plan(&scene, 0, "0.05").await, "now")).await;
    key.report(&[event(&order, "after", 240), on("2027-04-05", event(&order, "late", 30))]).await;
    scene.go_to("2027-05-02").await;
    key.report(&[on("2027-04-05", event(&order, "later", 1000))]).await;
    scene.go_to("2027-06-01").await;
    assert_eq!(column(&scene.bills().await, "amount"), ["15.00", "5.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn use_that_the_new_plan_has_no_price_for_stays_with_the_old_one() {
    let scene = Scene::in_april().await;
    let (key, unmetered, mut orders) =
        (scene.server.api_key(&["usage"]).await, scene.plan("10.00").await, Vec::new());
    for _ in 0..3 {
        orders.push(scene.buy_metered("0", "0.10", None).await);
    }
    key.report(&[event(&orders[0], "first day", 10)]).await;
    scene.admin.change(&orders[0], to(&unmetered, "now")).await.expect_problem(409, "use_without_price");
    for (order, day, units) in [(&orders[1], "2027-04-16", 200), (&orders[2], "2027-05-01", 300)] {
        scene.go_to(day).await;
        key.report(&[event(order, "that day", units)]).await;
        scene.change_now(&scene.admin, order, to(&unmetered, "now")).await;
    }
    scene.go_to("2027-06-01").await;
    let bills = scene.bills().await;
    assert_eq!(
        column(&bills, "amount").into_iter().collect::<BTreeSet<_>>(),
        ["1.00", "20.00", "30.00"].into()
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn the_new_plans_yearly_limit_and_fixed_ceiling_hold_from_its_day() {
    let scene = Scene::in_april().await;
    let limited = |limit| json!({ "included": 0, "overage_price": "0.10", "yearly_limit": limit });
    let order = scene.ada.buy(&scene.metered(limited(300), json!({})).await, json!({})).await;
    scene.go_to("2027-04-16").await;
    scene.server.api_key(&["usage"]).await.report(&[event(&order, "that day", 450)]).await;
    let fixed = json!({ "default_spend_ceiling": "10.00", "spend_ceiling_locked": true });
    scene.change_now(&scene.admin, &order, to(&scene.metered(limited(400), fixed).await, "now")).await;
    assert_eq!(scene.ada.usage(&order).await["meters"][0]["over_limit"], "50");
    assert_has(
        &scene.subscription(&order).await,
        json!({ "spend_ceiling": "10.00", "spend_ceiling_locked": true }),
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn each_plans_prices_keep_their_meaning_when_the_shop_starts_to_include_tax() {
    let scene = Scene::in_april().await;
    scene.set_tax("20", false).await;
    let (order, key) = (scene.buy_metered("0", "0.10", None).await, scene.server.api_key(&["usage"]).await);
    key.report(&[event(&order, "before", 10)]).await;
    scene.set_tax("20", true).await;
    scene.go_to("2027-04-16").await;
    let change = scene.change_now(&scene.admin, &order, to(&plan(&scene, 0, "0.10").await, "now")).await;
    assert_eq!(change, ["6.00", "5.00", "0.00"]);
    key.report(&[event(&order, "after", 20)]).await;
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.totals().await, ["12.00", "5.00", "1.20", "10.00", "2.00"]);
    scene.server.verify().await;
}
