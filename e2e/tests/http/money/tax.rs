//! Rates that change.

use tariffa_e2e::{Value, id, json};

use super::{Meter, Scene, Staff, assert_has, column, event};

#[tokio::test]
async fn a_packages_new_rate_applies_to_every_invoice_from_then_on() {
    let scene = Scene::on("2027-01-01").await;
    scene.set_tax("20", false).await;
    let package =
        scene.metered(json!({ "included": "0", "overage_price": "1.00" }), json!({ "tax_rate": "10" })).await;
    let order = scene.ada.buy(&package, json!({})).await;
    scene.server.api_key(&["usage"]).await.report(&[event(&order, "january", 100)]).await;
    let path = format!("/staff/packages/{}", id(&package));

    scene.admin.patch(&path, json!({ "tax_rate": "13", "retired": true })).await.expect(200);
    assert_eq!(scene.admin.read("/staff/billing-runs/preview").await["total"], "11.30");
    scene.go_to("2027-02-01").await;
    scene.admin.patch(&path, json!({ "tax_rate": null })).await.expect(200);
    scene.go_to("2027-03-01").await;
    assert_eq!(scene.totals().await, ["11.00", "11.30", "113.00", "12.00"]);
    let note = scene.admin.credit(&scene.invoice(0).await, Value::Null).await.expect(201);
    assert_eq!(note["tax"], "1.00", "a credit note undoes the tax that was invoiced");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_new_rate_leaves_the_recurring_revenue_of_past_months_as_it_was() {
    let scene = Scene::on("2027-01-01").await;
    scene.set_tax("10", true).await;
    let order = scene.subscribe("110.00", "sandbox_ok").await;
    let package = format!("/staff/packages/{}", super::text(&order["package_id"]));
    scene.go_to("2027-02-10").await;
    scene.set_tax("50", true).await;
    scene.set_tax("25", true).await;
    scene.go_to("2027-03-10").await;
    scene.admin.patch(&package, json!({ "tax_rate": "0" })).await.expect(200);
    scene.go_to("2027-04-10").await;
    scene.admin.patch(&package, json!({ "tax_rate": null })).await.expect(200);
    scene.set_tax("100", true).await;

    let report = scene.admin.read("/staff/reports/revenue?from=2027-01-01").await;
    assert_eq!(
        column(report["months"].as_array().unwrap(), "recurring"),
        ["100.00", "88.00", "110.00", "55.00"]
    );
}

#[tokio::test]
async fn a_credit_note_gives_the_exemption_that_its_invoice_gave() {
    let scene = Scene::on("2027-01-01").await;
    scene.admin.change_customer(&scene.ada, json!({ "tax_exempt_reason": "Embassy" })).await;
    let invoice = scene.one_off(&["10.00"]).await;
    scene.admin.change_customer(&scene.ada, json!({ "tax_exempt_reason": null })).await;
    let note = scene.admin.credit(&invoice, Value::Null).await.expect(201);
    assert_has(&note, json!({ "tax_exempt_reason": "Embassy" }));
    let printed = crate::pdf::text_of(&scene.ada, &format!("/credit-notes/{}/pdf", id(&note))).await;
    assert!(printed.contains("Embassy"), "{printed}");
}
