//! Quantities, and terms that are priced as a whole.

use tariffa_e2e::{assert_has, id, json};

use super::{Plans, lines, monthly};
use crate::money::{Payer, Scene, cents, with};

#[tokio::test]
async fn a_quantity_multiplies_fees_and_allowances_but_not_the_setup_fee() {
    let scene = Scene::in_april().await;
    let option = json!([id(&scene.admin.option("Support", "1.50").await)]);
    let fields = with(
        monthly("8.00", json!({ "setup_fee": "20.00" })),
        json!({ "max_quantity": 5, "option_ids": option }),
    );
    let package = scene
        .metered(json!({ "included": 100, "overage_price": "0.10", "yearly_limit": 2000 }), fields)
        .await;
    for quantity in [0, 6] {
        scene.ada.quote(&package, json!({ "quantity": quantity })).await.expect_invalid("/quantity");
    }
    let order = scene.ada.buy(&package, json!({ "quantity": 3, "option_ids": option })).await;
    assert_eq!(
        (&order["total"], lines(&scene.invoice(0).await)),
        (&json!("362.00"), vec!["24.00", "4.50", "20.00"])
    );
    assert_has(
        &scene.ada.usage(&order).await["meters"][0],
        json!({ "included": "300", "yearly_limit": "6000" }),
    );
    let sales = scene.admin.read("/staff/reports/sales").await;
    assert_has(
        &sales["packages"][0],
        json!({ "purchases": 1, "value_without_options": "288.00", "value_with_options": "342.00" }),
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn a_year_can_cost_a_round_sum_however_it_is_billed() {
    for billing in ["monthly", "prepaid", "calendar_month"] {
        let scene = Scene::on("2027-04-21").await;
        let order =
            scene.buy(json!({ "terms": [{ "months": 12, "term_fee": "100.00", "billing": billing }] })).await;
        assert_eq!(order["total"], "100.00");
        scene.go_to("2028-05-01").await;
        let charged = scene.charged().await;
        assert_eq!(charged.iter().map(|amount| cents(&json!(amount))).sum::<i64>(), 10_000, "{charged:?}");
        assert!(billing != "monthly" || charged.iter().all(|it| it == "8.33" || it == "8.34"), "{charged:?}");
        scene.server.verify().await;
    }
}

#[tokio::test]
async fn a_term_has_one_kind_of_fee() {
    let scene = Scene::in_april().await;
    let path = format!("/staff/packages/{}", id(&scene.plan("20.00").await));
    for (term, field) in [
        (json!({ "months": 12 }), "monthly_fee"),
        (json!({ "months": 12, "monthly_fee": 9, "term_fee": 100 }), "term_fee"),
        (json!({ "months": 12, "monthly_fee": 9, "trial_days": 366 }), "trial_days"),
    ] {
        scene
            .admin
            .patch(&path, json!({ "terms": [term] }))
            .await
            .expect_invalid(&format!("/terms/0/{field}"));
    }
}
