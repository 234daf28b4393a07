//! Billing, metering and reports follow the agreement that is in force on a day.

use tariffa_e2e::{Value, id, json, text};

use super::{Meter, Payer, Scene, column, event, on};

/// No route changes an agreement, so this copies another order's.
fn change(order: &Value, like: &Value, day: &str) -> String {
    format!(
        "insert into agreement_changes select '{}', '{day}', agreement_id, '{}' from orders where id = '{}'",
        text(&order["subscription_id"]),
        text(&order["customer_id"]),
        id(like)
    )
}

#[tokio::test]
async fn a_later_agreement_holds_from_its_day_and_leaves_earlier_periods_alone() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.buy_metered("100", "0.10", None).await;
    let terms = json!([{ "billing": "monthly", "months": 12, "monthly_fee": "25.00", "renews": true }]);
    let allowance = json!({ "included": "500", "overage_price": "0.05" });
    let larger = scene.metered(allowance, json!({ "name": "Larger", "terms": terms })).await;
    let by_transfer = json!({ "payment_method": "bank_transfer" });
    let unpaid = scene.server.customer("bob").await.order(&larger, by_transfer).await.expect(201);
    scene.sql(&change(&order, &unpaid, "2027-02-01")).await;
    assert_eq!(scene.subscription(&order).await["monthly_fee"], "10.00");
    assert_eq!(scene.admin.read("/staff/billing-runs/preview").await["total"], "25.00");

    scene.go_to("2027-02-10").await;
    let events = [on("2027-01-20", event(&order, "late", 150)), event(&order, "february", 700)];
    scene.server.api_key(&["usage"]).await.report(&events).await;
    assert_eq!(scene.subscription(&order).await["package_name"], "Larger");
    assert_eq!(scene.ada.usage(&order).await["overage_amount"], "10.00");

    scene.go_to("2027-03-01").await;
    // January's 50 extra units at 0.10, and February's 200 at 0.05.
    assert_eq!(column(&scene.ada.invoices().await, "total"), ["10.00", "25.00", "25.00", "15.00"]);
    assert_eq!(scene.month("2027-01").await["recurring"], "10.00");
    assert_eq!(scene.month("2027-02").await["recurring"], "25.00");
    scene.server.verify().await;
}
