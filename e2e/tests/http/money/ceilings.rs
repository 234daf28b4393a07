//! Which ceiling and limit a unit of usage falls under, and who decides.

use tariffa_e2e::{Value, json};

use super::{Meter, Payer, Scene, Staff, assert_has, column, event, on, subscription_path};

#[tokio::test]
async fn a_ceiling_applies_to_use_from_the_moment_that_it_is_set() {
    let scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let order = scene.buy_metered("100", "0.10", None).await;
    let set = async |ceiling: Value| {
        scene.ada.patch(&subscription_path(&order), json!({ "spend_ceiling": ceiling })).await.expect(200);
    };
    let due = async || scene.ada.usage(&order).await["overage_amount"].clone();

    scene.go_to("2027-01-10").await;
    set(json!("0")).await;
    key.report(&[on("2027-01-10", event(&order, "before", 300)), event(&order, "after", 500)]).await;
    assert_eq!(due().await, "20.00");

    scene.go_to("2027-01-20").await;
    set(json!("25.00")).await;
    assert_eq!(due().await, "20.00", "raising it bills nothing that was let off");
    assert_eq!(key.authorize(event(&order, "too much", 51)).await["reason"], "spend_ceiling");
    assert_eq!(key.authorize(event(&order, "the rest", 50)).await["allowed"], true);

    scene.go_to("2027-02-05").await;
    key.report(&[
        on("2027-01-05", event(&order, "late", 80)),
        on("2027-01-15", event(&order, "let off", 900)),
    ])
    .await;
    scene.go_to("2027-03-01").await;
    assert_eq!(
        column(&scene.bills().await, "amount"),
        ["25.00", "3.00"],
        "28.00 was used before any ceiling"
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn use_past_the_yearly_limit_is_shown_and_not_billed() {
    let scene = Scene::on("2027-11-15").await;
    let key = scene.server.api_key(&["usage"]).await;
    let allowance = json!({ "included": "100", "overage_price": "0.10", "yearly_limit": "300" });
    let order = scene.ada.buy(&scene.metered(allowance, json!({})).await, json!({})).await;
    key.report(&[event(&order, "first", 250), event(&order, "second", 1050)]).await;
    let usage = scene.ada.usage(&order).await;
    assert_eq!(usage["overage_amount"], "20.00");
    assert_has(&usage["meters"][0], json!({ "used": "1300", "over_limit": "1000", "overage_units": "200" }));

    scene.go_to("2027-12-20").await;
    key.report(&[event(&order, "december", 400), on("2027-11-20", event(&order, "late", 70))]).await;
    scene.go_to("2028-01-05").await;
    key.report(&[event(&order, "new year", 150)]).await;
    scene.go_to("2028-02-15").await;
    assert_eq!(column(&scene.bills().await, "amount"), ["20.00", "5.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn staff_set_and_lock_a_ceiling_and_a_package_can_decide_it() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.buy_metered("0", "1.00", Some("0")).await;
    let own = |order: &Value, ceiling| {
        scene.ada.patch(&subscription_path(order), json!({ "spend_ceiling": ceiling }))
    };
    let locked = json!({ "spend_ceiling": "500.00", "spend_ceiling_locked": true });
    assert_has(&scene.admin.change_subscription(&order, locked.clone()).await.expect(200), locked);
    assert!(scene.last_mail().await.contains("now has a spend ceiling of 500.00 EUR"));
    own(&order, "0").await.expect_problem(409, "spend_ceiling_locked");
    own(&order, "500.00").await.expect(200);
    scene.server.api_key(&["usage"]).await.report(&[event(&order, "january", 40)]).await;
    assert_eq!(scene.ada.usage(&order).await["overage_amount"], "40.00");
    scene.admin.change_subscription(&order, json!({ "spend_ceiling_locked": false })).await.expect(200);
    own(&order, "0").await.expect(200);

    let allowance = json!({ "included": "0", "overage_price": "1.00" });
    let suggested = scene.metered(allowance.clone(), json!({ "default_spend_ceiling": "15.00" })).await;
    assert_eq!(scene.ada.buy(&suggested, json!({})).await["spend_ceiling"], "15.00");
    assert_eq!(
        scene.ada.buy(&suggested, json!({ "spend_ceiling": "99.00" })).await["spend_ceiling"],
        "99.00"
    );
    let uncapped = scene.metered(allowance, json!({ "spend_ceiling_locked": true })).await;
    scene.ada.order(&uncapped, json!({ "spend_ceiling": "0" })).await.expect_invalid("/spend_ceiling");
    own(&scene.ada.buy(&uncapped, json!({})).await, "0").await.expect_problem(409, "spend_ceiling_locked");
}
