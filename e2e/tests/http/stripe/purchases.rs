//! Trials, changes of plan and top-ups on Stripe's page.

use tariffa_e2e::*;

use super::shop::*;

#[tokio::test]
async fn an_order_of_nothing_can_save_a_card() {
    let shop = Shop::open().await;
    let admin = shop.server.admin().await;
    let trial = json!({ "months": 1, "monthly_fee": "20.00", "trial_days": 7 });
    for (name, term, save_card) in
        [("trying", trial, None), ("free", json!({ "months": 1, "monthly_fee": 0 }), Some(true))]
    {
        let (customer, package) =
            (shop.server.customer(name).await, admin.package(json!({ "terms": [term] })).await);
        let order = customer
            .order(&package, json!({ "payment_method": "card", "save_card": save_card }))
            .await
            .expect(201);
        shop.complete(&customer, &order["pending_payment"], "4242").await;
        assert_eq!(customer.read(&order_path(&order)).await["status"], "paid");
        assert_eq!(customer.read("/me").await["payment_method"], "Visa ending 4242");
    }
    assert!(shop.taken().await.is_empty());
    shop.server.set_clock("2027-02-20").await;
    assert_eq!(shop.taken().await, [2000]);
    shop.server.verify().await;
}

#[tokio::test]
async fn an_upgrade_and_a_top_up_wait_for_the_card_page() {
    let shop = Shop::open().await;
    let ((customer, _), admin) = (shop.subscriber("ada").await, shop.server.admin().await);
    let subscription = newest(&customer, "/subscriptions").await;
    let terms = json!([{ "months": 12, "monthly_fee": "30.00", "billing": "monthly", "renews": true }]);
    let larger = admin.package(json!({ "terms": terms, "usage_billing": "prepaid" })).await;
    let own = format!("/staff/packages/{}", text(&subscription["package_id"]));
    admin.patch(&own, json!({ "changes_to_ids": [id(&larger)] })).await.expect(200);

    let path = format!("/subscriptions/{}", id(&subscription));
    let request = json!({
        "package_id": id(&larger), "term_id": id(&larger["terms"][0]), "when": "now",
        "payment_method": "card",
    });
    let left = customer.post(&format!("{path}/changes"), request.clone()).await.expect(201);
    customer.act(&format!("/payments/{}/abandon", id(&left["pending_payment"]))).await.expect(200);
    let change = customer.post(&format!("{path}/changes"), request).await.expect(201);
    assert_eq!(customer.read(&path).await["monthly_fee"], "20.00");
    shop.complete(&customer, &change["pending_payment"], "1881").await;
    assert_eq!(customer.read(&path).await["monthly_fee"], "30.00");

    let top_up = |amount| {
        customer.post(&format!("{path}/top-ups"), json!({ "amount": amount, "payment_method": "card" }))
    };
    top_up("0.10").await.expect_invalid("/amount");
    shop.complete(&customer, &top_up("5.00").await.expect(201)["pending_payment"], "1881").await;
    assert_eq!(customer.read(&format!("{path}/balance")).await["balance"], "5.00");
    assert_eq!((shop.taken().await, shop.attention().await), (vec![2000, 1000, 500], vec![]));
    assert_eq!(customer.read("/me").await["payment_method"], "Visa ending 4242");
    shop.server.verify().await;
}
