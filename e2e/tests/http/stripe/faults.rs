use tariffa_e2e::*;

use super::shop::*;

#[tokio::test]
async fn a_lost_answer_or_a_killed_server_charges_once() {
    let mut shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;

    shop.faults(json!({ "confirm": "hold_answer" })).await;
    let buying = tokio::spawn(customer.order(&shop.package, json!({ "payment_method": "saved" })).try_send());
    shop.wait_for_call("confirm", true).await;
    shop.server.restart().await;
    assert!(buying.await.unwrap().is_err());
    let order = newest(&customer, "/orders").await;
    assert_eq!(order["status"], "pending");
    shop.hurry().await;
    becomes(&customer, &order_path(&order), "paid").await;

    shop.faults(json!({ "payment_intents": "none", "*": "drop_answer" })).await;
    let order = shop.order(&customer, "saved").await;
    assert_eq!(order["status"], "pending");
    customer.pay_order(&order, "saved").await.expect(409);
    shop.faults(json!({})).await;
    shop.hurry().await;
    assert_eq!(becomes(&customer, &order_path(&order), "paid").await["failed_payments"], 0);

    assert_eq!(shop.taken().await, [2000; 3]);
    assert_eq!(customer.read("/me").await["insolvent"], false);
    shop.server.verify().await;
}

#[tokio::test]
async fn a_request_that_arrives_after_its_attempt_was_closed_takes_nothing() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    for step in ["payment_intents", "confirm"] {
        shop.faults(json!({ step: "hold_request" })).await;
        let close = async {
            shop.wait_for_call(step, false).await;
            let check = format!("/staff/payments/{}/check", id(&newest(&customer, "/payments").await));
            assert_eq!(shop.admin.act(&check).await.expect(200)["status"], "cancelled", "{step}");
            shop.faults(json!({})).await;
        };
        let (order, ()) = tokio::join!(shop.order(&customer, "saved"), close);
        assert_eq!(order["status"], "waiting", "{step}");
    }
    assert_eq!(shop.taken().await, [2000]);
}

#[tokio::test]
async fn a_passing_failure_is_tried_again_under_the_same_key() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    for (step, fault, done) in [("payment_intents", "drop_answer", true), ("confirm", "429", false)] {
        shop.faults(json!({ step: fault })).await;
        let recover = async {
            shop.wait_for_call(step, done).await;
            shop.faults(json!({})).await;
        };
        let (order, ()) = tokio::join!(shop.order(&customer, "saved"), recover);
        assert_eq!(order["status"], "paid", "{step}");
    }
    assert_eq!((shop.objects("pi").await.len(), shop.taken().await), (3, vec![2000; 3]));
}

#[tokio::test]
async fn what_stripe_cannot_settle_goes_to_a_person_whose_mistake_loses_no_money() {
    let shop = Shop::open().await;
    let (customer, card) = shop.subscriber("ada").await;
    shop.change(&card, json!({ "answer": "processing" })).await;
    let (lost, kept) = (shop.order(&customer, "saved").await, shop.order(&customer, "saved").await);
    let listed = async || {
        shop.hurry().await;
        Some(shop.attention().await).filter(|items| items.len() == 2)
    };
    let items = eventually("both payments need attention", listed).await;
    assert_eq!(items[0]["kind"], "unresolved_payment");
    assert_eq!(items[0]["cause"], "Stripe says that it is processing.");

    for (order, money_moved, status) in [(&lost, false, "waiting"), (&kept, true, "paid")] {
        let resolve = format!("/staff/payments/{}/resolve", id(&order["pending_payment"]));
        shop.admin
            .post(&resolve, json!({ "money_moved": money_moved, "reason": "A guess" }))
            .await
            .expect(200);
        assert_eq!(customer.read(&order_path(order)).await["status"], status);
    }
    assert_eq!(shop.attention().await, [] as [Value; 0]);

    // Both guesses turn out wrong.
    let intents = shop.objects("pi").await;
    shop.change(id(&intents[1]), json!({ "status": "succeeded" })).await;
    shop.tell("payment_intent.succeeded", &intents[1]).await;
    assert_eq!(customer.read(&order_path(&lost)).await["status"], "paid");
    shop.change(id(&intents[2]), json!({ "status": "canceled" })).await;
    shop.tell("payment_intent.canceled", &intents[2]).await;
    let item = &shop.attention().await[0];
    assert!(text(&item["cause"]).contains("recorded as paid, but the gateway took no money"), "{item}");
    assert_eq!(item["customer_id"], customer.id);
    shop.server.verify().await;
}

#[tokio::test]
async fn a_key_that_may_not_confirm_a_payment_is_shown_to_staff() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    shop.faults(json!({ "confirm": "403" })).await;
    assert_eq!(shop.order(&customer, "saved").await["status"], "waiting");
    let items = shop.attention().await;
    assert!(items[0]["cause"].as_str().unwrap().contains("lacks a permission"), "{items:?}");
}
