//! Deleting old records, without changing a total or counting anything twice.

use tariffa_e2e::{Launch, Receiver, Value, eventually, id, json};

use super::{Meter, Payer, Scene, column, event, on};

async fn count(scene: &Scene, table: &str) -> usize {
    scene.server.database.contents().await[table].len()
}

#[tokio::test]
async fn old_usage_events_go_only_when_asked_and_cannot_then_be_counted_again() {
    let scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let package = scene.metered(json!({ "included": "0", "overage_price": "1.00" }), json!({})).await;
    let order = scene.ada.buy(&package, json!({ "domain": "example.com" })).await;
    let views = json!({ "id": "views", "domain": "example.com", "meter": "views", "quantity": 900 });
    let old = [event(&order, "old", 5), views].map(|event| on("2027-01-02", event));
    scene.go_to("2027-01-02").await;
    key.report(&old).await;
    scene.go_to("2027-06-01").await;
    let recent = [on("2027-05-20", event(&order, "recent", 2))];
    key.report(&recent).await;
    assert_eq!(count(&scene, "usage_events").await, 3);

    scene.configure(json!({ "retention": { "usage_events": "2 months" } })).await;
    scene.run_billing().await;
    assert_eq!(count(&scene, "usage_events").await, 1);
    assert_eq!(key.report(&recent).await["duplicates"], 1);
    scene.configure(json!({ "retention": {} })).await;
    assert_eq!(column(key.report(&old).await["rejected"].as_array().unwrap(), "code"), ["too_old"; 2]);

    let january =
        scene.ada.read(&format!("{}/usage?date=2027-01-02", super::subscription_path(&order))).await;
    assert_eq!(january["meters"][0]["days"], json!([{ "day": "2027-01-02", "used": "5" }]));
    assert_eq!(scene.ada.list("/domains").await[0]["views"], "900");
    scene.server.verify().await;
}

#[tokio::test]
async fn old_mail_events_and_deliveries_go_but_an_event_that_was_never_delivered_stays() {
    let scene =
        Scene::launch(Launch::sandbox().env("TARIFFA_WEBHOOK_ALLOW", "127.0.0.1"), "2027-01-01").await;
    let receiver = Receiver::start();
    let endpoint = json!({ "url": receiver.url, "event_types": ["order.paid"] });
    let endpoint = scene.admin.post("/staff/webhook-endpoints", endpoint).await.expect(201);
    scene.buy(json!({})).await;
    eventually("it is delivered", async || {
        scene.admin.list("/staff/webhook-deliveries?status=delivered").await.pop()
    })
    .await;
    scene
        .admin
        .patch(&format!("/staff/webhook-endpoints/{}", id(&endpoint)), json!({ "disabled": true }))
        .await
        .expect(200);
    scene.buy(json!({})).await;
    scene.go_to("2027-06-01").await;
    scene.one_off(&["1.00"]).await;
    scene.run_billing().await;
    assert_eq!(count(&scene, "mails").await, 4);

    scene.configure(json!({ "retention": { "mail": "30 days", "events": "30 days" } })).await;
    scene.run_billing().await;
    assert_eq!(count(&scene, "mails").await, 2);
    assert_eq!(
        column(&scene.admin.list("/staff/events").await, "type"),
        ["invoice.paid", "invoice.issued", "order.paid"]
    );
    assert_eq!(column(&scene.admin.list("/staff/webhook-deliveries").await, "status"), ["failed"]);

    scene.configure(json!({ "retention": { "events": "30 days", "webhook_deliveries": "3 months" } })).await;
    scene.run_billing().await;
    assert_eq!(scene.admin.list("/staff/webhook-deliveries").await, [] as [Value; 0]);
    assert_eq!((count(&scene, "events").await, scene.ada.invoices().await.len()), (2, 3));
    scene.server.verify().await;
}
