//! Moving all of a package's subscribers to a new price.

use tariffa_e2e::{Value, assert_has, assert_says, column, id, json};

use super::{Plans, monthly, to};
use crate::money::{Scene, with};

async fn reprice(scene: &Scene, package: &Value, route: &str, from: &str) -> Value {
    scene
        .admin
        .post(&format!("/staff/packages/{}/{route}", id(package)), json!({ "from": from }))
        .await
        .expect(200)
}

#[tokio::test]
async fn a_new_price_starts_with_each_subscribers_next_period_after_one_notice() {
    let scene = Scene::in_april().await;
    let package = scene.admin.package(with(monthly("20.00", json!({})), json!({ "max_quantity": 5 }))).await;
    let order = scene.ada.buy(&package, json!({})).await;
    scene.go_to("2027-04-20").await;
    scene.server.customer("bob").await.buy(&package, json!({})).await;
    scene.edit(&package, monthly("23.00", json!({}))).await;
    scene.server.customer("cyd").await.buy(&package, json!({})).await;

    let preview = reprice(&scene, &package, "price-move-previews", "2027-05-15").await;
    assert_has(
        &preview,
        json!({ "moved": 2, "unchanged": 1, "monthly_before": "40.00", "monthly_after": "46.00" }),
    );
    assert_eq!(column(preview["items"].as_array().unwrap(), "effective_on"), ["2027-06-01", "2027-05-20"]);
    assert_eq!(scene.mails_about("is changing").await, 0);
    assert_eq!(reprice(&scene, &package, "price-moves", "2027-05-15").await, preview);
    assert_says(&scene.last_mail().await, &["costs 23.00 EUR a month", "Until then it costs 20.00 EUR"]);
    assert_eq!(reprice(&scene, &package, "price-moves", "2027-05-15").await["moved"], 0);
    assert_eq!(scene.mails_about("is changing").await, 2);

    scene.go_to("2027-05-01").await;
    scene.ada.change(&order, with(to(&package, "now"), json!({ "quantity": 2 }))).await.expect(201);
    scene.go_to("2027-06-01").await;
    assert_eq!(scene.totals().await, ["20.00", "20.00", "40.00", "46.00"]);
    assert_eq!(scene.subscription(&order).await["ends_on"], "2028-04-01");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_mistyped_price_is_withdrawn_by_moving_again_and_own_prices_stay() {
    let scene = Scene::in_april().await;
    let package = scene.plan("20.00").await;
    let orders = [scene.ada.buy(&package, json!({})).await, scene.ada.buy(&package, json!({})).await];
    let own = json!({ "agreed": { "monthly_fee": "20.00" } });
    scene.change_now(&scene.admin, &orders[1], with(to(&package, "now"), own)).await;
    scene.edit(&package, monthly("200.00", json!({}))).await;
    assert_has(
        &reprice(&scene, &package, "price-moves", "2027-05-01").await,
        json!({ "moved": 1, "unchanged": 1 }),
    );
    let today = json!({ "from": "2027-04-01" });
    scene
        .admin
        .post(&format!("/staff/packages/{}/price-moves", id(&package)), today)
        .await
        .expect_invalid("/from");

    scene.edit(&package, monthly("20.00", json!({}))).await;
    assert_eq!(reprice(&scene, &package, "price-moves", "2027-05-01").await["withdrawn"], 1);
    assert_says(&scene.last_mail().await, &["The change of your price is withdrawn"]);
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.charged().await, ["20.00"; 4]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_change_that_was_scheduled_earlier_does_not_bring_the_old_price_back() {
    let scene = Scene::in_april().await;
    let package = scene
        .admin
        .package(with(monthly("20.00", json!({ "months": 2 })), json!({ "max_quantity": 5 })))
        .await;
    let order = scene.ada.buy(&package, json!({ "quantity": 2 })).await;
    scene.ada.change(&order, with(to(&package, "period_end"), json!({ "quantity": 1 }))).await.expect(201);
    scene.edit(&package, monthly("23.00", json!({ "months": 2 }))).await;
    reprice(&scene, &package, "price-moves", "2027-05-01").await;
    scene.go_to("2027-06-01").await;
    assert_eq!(scene.charged().await, ["40.00", "46.00", "23.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn no_way_round_a_new_price_and_no_quote_without_it() {
    let scene = Scene::in_april().await;
    let package = scene
        .admin
        .package(with(monthly("30.00", json!({ "months": 1 })), json!({ "max_quantity": 5 })))
        .await;
    let order = scene.ada.buy(&package, json!({})).await;
    let renew = async |renews| {
        scene.ada.patch(&scene.ada.path(&order, ""), json!({ "renews": renews })).await.expect(200)
    };
    renew(false).await;
    scene.edit(&package, monthly("40.00", json!({ "months": 1 }))).await;
    reprice(&scene, &package, "price-moves", "2027-05-01").await;
    renew(true).await;
    let doubled = with(to(&package, "period_end"), json!({ "quantity": 2 }));
    assert_eq!(scene.ada.quote_change(&order, doubled).await.expect(200)["charge"], "80.00");

    scene.go_to("2027-05-01").await;
    scene.change_now(&scene.admin, &order, to(&scene.plan("60.00").await, "now")).await;
    assert_eq!(scene.change_now(&scene.admin, &order, to(&package, "now")).await, ["60.00", "40.00", "0.00"]);
    scene.server.verify().await;
}
