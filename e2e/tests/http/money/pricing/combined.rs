//! One invoice for all that falls due for a customer on a day.

use tariffa_e2e::{Value, assert_has, id, json};

use super::{lines, monthly, to};
use crate::money::{Meter, Scene, Staff, event};

/// Ada pays 22.50 a month, and has 0.36 of extra use in April.
async fn with_overage(combined: bool) -> (Scene, Value) {
    let scene = Scene::in_april().await;
    scene.configure(json!({ "combine_invoices": combined })).await;
    let package =
        scene.metered(json!({ "included": 0, "overage_price": "0.01" }), monthly("22.50", json!({}))).await;
    let order = scene.ada.buy(&package, json!({})).await;
    scene.server.api_key(&["usage"]).await.report(&[event(&order, "use", 36)]).await;
    (scene, order)
}

#[tokio::test]
async fn a_fee_and_overage_are_one_charge_only_with_the_setting() {
    for (combined, charges) in [(false, vec!["0.36", "22.50", "22.50"]), (true, vec!["22.50", "22.86"])] {
        let (scene, _) = with_overage(combined).await;
        scene.go_to("2027-05-01").await;
        let mut charged = scene.charged().await;
        charged.sort();
        assert_eq!(charged, charges);
        scene.server.verify().await;
    }
}

#[tokio::test]
async fn each_subscription_keeps_its_own_lines_tax_and_credit() {
    let (scene, first) = with_overage(true).await;
    scene.coupon(json!({ "code": "HALF", "percent_off": 50 })).await;
    let taxed = scene.plan("62.00").await;
    scene.edit(&taxed, json!({ "tax_rate": "24" })).await;
    let second = scene.ada.buy(&taxed, json!({ "coupon": "HALF" })).await;
    scene.go_to("2027-05-17").await;

    let invoice = scene.invoice(2).await;
    assert_has(&invoice, json!({ "kind": "combined", "total": "53.86", "tax": "6.00" }));
    assert_eq!(lines(&invoice), ["62.00", "-31.00", "22.50", "0.36"]);
    assert_eq!(scene.bills().await[0]["invoice_id"], id(&invoice));
    let of_second = format!("/staff/invoices?subscription_id={}", id(&scene.subscription(&second).await));
    assert_eq!(scene.admin.list(&of_second).await.len(), 2);

    scene.admin.end(&second).await.expect(200);
    scene.change_now(&scene.admin, &first, to(&scene.plan("31.00").await, "now")).await;
    assert_eq!(scene.credited().await, ["15.00", "10.89"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn overage_that_needs_approval_follows_when_it_is_approved() {
    let (scene, _) = with_overage(true).await;
    scene.admin.change_customer(&scene.ada, json!({ "requires_overage_approval": true })).await;
    scene.go_to("2027-05-03").await;
    assert_eq!(scene.totals().await, ["22.50", "22.50"]);
    for step in ["approve", "approve", "approve", "send"] {
        scene
            .admin
            .act(&format!("/staff/overage-bills/{}/{step}", id(&scene.bills().await[0])))
            .await
            .expect(200);
    }
    assert_eq!(scene.totals().await, ["22.50", "22.50", "0.36"]);
    scene.server.verify().await;
}
