//! Automatic charges when the trouble is not the customer's.

use tariffa_e2e::*;

use super::shop::*;

#[tokio::test]
async fn trouble_at_stripe_uses_up_no_retries_and_is_shown_to_staff() {
    let shop = Shop::open().await;
    let (customer, card) = shop.subscriber("ada").await;
    for (status, until) in [("401", "2027-03-09"), ("429", "2027-03-10"), ("503", "2027-03-11")] {
        shop.faults(json!({ "payment_intents": status })).await;
        shop.server.set_clock(until).await;
        assert_has(
            &newest(&customer, "/invoices").await,
            json!({ "collection": "retrying", "failed_payments": 0 }),
        );
        assert_eq!(column(&shop.attention().await, "kind"), ["collection_failed"]);
    }
    shop.faults(json!({})).await;
    shop.change(&card, json!({ "answer": "insufficient_funds" })).await;
    shop.server.set_clock("2027-03-18").await;
    assert_has(
        &newest(&customer, "/invoices").await,
        json!({ "failed_payments": 3, "charge_on": "2027-03-19" }),
    );
    assert_eq!(shop.attention().await, [] as [Value; 0]);
}

#[tokio::test]
async fn a_card_that_is_gone_at_stripe_is_forgotten_and_one_that_is_only_advised_against_is_kept() {
    let shop = Shop::open().await;
    let (deleted, _) = shop.subscriber("deleted").await;
    shop.change(id(&shop.latest("cus").await), json!({ "deleted": true })).await;
    let (detached, card) = shop.subscriber("detached").await;
    shop.change(&card, json!({ "customer": null })).await;
    let (advised, card) = shop.subscriber("advised").await;
    shop.change(&card, json!({ "answer": "do_not_try_again" })).await;
    // As if the key were another account's, which knows nothing of this customer.
    let (elsewhere, card) = shop.subscriber("elsewhere").await;
    for object in [&card, id(&shop.latest("cs").await)] {
        shop.change(object, json!({ "deleted": true })).await;
    }

    shop.server.set_clock("2027-03-05").await;
    for (customer, collection, is_kept) in [
        (&deleted, "failed", false),
        (&detached, "failed", false),
        (&advised, "failed", true),
        (&elsewhere, "retrying", true),
    ] {
        let me = customer.read("/me").await;
        assert_eq!(newest(customer, "/invoices").await["collection"], collection, "{me}");
        assert_eq!(!me["payment_method"].is_null(), is_kept, "{me}");
    }
    assert_eq!(deleted.read("/me").await["insolvent"], false);
    let mail = newest(&shop.admin, &format!("/staff/mail?customer_id={}", deleted.id)).await;
    assert_eq!(mail["subject"], "Your saved card cannot be charged");
}

#[tokio::test]
async fn what_is_left_under_the_minimum_is_carried_forward_and_never_chased() {
    let shop = Shop::open().await;
    let (customer, card) = shop.subscriber("ada").await;
    shop.change(&card, json!({ "answer": "insufficient_funds" })).await;
    shop.server.set_clock("2027-03-20").await;
    let short = format!("/staff/invoices/{}", id(&newest(&customer, "/invoices").await));
    let left = shop.admin.post(&format!("{short}/payments"), json!({ "amount": "19.80" })).await.expect(201);
    assert_has(&left, json!({ "carried_forward": true, "collection": null }));
    assert_eq!(customer.read("/me").await["insolvent"], false);

    let by_transfer = shop.server.customer("bob").await;
    by_transfer.buy(&shop.admin.package(json!({})).await, json!({})).await;
    by_transfer.put("/me/payment-method", json!({ "payment_method": "bank_transfer" })).await.expect(200);
    let small =
        json!({ "customer_id": by_transfer.id, "lines": [{ "description": "Call", "unit_price": "0.20" }] });
    shop.admin.post("/staff/invoices", small).await.expect(201);

    shop.change(&card, json!({ "answer": "succeeded" })).await;
    shop.server.set_clock("2027-10-01").await;
    assert_eq!(shop.taken().await[..3], [2000, 2020, 2000]);
    assert_has(&by_transfer.read("/me").await, json!({ "outstanding": "0.20", "suspended_for_debt": false }));
    assert_eq!(shop.admin.list(&format!("/staff/mail?customer_id={}", by_transfer.id)).await.len(), 2);
    shop.server.verify().await;
}

#[tokio::test]
async fn slow_charges_hold_up_neither_each_other_nor_activations_and_none_is_given_up_as_lost() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    for _ in 0..64 {
        shop.order(&customer, "saved").await;
    }
    let later =
        customer.buy(&shop.package, json!({ "payment_method": "saved", "start_date": "2027-03-02" })).await;
    let before = shop.calls("payment_intents").await;
    shop.faults(json!({ "payment_intents": "hold_request" })).await;
    // By hand, because the sandbox's own route waits for the charges.
    let turn_clock = async |day: &str| {
        let change =
            format!("update installation set clock_stopped_at = '{day} 12:00Z', revision = revision + 1");
        shop.server.database.execute(&change).await;
    };
    turn_clock("2027-03-01").await;
    eventually("64 are under way", async || {
        (shop.calls("payment_intents").await >= before + 64).then_some(())
    })
    .await;
    // The 65th may start only when their time is up, and must not be asked about before.
    let queued = "select count(*)
        from payments where check_at > (select min(check_at) from payments) + interval '59 seconds'";
    assert_eq!(sqlx::query_scalar::<_, i64>(queued).fetch_one(shop.server.pool()).await.unwrap(), 1);

    turn_clock("2027-03-02").await;
    becomes(&customer, &format!("/subscriptions/{}", text(&later["subscription_id"])), "active").await;
    assert_eq!(shop.taken().await.len(), 66, "no charge has finished yet");
    shop.faults(json!({})).await;
    eventually("all are paid", async || {
        customer.list("/invoices?status=open").await.is_empty().then_some(())
    })
    .await;
    assert_eq!(shop.taken().await.len(), 66 + 65);
}

#[tokio::test]
async fn a_shop_for_real_money_refuses_a_test_key() {
    for key in ["sk_test_sample", "rk_test_sample"] {
        let mut serve =
            tariffa(&["serve", "--stripe-secret-key", key, "--stripe-webhook-secret", WEBHOOK_SECRET]);
        serve.args(["--stripe-base-url", &Receiver::start().url, "--listen", "127.0.0.1:0"]);
        let line = run(&mut serve, "").await.failed_in_one_line();
        assert!(line.contains("test cards would buy real services"), "{line}");
    }
}
