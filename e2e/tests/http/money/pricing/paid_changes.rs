//! A customer's change takes effect when it is paid, and once.

use futures_util::future::join_all;
use tariffa_e2e::{Value, assert_has, assert_says, id, json, text};

use super::{Plans, to};
use crate::money::{Scene, Staff, with};

/// Ada has a plan at 30.00 on 16 April, and this request moves her to one at 50.00.
async fn upgrade(method: &str) -> (Scene, Value, Value) {
    let scene = Scene::in_april().await;
    let (small, large) = (scene.plan("30.00").await, scene.plan("50.00").await);
    scene.link(&[&small, &large]).await;
    let order = scene.ada.buy(&small, json!({})).await;
    scene.go_to("2027-04-16").await;
    (scene, order, with(to(&large, "now"), json!({ "payment_method": method })))
}

#[tokio::test]
async fn a_declined_upgrade_changes_nothing_and_leaves_no_debt() {
    let (scene, order, request) = upgrade("sandbox_decline").await;
    let before = (scene.subscription(&order).await, scene.me().await);
    assert_eq!(scene.ada.change(&order, request).await.expect(201)["status"], "failed");
    assert_eq!((scene.subscription(&order).await, scene.me().await), before);
    assert_eq!((scene.totals().await.len(), scene.credited().await.len()), (1, 0));
    assert_says(&scene.last_mail().await, &["did not happen"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn racing_and_repeated_requests_charge_once() {
    let (scene, order, request) = upgrade("sandbox_ok").await;
    let send = |key: usize| {
        scene.ada.change(&order, request.clone()).idempotency_key(&format!("key {}", key / 2)).into_future()
    };
    let replies = join_all((0..8).map(send)).await;
    assert!(replies.iter().all(|reply| [201, 409, 422].contains(&reply.status)), "{replies:?}");
    assert_eq!(scene.charged().await, ["30.00", "10.00"]);
    assert_eq!(scene.changes(&order).await.len(), 1);
    scene.server.verify().await;
}

#[tokio::test]
async fn an_upgrade_by_transfer_starts_on_the_day_that_its_money_comes() {
    let (scene, order, request) = upgrade("bank_transfer").await;
    let change = scene.ada.change(&order, request).await.expect(201);
    assert_eq!((&change["status"], &change["bank_transfer"]["amount"]), (&json!("waiting"), &json!("10.00")));
    assert_says(&scene.last_mail().await, &["Please transfer 10.00 EUR"]);

    scene.go_to("2027-04-19").await;
    scene.admin.record_on_account(&scene.ada, "4.00").await.expect(201);
    assert_eq!(scene.subscription(&order).await["monthly_fee"], "30.00");
    let transfer = &scene.changes(&order).await[0]["bank_transfer"];
    let search = format!("/staff/customers?search={}", text(&transfer["reference"]).to_lowercase());
    assert_eq!(
        (&transfer["amount"], id(&scene.admin.list(&search).await[0])),
        (&json!("4.00"), scene.ada.id.as_str())
    );
    scene.admin.record_on_account(&scene.ada, "6.00").await.expect(201);
    let applied =
        json!({ "status": "applied", "effective_on": "2027-04-19", "credit": "12.00", "charge": "20.00" });
    assert_has(&scene.changes(&order).await[0], applied);
    assert_eq!(scene.me().await["credit"], "2.00");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_payment_in_doubt_holds_the_change_until_its_outcome_is_known() {
    let (scene, order, request) = upgrade("sandbox_timeout_paid").await;
    scene.pause_reconciliation().await;
    let change = scene.ada.change(&order, request.clone()).await.expect(201);
    assert_eq!(
        (&change["status"], &scene.subscription(&order).await["monthly_fee"]),
        (&json!("pending"), &json!("30.00"))
    );
    scene.ada.change(&order, request).await.expect_problem(409, "payment_pending");
    scene.ada.act(&format!("/changes/{}/withdraw", id(&change))).await.expect_problem(409, "payment_pending");
    scene.server.verify().await;

    scene.admin.act(&format!("/staff/payments/{}/check", id(&change["pending_payment"]))).await.expect(200);
    assert_eq!(scene.subscription(&order).await["monthly_fee"], "50.00");
    assert_eq!(scene.charged().await, ["30.00", "10.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn money_for_a_subscription_that_has_ended_meanwhile_is_credit_and_is_shown_to_staff() {
    let (scene, order, request) = upgrade("sandbox_timeout_paid").await;
    scene.pause_reconciliation().await;
    let change = scene.ada.change(&order, request).await.expect(201);
    scene.admin.end(&order).await.expect(200);
    scene.admin.act(&format!("/staff/payments/{}/check", id(&change["pending_payment"]))).await.expect(200);
    assert_eq!(scene.changes(&order).await[0]["status"], "failed");
    assert_eq!((scene.me().await["credit"].clone(), scene.attention().await.len()), (json!("25.00"), 1));
    scene.server.verify().await;
}

#[tokio::test]
async fn a_reversed_payment_reopens_the_changes_invoice() {
    let (scene, order, request) = upgrade("sandbox_ok").await;
    scene.ada.change(&order, request).await.expect(201);
    scene.admin.reverse(&scene.last_payment().await, None).await.expect(201);
    assert_eq!(scene.balances().await, ["0.00", "10.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_transfer_that_no_longer_covers_the_change_does_not_start_it() {
    let (scene, order, request) = upgrade("bank_transfer").await;
    scene.ada.change(&order, request).await.expect(201);
    scene.go_to("2027-05-01").await;
    scene.admin.record_on_account(&scene.ada, "10.00").await.expect(201);
    assert_eq!(scene.changes(&order).await[0]["bank_transfer"]["amount"], "10.00");
    assert_eq!(scene.mails_about("waits for payment").await, 2);
    scene.go_to("2027-05-02").await;
    assert_eq!(scene.charged().await, ["30.00", "30.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn the_card_pays_what_was_quoted_even_if_the_old_invoice_is_unpaid() {
    let (scene, order, request) = upgrade("sandbox_ok").await;
    scene.admin.reverse(&scene.last_payment().await, None).await.expect(201);
    scene.ada.change(&order, request).await.expect(201);
    scene.go_to("2027-04-30").await;
    assert_eq!(scene.charged().await, ["30.00", "10.00"]);
    assert_eq!(scene.balances().await, ["15.00", "15.00"]);
    scene.server.verify().await;
}
