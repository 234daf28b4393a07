//! Overage that is priced in tiers.

use tariffa_e2e::{Value, column, json};

use crate::money::{Meter, Payer, Scene, event, on};

async fn buy(scene: &Scene, mode: &str, fields: Value) -> Value {
    let tiers =
        json!([{ "up_to": 10, "unit_price": 5 }, { "up_to": 50, "unit_price": 4 }, { "unit_price": 3 }]);
    let package =
        scene.metered(json!({ "included": 100, "tiers": tiers, "tier_mode": mode }), json!({})).await;
    assert_eq!(package["services"][0]["allowances"][0]["overage_price"], "5.00");
    scene.ada.buy(&package, fields).await
}

#[tokio::test]
async fn each_edge_of_a_tier_is_billed_at_its_price() {
    let scene = Scene::in_april().await;
    let key = scene.server.api_key(&["usage"]).await;
    for mode in ["graduated", "volume"] {
        for extra in [10, 11, 50, 51] {
            key.report(&[event(&buy(&scene, mode, json!({})).await, "use", 100 + extra)]).await;
        }
    }
    scene.go_to("2027-05-01").await;
    let mut bills = scene.bills().await;
    bills.sort_by_key(|bill| bill["subscription_id"].to_string());
    assert_eq!(
        column(&bills, "amount"),
        ["50.00", "54.00", "210.00", "213.00", "50.00", "44.00", "200.00", "153.00"]
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn late_use_is_billed_at_its_tier_or_credited_where_it_lowers_the_price() {
    let scene = Scene::in_april().await;
    let key = scene.server.api_key(&["usage"]).await;
    let orders = [buy(&scene, "graduated", json!({})).await, buy(&scene, "volume", json!({})).await];
    key.report(&orders.each_ref().map(|order| event(order, "on time", 150))).await;
    scene.go_to("2027-05-10").await;
    key.report(&orders.each_ref().map(|order| on("2027-04-30", event(order, "late", 1)))).await;
    scene.go_to("2027-06-10").await;
    assert_eq!(scene.credited().await, ["47.00"]);

    key.report(&[on("2027-04-30", event(&orders[1], "later", 2))]).await;
    scene.go_to("2027-07-01").await;
    assert_eq!(column(&scene.bills().await, "amount"), ["210.00", "200.00", "3.00", "6.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn authorizations_hold_the_tiered_cost_with_its_flat_fees_against_the_ceiling() {
    let scene = Scene::in_april().await;
    let tiers = json!([{ "up_to": 10, "unit_price": 1 }, { "unit_price": "0.50", "flat_fee": 5 }]);
    let package = scene.metered(json!({ "included": 0, "tiers": tiers }), json!({})).await;
    let (order, key) = (
        scene.ada.buy(&package, json!({ "spend_ceiling": "16.00" })).await,
        scene.server.api_key(&["usage"]).await,
    );
    for (units, allowed) in [(10, true), (3, false), (2, true), (1, false)] {
        assert_eq!(
            key.authorize(event(&order, &format!("{units} units"), units)).await["allowed"],
            allowed,
            "{units}"
        );
    }
    assert_eq!(scene.ada.usage(&order).await["overage_amount"], "16.00");
}

#[tokio::test]
async fn tiers_must_rise_and_leave_no_use_without_a_price() {
    let scene = Scene::in_april().await;
    for (ends, fault) in [(json!([10, 10, null]), 1), (json!([10, 20]), 1), (json!([null, null]), 0)] {
        let tiers: Vec<_> =
            ends.as_array().unwrap().iter().map(|end| json!({ "up_to": end, "unit_price": 1 })).collect();
        let service = json!({
            "name": "API", "kind": "api",
            "allowances": [{ "meter": "requests", "included": 0, "tiers": tiers }],
        });
        scene
            .admin
            .post("/staff/services", service)
            .await
            .expect_invalid(&format!("/allowances/0/tiers/{fault}/up_to"));
    }
}
