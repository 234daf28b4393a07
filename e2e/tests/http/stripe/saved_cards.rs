use tariffa_e2e::*;

use super::shop::*;

async fn collection(customer: &Client) -> (Value, Value) {
    let invoice = newest(customer, "/invoices").await;
    (invoice["status"].clone(), invoice["collection"].clone())
}

#[tokio::test]
async fn soft_declines_are_retried_and_hard_ones_wait_for_a_new_card() {
    let shop = Shop::open().await;
    let mut customers = Vec::new();
    for answer in ["insufficient_funds", "stolen_card", "authentication_required"] {
        let (customer, card) = shop.subscriber(answer).await;
        shop.change(&card, json!({ "answer": answer })).await;
        customers.push((customer, card));
    }
    let [(short, short_card), (robbed, _), (guarded, _)] = &customers[..] else { unreachable!() };

    shop.server.set_clock("2027-03-01").await;
    assert_eq!(shop.latest("pi").await["off_session"], true);
    assert_eq!(collection(short).await, (json!("open"), json!("retrying")));
    assert_eq!(collection(robbed).await, (json!("open"), json!("failed")));
    assert_eq!(collection(guarded).await, (json!("open"), json!("failed")));
    shop.change(short_card, json!({ "answer": "succeeded" })).await;
    shop.server.set_clock("2027-03-20").await;
    assert_eq!(collection(short).await, (json!("paid"), Value::Null));
    assert_eq!(shop.objects("pi").await.len(), 3 + 3 + 1);

    assert_eq!(robbed.read("/me").await["payment_method"], Value::Null);
    assert_ne!(guarded.read("/me").await["payment_method"], Value::Null);
    let setup = robbed.act("/me/card-setups").await.expect(201);
    assert_eq!(shop.complete(robbed, &setup, "1881").await["status"], "succeeded");
    assert_eq!(robbed.read("/me").await["payment_method"], "Visa ending 1881");
    let setup = short.act("/me/card-setups").await.expect(201);
    shop.complete(short, &setup, "4444").await;
    // A replacement joins the Stripe customer of the card that it replaces; a forgotten card has none.
    assert_eq!(shop.objects("cus").await.len(), 3 + 1);
    becomes(robbed, &format!("/invoices/{}", id(&newest(robbed, "/invoices").await)), "paid").await;

    // Back in person, the customer is sent to their bank: once in vain, then for good.
    let pay = format!("/invoices/{}/payments", id(&newest(guarded, "/invoices").await));
    let pay = async || {
        guarded.post(&pay, json!({ "payment_method": "saved" })).await.expect(201)["pending_payment"].clone()
    };
    let left = pay().await;
    assert_eq!(
        guarded.act(&format!("/payments/{}/abandon", id(&left))).await.expect(200)["status"],
        "cancelled"
    );
    shop.submit_page(&left, "", "succeeded").await.expect(400);
    assert_eq!(shop.complete(guarded, &pay().await, "").await["status"], "succeeded");
    assert_eq!(collection(guarded).await, (json!("paid"), Value::Null));
    assert_eq!((shop.taken().await, shop.attention().await), (vec![2000; 6], vec![]));
    shop.server.verify().await;
}

#[tokio::test]
async fn a_charge_that_is_pending_on_monday_and_fails_on_wednesday_is_retried() {
    let shop = Shop::open().await;
    let (customer, card) = shop.subscriber("ada").await;
    shop.change(&card, json!({ "answer": "processing" })).await;
    shop.server.set_clock("2027-03-03").await;
    assert_eq!(newest(&customer, "/payments").await["status"], "pending");
    assert_eq!(shop.objects("pi").await.len(), 2);

    let (intent, error) =
        (shop.latest("pi").await, json!({ "code": "card_declined", "message": "No funds." }));
    shop.change(id(&intent), json!({ "status": "requires_payment_method", "last_payment_error": error }))
        .await;
    shop.tell("payment_intent.payment_failed", &intent).await;
    assert_eq!(collection(&customer).await, (json!("open"), json!("retrying")));

    shop.change(&card, json!({ "answer": "succeeded" })).await;
    shop.server.set_clock("2027-03-04").await;
    assert_eq!(collection(&customer).await, (json!("paid"), Value::Null));
    assert_eq!(shop.taken().await, [2000, 2000]);
}

#[tokio::test]
async fn sums_under_the_minimum_are_carried_forward() {
    let mut shop = Shop::open().await;
    shop.package = monthly(&shop.admin, "0.20").await;
    let (customer, _) = shop.subscriber("ada").await;
    assert_eq!(shop.latest("cs").await["form"]["mode"], "setup");
    shop.server.set_clock("2027-03-31").await;
    assert!(shop.objects("pi").await.is_empty());

    shop.server.set_clock("2027-04-01").await;
    assert_eq!(shop.taken().await, [60]);
    let statuses: Vec<_> =
        customer.list("/invoices").await.iter().map(|invoice| invoice["status"].clone()).collect();
    assert_eq!(statuses, ["paid"; 3]);
    shop.server.verify().await;
}

#[tokio::test]
async fn a_customer_deleted_at_stripe_can_save_a_card_again() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    shop.change(id(&shop.latest("cus").await), json!({ "deleted": true })).await;
    let setup = customer.act("/me/card-setups").await.expect(201);
    shop.complete(&customer, &setup, "1881").await;
    assert_eq!(shop.order(&customer, "saved").await["status"], "paid");
}
