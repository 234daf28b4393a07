//! Coupons.

use futures_util::future::join_all;
use tariffa_e2e::{assert_has, assert_says, id, json};

use super::{Plans, lines, monthly};
use crate::money::{Scene, Staff, term, with};

#[tokio::test]
async fn checkout_shows_the_discounted_term_and_the_renewal_that_follows() {
    let scene = Scene::in_april().await;
    let package = scene.admin.package(term("prepaid", 12, "24.90", true)).await;
    scene.coupon(json!({ "code": "Half Year", "amount_off": "15.00", "months": 12 })).await;
    let typed = json!({ "coupon": " halfYEAR " });
    let quote = scene.server.guest().quote(&package, typed.clone()).await.expect(200);
    assert_has(&quote, json!({ "total": "118.80", "due_now": "118.80", "discount": "180.00" }));
    assert_eq!(quote["next_invoice"], json!({ "on": "2028-04-01", "total": "298.80" }));

    scene.ada.buy(&package, typed).await;
    assert_eq!(lines(&scene.invoice(0).await), ["298.80", "-180.00"]);
    scene.go_to("2029-04-01").await;
    assert_eq!(scene.charged().await, ["118.80", "298.80", "298.80"]);
    let sales = scene.admin.read("/staff/reports/sales").await;
    assert_has(&sales["packages"][0], json!({ "value_with_options": "298.80", "discounts": "180.00" }));
    assert_eq!(scene.events("coupon.redeemed").await[0]["discount"], "180.00");
    scene.server.verify().await;
}

#[tokio::test]
async fn months_count_alike_however_they_are_invoiced() {
    let scene = Scene::on("2027-04-21").await;
    scene.coupon(json!({ "code": "TWO", "percent_off": 50, "months": 2 })).await;
    for billing in ["prepaid", "monthly", "calendar_month"] {
        let order = scene
            .ada
            .buy(&scene.admin.package(term(billing, 6, "30.00", false)).await, json!({ "coupon": "two" }))
            .await;
        assert_has(&order, json!({ "total": "150.00", "discount": "30.00" }));
    }
    scene.go_to("2027-11-01").await;
    assert_eq!(scene.ada.read("/me/statistics").await["customers"][0]["paid"], "450.00");
    scene.server.verify().await;
}

#[tokio::test]
async fn it_never_reaches_below_zero_or_a_setup_fee() {
    let scene = Scene::in_april().await;
    let option = json!([id(&scene.admin.option("TV", "2.00").await)]);
    let package = with(monthly("20.00", json!({ "setup_fee": "49.00" })), json!({ "option_ids": option }));
    scene.coupon(json!({ "code": "BIG", "amount_off": "25.00", "months": 1 })).await;
    scene
        .ada
        .buy(&scene.admin.package(package).await, json!({ "coupon": "BIG", "option_ids": option }))
        .await;
    assert_eq!(lines(&scene.invoice(0).await), ["20.00", "2.00", "-22.00", "49.00"]);
    scene.go_to("2027-05-01").await;
    assert_eq!(scene.charged().await, ["49.00", "22.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_credit_note_gives_back_no_more_than_was_paid() {
    let scene = Scene::in_april().await;
    scene.set_tax("22", false).await;
    scene.coupon(json!({ "code": "MOST", "percent_off": 80 })).await;
    let order = scene.ada.buy(&scene.plan("50.00").await, json!({ "coupon": "MOST" })).await;
    let invoice = scene.invoice(0).await;
    scene.admin.credit(&invoice, json!([{ "index": 0, "amount": "11.00" }])).await.expect(422);
    scene.admin.credit(&invoice, json!([{ "index": 1 }])).await.expect_invalid("/lines/0/index");
    scene.admin.credit(&invoice, json!([{ "index": 0, "amount": "4.00" }])).await.expect(201);
    scene.admin.credit(&invoice, json!([{ "index": 0 }])).await.expect(201);
    assert_eq!(scene.invoice(0).await["status"], "void");

    scene.go_to("2027-05-17").await;
    scene.admin.end(&order).await.expect(200);
    assert_eq!(scene.credited().await, ["4.88", "7.32", "5.90"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_coupon_that_cannot_be_used_says_why() {
    let scene = Scene::in_april().await;
    let (package, other) = (scene.plan("20.00").await, scene.plan("30.00").await);
    scene.coupon(json!({ "code": "OTHER", "percent_off": 10, "package_ids": [id(&other)] })).await;
    scene.coupon(json!({ "code": "APRIL", "percent_off": 10, "expires_on": "2027-04-30" })).await;
    let retired = scene.coupon(json!({ "code": "OLD", "percent_off": 10 })).await;
    scene
        .admin
        .patch(&format!("/staff/coupons/{}", id(&retired)), json!({ "retired": true }))
        .await
        .expect(200);
    scene.admin.post("/staff/coupons", json!({ "code": "a pril", "percent_off": 5 })).await.expect(409);
    scene
        .admin
        .post("/staff/coupons", json!({ "code": "X", "percent_off": 5, "amount_off": 5 }))
        .await
        .expect_invalid("/amount_off");
    scene.go_to("2027-04-30").await;
    scene.ada.quote(&package, json!({ "coupon": "APRIL" })).await.expect(200);

    scene.go_to("2027-05-01").await;
    for (code, reason) in [
        ("OTHER", "not for this package"),
        ("APRIL", "expired"),
        ("OLD", "no longer"),
        ("NONE", "not one that we know"),
    ] {
        assert_says(
            &scene.ada.order(&package, json!({ "coupon": code })).await.expect_invalid("/coupon"),
            &[reason],
        );
    }
    assert!(scene.ada.list("/orders").await.is_empty());
}

#[tokio::test]
async fn the_last_redemption_goes_to_one_of_several_racing_buyers() {
    let scene = Scene::in_april().await;
    let (package, other_node) = (scene.plan("20.00").await, scene.server.second_node().await);
    scene.coupon(json!({ "code": "LAST", "percent_off": 50, "max_redemptions": 1 })).await;
    let mut buyers = Vec::new();
    for (number, node) in [&scene.server, &other_node].into_iter().cycle().take(8).enumerate() {
        buyers.push(node.customer(&format!("rival-{number}")).await);
    }
    let replies =
        join_all(buyers.iter().map(|it| it.order(&package, json!({ "coupon": "LAST" })).into_future())).await;
    for lost in replies.iter().filter(|reply| reply.status != 201) {
        lost.expect_problem(422, "coupon_used_up");
    }
    assert_eq!(scene.charged().await, ["10.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn an_unpaid_order_gives_its_redemption_back() {
    let scene = Scene::in_april().await;
    let (package, bob) = (scene.plan("20.00").await, scene.server.customer("bob").await);
    let coupon = scene.coupon(json!({ "code": "ONE", "percent_off": 50, "max_redemptions": 1 })).await;
    let held =
        async || scene.admin.read(&format!("/staff/coupons/{}", id(&coupon))).await["redemptions"].take();
    let place = async |method| {
        scene.ada.order(&package, json!({ "coupon": "ONE", "payment_method": method })).await.expect(201)
    };

    let declined = place("sandbox_decline").await;
    assert_eq!(held().await, 0);
    let cancelled = place("bank_transfer").await;
    bob.order(&package, json!({ "coupon": "ONE" })).await.expect_problem(422, "coupon_used_up");
    scene.ada.act(&format!("/orders/{}/cancel", id(&cancelled))).await.expect(200);
    assert_eq!(held().await, 0);
    let forgotten = place("bank_transfer").await;
    scene.go_to("2027-06-01").await;
    bob.buy(&package, json!({ "coupon": "ONE" })).await;

    scene.ada.pay_order(&declined, "sandbox_ok").await.expect_problem(422, "coupon_used_up");
    assert_eq!(scene.admin.record_for_order(&forgotten, "10.00").await.expect(201)["status"], "waiting");
    assert_eq!((held().await, scene.me().await["credit"].take()), (json!(1), json!("10.00")));
    scene.server.verify().await;
}

#[tokio::test]
async fn guessing_is_throttled_and_then_a_right_guess_looks_the_same() {
    let scene = Scene::in_april().await;
    let package = scene.plan("20.00").await;
    scene.coupon(json!({ "code": "SECRET", "percent_off": 50 })).await;
    let mut statuses = Vec::new();
    for guess in 0..25 {
        statuses.push(
            scene.server.guest().quote(&package, json!({ "coupon": format!("GUESS{guess}") })).await.status,
        );
    }
    assert_eq!(statuses, [[422; 20].as_slice(), &[429; 5]].concat());
    scene.server.guest().quote(&package, json!({ "coupon": "SECRET" })).await.expect(429);
    scene.server.guest().quote(&package, json!({})).await.expect(200);
}
