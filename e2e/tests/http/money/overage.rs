//! The approval chain.

use tariffa_e2e::{Client, Request, Value, id, json};

use super::{Meter, Payer, Scene, Staff, assert_has, column, event};

struct Desks {
    scene: Scene,
    finance: Client,
    success: Client,
    sales: Client,
    /// Drafts for January, of 25.00 each.
    bills: Vec<Value>,
}

async fn desks(bills: usize) -> Desks {
    let scene = Scene::on("2027-01-01").await;
    scene.admin.change_customer(&scene.ada, json!({ "requires_overage_approval": true })).await;
    let key = scene.server.api_key(&["usage"]).await;
    for _ in 0..bills {
        key.report(&[event(&scene.buy_metered("100", "0.50", None).await, "january", 150)]).await;
    }
    scene.go_to("2027-02-01").await;
    let staff = async |role| scene.server.staff(role).await;
    let (finance, success, sales) =
        (staff("finance").await, staff("customer_success").await, staff("sales").await);
    Desks { bills: scene.bills().await, scene, finance, success, sales }
}

fn act(who: &Client, bill: &Value, action: &str) -> Request {
    let path = format!("/staff/overage-bills/{}/{action}", id(bill));
    if action == "waive" { who.post(&path, json!({ "reason": "Our outage" })) } else { who.act(&path) }
}

async fn overage_invoices(scene: &Scene) -> Vec<Value> {
    scene.ada.invoices().await.into_iter().filter(|invoice| invoice["kind"] == "overage").collect()
}

#[tokio::test]
async fn a_bill_skips_no_approval_and_is_sent_once() {
    let Desks { scene, finance, success, sales, bills } = desks(1).await;
    let bill = &bills[0];
    let visible = async |who: &Client| {
        let listed = !who.list("/staff/overage-bills").await.is_empty();
        who.get(&format!("/staff/overage-bills/{}", id(bill))).await.expect(if listed { 200 } else { 403 });
        listed
    };
    act(&sales, bill, "approve").await.expect(403);
    act(&sales, bill, "waive").await.expect(409);
    act(&finance, bill, "send").await.expect(409);
    for (who, seen_by, status) in [
        (&finance, [true, false, false], "finance_approved"),
        (&success, [true, true, false], "success_approved"),
        (&sales, [true, false, true], "final"),
    ] {
        assert_eq!([visible(&finance).await, visible(&success).await, visible(&sales).await], seen_by);
        act(&finance, bill, "waive").await.expect(403);
        assert_eq!(act(who, bill, "approve").await.expect(200)["status"], status);
        act(who, bill, "approve").await.expect(409);
    }
    act(&sales, bill, "send").await.expect(403);
    assert!(overage_invoices(&scene).await.is_empty());

    scene.configure(json!({ "seller": { "name": "Sample API", "email": "billing@example.com" } })).await;
    let address = json!({ "line1": "1 Sample Street", "city": "Sampleton", "country": "Italy" });
    let profile = json!({
        "kind": "organisation", "legal_name": "Sample Ltd", "head_office_address": address,
        "billing_email": "accounts@example.com",
    });
    scene.admin.change_customer(&scene.ada, json!({ "profile": profile })).await;
    let (one, other) = tokio::join!(act(&finance, bill, "send"), act(&finance, bill, "send"));
    assert_eq!((one.status.min(other.status), one.status.max(other.status)), (200, 409));
    let invoices = overage_invoices(&scene).await;
    assert_eq!(column(&invoices, "total"), ["25.00"]);
    let roles = ["finance", "customer_success", "sales", "finance"];
    assert_eq!(column(scene.bills().await[0]["decisions"].as_array().unwrap(), "role"), roles);

    let meter = json!({
        "meter": "requests", "included_units": "100", "overage_units": "50",
        "overage_unit_price": "0.50", "overage_amount": "25.00",
    });
    let sent = json!({
        "bill_id": id(bill), "customer_id": scene.ada.id, "customer_name": "Sample Ltd",
        "billing_address": "1 Sample Street, Sampleton, Italy", "billing_email": "accounts@example.com",
        "month": 1, "year": 2027, "start_date": "2027-01-01", "overage_amount": "25.00", "currency": "EUR",
        "invoice_id": id(&invoices[0]), "meters": [meter],
    });
    assert_eq!(
        scene.events("overage_bill.sent").await,
        [json!({ "sender_email": "billing@example.com", "bill": sent })]
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn of_approving_and_waiving_exactly_one_wins_and_a_waived_bill_is_never_invoiced() {
    let Desks { scene, finance, success, bills, .. } = desks(6).await;
    act(&finance, &bills[0], "approve").await.expect(200);
    let mut ids = column(&bills, "id");
    ids.push(ids[1]);
    let bulk = finance.post("/staff/overage-bills/approve", json!({ "ids": ids })).await.expect(200);
    assert_eq!(bulk["approved"], json!(ids[1..6]));
    assert_eq!(column(bulk["refused"].as_array().unwrap(), "id"), ids[..1]);

    success
        .post(&format!("/staff/overage-bills/{}/waive", ids[0]), json!({}))
        .await
        .expect_invalid("/reason");
    let waived = act(&success, &bills[0], "waive").await.expect(200);
    assert_has(&waived["decisions"][1], json!({ "username": "customer_success", "reason": "Our outage" }));
    act(&scene.admin, &bills[0], "approve").await.expect(409);
    for bill in &bills[1..] {
        let (approval, waiver) = tokio::join!(act(&success, bill, "approve"), act(&success, bill, "waive"));
        assert_ne!(approval.status == 200, waiver.status == 200, "{approval:?} {waiver:?}");
        let stored = finance.read(&format!("/staff/overage-bills/{}", id(bill))).await;
        assert_eq!(stored["status"], if waiver.status == 200 { "waived" } else { "success_approved" });
    }
    scene.go_to("2027-04-01").await;
    assert_eq!(scene.bills().await.len(), 6);
    assert!(overage_invoices(&scene).await.is_empty());
    scene.server.verify().await;
}
