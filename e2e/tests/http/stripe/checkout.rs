use futures_util::future::join_all;
use tariffa_e2e::*;

use super::shop::*;

#[tokio::test]
async fn two_success_events_together_settle_once_and_forged_ones_not_at_all() {
    let shop = Shop::open().await;
    let customer = shop.server.customer("ada").await;
    let order = shop.order(&customer, "card").await;
    let (payment, session) = (&order["pending_payment"], shop.latest("cs").await);
    let back = format!("{}/account/payments/{}", shop.server.url(), id(payment));
    assert_eq!(session["form"]["success_url"], back);
    assert_eq!(session["form"]["cancel_url"], format!("{back}?abandoned=1"));
    customer.pay_order(&order, "card").await.expect(409);

    let claim = json!({ "metadata": session["metadata"], "status": "complete", "payment_status": "paid" });
    let completed = event("checkout.session.completed", &claim);
    let other_body = signature(WEBHOOK_SECRET, 0, &json!({}));
    for forged in [
        "",
        &signature("whsec_other", 0, &completed),
        &signature(WEBHOOK_SECRET, 400, &completed),
        &other_body,
    ] {
        shop.post_event(&completed, forged).await.expect_problem(400, "bad_signature");
    }
    shop.tell("checkout.session.completed", &claim).await;
    shop.tell("payment_intent.succeeded", &json!({ "id": "pi_of_another_system" })).await;
    assert_eq!(customer.read(&order_path(&order)).await["status"], "pending");

    // The customer pays, and never comes back.
    shop.submit_page(payment, "4242", "succeeded").await.expect(303);
    let events = [completed, event("payment_intent.succeeded", &shop.latest("pi").await)];
    let send = async |event: &Value| {
        let signatures = signature(WEBHOOK_SECRET, 0, event).replace(",", ",v1=00,v0=00,");
        shop.post_event(event, &signatures).await.expect(204)
    };
    join_all(events.iter().cycle().take(10).map(send)).await;
    shop.events_are_handled().await;

    assert_eq!(customer.read(&order_path(&order)).await["status"], "paid");
    assert_eq!(shop.taken().await, [2000]);
    assert_eq!(customer.list("/subscriptions").await.len(), 1);
    assert_eq!(customer.list("/invoices").await.len(), 1);
    let me = customer.read("/me").await;
    assert_eq!((&me["payment_method"], &me["credit"]), (&json!("Visa ending 4242"), &json!("0.00")));
    shop.server.verify().await;
}

#[tokio::test]
async fn a_late_cancellation_of_an_earlier_attempt_leaves_the_order_paid() {
    let shop = Shop::open().await;
    let customer = shop.server.customer("ada").await;
    let order = shop.order(&customer, "card").await;
    let abandon =
        async |payment: &Value| customer.act(&format!("/payments/{}/abandon", id(payment))).await.expect(200);

    assert_eq!(abandon(&order["pending_payment"]).await["status"], "cancelled");
    let first_session = shop.latest("cs").await;
    shop.submit_page(&order["pending_payment"], "4242", "succeeded").await.expect(400);
    assert_eq!(customer.read(&order_path(&order)).await["status"], "waiting");
    assert_eq!(customer.read("/me").await["insolvent"], false);

    // Declined on Stripe's page, which stays open until it expires.
    let second = customer.pay_order(&order, "card").await.expect(201)["pending_payment"].clone();
    shop.submit_page(&second, "0002", "generic_decline").await.expect(402);
    shop.tell("payment_intent.payment_failed", &shop.latest("pi").await).await;
    assert_eq!(customer.read(&order_path(&order)).await["pending_payment"], second);
    let expire = format!("/v1/checkout/sessions/{}/expire", id(&shop.latest("cs").await));
    let expire = shop.stripe.at_root(Method::POST, &expire).header("Stripe-Version", "2026-06-24.dahlia");
    shop.tell("checkout.session.expired", &expire.await.expect(200)).await;
    assert_eq!(customer.read(&order_path(&order)).await["status"], "rejected");

    // Paid in one tab, and given up in another.
    let third = customer.pay_order(&order, "card").await.expect(201)["pending_payment"].clone();
    shop.submit_page(&third, "4242", "succeeded").await.expect(303);
    assert_eq!(abandon(&third).await["status"], "succeeded");

    shop.tell("checkout.session.expired", &first_session).await;
    shop.tell("payment_intent.canceled", &shop.objects("pi").await[0]).await;
    assert_eq!(customer.read(&order_path(&order)).await["status"], "paid");
    assert_eq!(customer.read("/me").await["insolvent"], false);
    assert_eq!((shop.taken().await, shop.attention().await), (vec![2000], vec![]));
    shop.server.verify().await;
}

#[tokio::test]
async fn a_sum_that_is_not_the_one_asked_for_pays_nothing() {
    let shop = Shop::open().await;
    let customer = shop.server.customer("ada").await;
    let payment = shop.order(&customer, "card").await["pending_payment"].clone();
    shop.submit_page(&payment, "4242", "succeeded").await.expect(303);
    for (amount, currency) in [(200, "eur"), (2000, "usd")] {
        shop.change(id(&shop.latest("pi").await), json!({ "amount": amount, "currency": currency })).await;
        let checked = shop.admin.act(&format!("/staff/payments/{}/check", id(&payment))).await.expect(200);
        assert_eq!(checked["status"], "pending");
        assert!(
            text(&checked["failure"]).contains(&format!("{amount} minor units of {currency}")),
            "{checked}"
        );
    }
}

#[tokio::test]
async fn a_charge_that_stripe_will_not_start_is_shown_to_staff_and_not_held_against_the_customer() {
    let mut shop = Shop::open().await;
    let customer = shop.server.customer("ada").await;
    let too_dear = monthly(&shop.admin, "1000000.00").await;
    let order = customer.order(&too_dear, json!({ "payment_method": "card" })).await.expect(201);
    assert_eq!(order["status"], "waiting");

    shop.server.launch = shop.server.launch.clone().env("TARIFFA_STRIPE_SECRET_KEY", "sk_test_revoked");
    shop.server.restart().await;
    assert_eq!(shop.order(&customer, "card").await["status"], "waiting");

    let attention = shop.attention().await;
    assert!(text(&attention[0]["cause"]).contains("too large"), "{attention:?}");
    assert!(text(&attention[1]["cause"]).contains("API key is wrong"), "{attention:?}");
    assert_eq!(customer.read("/me").await["insolvent"], false);
}

#[tokio::test]
async fn wrong_stripe_settings_stop_the_start() {
    for (key, secret, complaint) in [
        ("pk_test_sample", WEBHOOK_SECRET, "TARIFFA_STRIPE_SECRET_KEY"),
        ("sk_test_sample", "sk_test_sample", "TARIFFA_STRIPE_WEBHOOK_SECRET"),
        ("sk_live_sample", WEBHOOK_SECRET, "real cards"),
    ] {
        let mut serve =
            tariffa(&["serve", "--sandbox", "--stripe-secret-key", key, "--stripe-webhook-secret", secret]);
        serve.args(["--stripe-base-url", &Receiver::start().url, "--listen", "127.0.0.1:0"]);
        let line = run(&mut serve, "").await.failed_in_one_line();
        assert!(line.contains(complaint), "{line}");
    }
}
