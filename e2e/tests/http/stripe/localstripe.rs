//! localstripe was written by others, so it does not share the mock's reading of the documentation.

use tariffa_e2e::*;

use super::{refunds::credit, shop::*};

async fn post(shop: &Shop, path: &str, body: Value) -> Value {
    shop.stripe.at_root(Method::POST, path).json(&body).await.expect(200)
}

/// It has no Checkout, so the card is put where a completed session would have put it.
async fn with_card(shop: &Shop, name: &str, number: &str) -> Client {
    let customer = shop.server.customer(name).await;
    let card = json!({ "number": number, "exp_month": 12, "exp_year": 2035, "cvc": "123" });
    let card = post(shop, "/v1/payment_methods", json!({ "type": "card", "card": card })).await;
    let holder = post(shop, "/v1/customers", json!({ "payment_method": id(&card) })).await;
    sqlx::query("insert into payment_methods values ($1::uuid, 'stripe', $2, 'Sample card', new_id())")
        .bind(&customer.id)
        .bind(format!("{}/{}", id(&holder), id(&card)))
        .execute(shop.server.pool())
        .await
        .unwrap();
    customer
}

#[tokio::test]
async fn charges_declines_refunds_and_events_work_against_localstripe() {
    let shop = Shop::open_with("run_localstripe.py").await;
    let receiver = Receiver::start();
    post(&shop, "/_config/webhooks/tariffa", json!({ "url": receiver.url, "secret": WEBHOOK_SECRET })).await;

    let short = with_card(&shop, "short", "4000000000000341").await;
    assert_eq!(shop.order(&short, "saved").await["status"], "rejected");
    let guarded = with_card(&shop, "guarded", "4000002500003155").await;
    assert_eq!(shop.order(&guarded, "saved").await["status"], "waiting");

    let customer = with_card(&shop, "ada", "4242424242424242").await;
    assert_eq!(shop.order(&customer, "saved").await["status"], "paid");
    shop.server.set_clock("2027-03-01").await;
    let payment = newest(&customer, "/payments").await;
    let at_stripe = async |path: String| shop.stripe.at_root(Method::GET, &path).await.expect(200);
    let intent = at_stripe(format!("/v1/payment_intents/{}", text(&payment["gateway_reference"]))).await;
    assert_eq!((&payment["automatic"], &payment["status"]), (&json!(true), &json!("succeeded")));
    assert_eq!((&intent["amount"], &intent["status"]), (&json!(2000), &json!("succeeded")));

    let refund =
        shop.admin.post(&credit(&shop, &customer).await, json!({ "amount": "7.50" })).await.expect(201);
    assert_eq!(refund["status"], "succeeded");
    assert_eq!(at_stripe(format!("/v1/refunds/{}", text(&refund["gateway_reference"]))).await["amount"], 750);

    // Its events are passed on as they came, since it does not tell how they were answered.
    let successes = async || {
        let events = receiver.requests();
        let paid = events.iter().filter(|event| event.json["type"] == "payment_intent.succeeded").count();
        (paid == 2).then_some(events)
    };
    for event in eventually("localstripe has sent its events", successes).await {
        let request = shop.server.guest().act("/stripe/events").raw("application/json", event.body);
        request.header("Stripe-Signature", &event.headers["stripe-signature"]).await.expect(204);
    }
    shop.events_are_handled().await;
    assert_eq!(customer.read("/me").await["credit"], "12.50");
    assert_eq!(shop.attention().await, [] as [Value; 0]);
    shop.server.verify().await;
}
