//! Free days before a term.

use futures_util::future::join_all;
use tariffa_e2e::{Value, assert_has, assert_says, json};

use super::{Plans, lines, monthly, to};
use crate::money::{Scene, Staff};

async fn with_trial(scene: &Scene) -> Value {
    scene.admin.package(monthly("20.00", json!({ "trial_days": 14 }))).await
}

#[tokio::test]
async fn the_term_starts_after_the_trial_and_a_reminder() {
    let scene = Scene::in_april().await;
    let package =
        scene.admin.package(monthly("20.00", json!({ "trial_days": 14, "setup_fee": "5.00" }))).await;
    let quote = scene.ada.quote(&package, json!({})).await.expect(200);
    assert_has(
        &quote,
        json!({
            "due_now": "0.00", "total": "245.00", "trial_ends_on": "2027-04-15", "ends_on": "2028-04-15",
        }),
    );
    assert_eq!(quote["next_invoice"], json!({ "on": "2027-04-15", "total": "25.00" }));
    let order = scene.ada.buy(&package, json!({})).await;
    assert_eq!(scene.subscription(&order).await["status"], "active");

    scene.go_to("2027-04-14").await;
    assert_says(&scene.last_mail().await, &["ends soon", "On 2027-04-15", "25.00 EUR"]);
    assert_eq!((scene.charged().await.len(), scene.events("subscription.trial_ending").await.len()), (0, 1));
    assert_eq!(scene.month("2027-04").await["recurring"], "0.00");
    scene.go_to("2027-05-15").await;
    assert_eq!(scene.charged().await, ["25.00", "20.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_change_during_the_trial_costs_nothing_and_keeps_its_end() {
    let scene = Scene::in_april().await;
    let (package, larger) = (with_trial(&scene).await, scene.plan("35.00").await);
    scene.link(&[&package, &larger]).await;
    let order = scene.ada.buy(&package, json!({})).await;
    scene.go_to("2027-04-05").await;
    assert_eq!(scene.change_now(&scene.ada, &order, to(&larger, "now")).await, ["0.00"; 3]);
    scene.go_to("2027-04-14").await;
    assert!(scene.charged().await.is_empty());
    scene.go_to("2027-05-15").await;
    assert_eq!(scene.charged().await, ["35.00", "35.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_trial_does_not_use_up_a_coupon() {
    let scene = Scene::in_april().await;
    scene.coupon(json!({ "code": "ONCE", "amount_off": "25.00", "months": 1 })).await;
    let (package, coupon) = (with_trial(&scene).await, json!({ "coupon": "ONCE" }));
    let quote = scene.ada.quote(&package, coupon.clone()).await.expect(200);
    assert_eq!(quote["full_price_invoice"], json!({ "on": "2027-05-15", "total": "20.00" }));
    scene.ada.buy(&package, coupon).await;
    scene.go_to("2027-05-15").await;
    assert_eq!(scene.totals().await, ["0.00", "0.00", "20.00"]);
    assert_eq!(lines(&scene.invoice(1).await), ["20.00", "-20.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn cancelling_is_free_until_its_end_and_can_be_undone() {
    let scene = Scene::in_april().await;
    let mut orders = Vec::new();
    for _ in 0..3 {
        orders.push(scene.ada.buy(&with_trial(&scene).await, json!({})).await);
    }
    let renew = async |order, renews| {
        scene.ada.patch(&scene.ada.path(order, ""), json!({ "renews": renews })).await.expect(200)
    };
    scene.go_to("2027-04-14").await;
    assert_has(&renew(&orders[0], false).await, json!({ "ends_on": "2027-04-15", "next_invoice_on": null }));
    renew(&orders[1], false).await;
    assert_eq!(renew(&orders[1], true).await["ends_on"], "2028-04-15");
    scene.admin.end(&orders[2]).await.expect(200);

    scene.go_to("2027-04-15").await;
    assert_eq!(scene.subscription(&orders[0]).await["status"], "ended");
    assert_eq!((scene.charged().await, scene.credited().await), (vec!["20.00".to_owned()], Vec::new()));
    assert_eq!(renew(&orders[1], false).await["ends_on"], "2028-04-15");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_customer_has_a_packages_trial_once_however_they_race() {
    let scene = Scene::in_april().await;
    let package = with_trial(&scene).await;
    let replies = join_all((0..6).map(|_| scene.ada.order(&package, json!({})).into_future())).await;
    assert_eq!(
        replies.iter().filter(|reply| reply.json["trial_ends_on"].is_string()).count(),
        1,
        "{replies:?}"
    );
    assert_has(
        &scene.ada.quote(&package, json!({})).await.expect(200),
        json!({ "due_now": "20.00", "trial_ends_on": null }),
    );
    assert_eq!(
        scene.server.customer("bob").await.buy(&package, json!({})).await["trial_ends_on"],
        "2027-04-15"
    );
    scene.server.verify().await;
}
