//! Money that goes back without Tariffa asking, or after it has stopped waiting.

use tariffa_e2e::*;

use super::{refunds::credit, shop::*};

async fn dispute(shop: &Shop, status: &str) -> Value {
    let path = format!("/control/{}/dispute", id(&shop.latest("pi").await));
    shop.stripe.at_root(Method::POST, &path).query("status", status).await.expect(200)
}

async fn refund_in_dashboard(shop: &Shop, cents: &str) -> Value {
    let refund =
        shop.stripe.at_root(Method::POST, "/v1/refunds").header("Stripe-Version", "2026-06-24.dahlia");
    refund.query("payment_intent", id(&shop.latest("pi").await)).query("amount", cents).await.expect(200)
}

async fn close(shop: &Shop, object: &Value, status: &str, event: &str) {
    shop.change(id(object), json!({ "status": status })).await;
    shop.tell(event, object).await;
}

async fn standing(customer: &Client) -> [Value; 2] {
    let me = customer.read("/me").await;
    [me["outstanding"].clone(), me["credit"].clone()]
}

#[tokio::test]
async fn a_chargeback_opens_the_debt_once_and_a_won_dispute_settles_it() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    let refunds = format!("/staff/payments/{}/refunds", id(&newest(&customer, "/payments").await));
    let dispute = dispute(&shop, "warning_needs_response").await;
    shop.tell("charge.dispute.created", &dispute).await;
    assert_eq!(standing(&customer).await, ["0.00", "0.00"], "an inquiry takes no money");

    close(&shop, &dispute, "needs_response", "charge.dispute.funds_withdrawn").await;
    shop.tell("charge.dispute.updated", &dispute).await;
    assert_eq!(standing(&customer).await, ["20.00", "0.00"]);
    assert_has(
        &newest(&customer, "/payments").await,
        json!({ "kind": "reversal", "gateway_reference": dispute["id"] }),
    );
    assert_eq!(column(&shop.attention().await, "kind"), ["chargeback"]);
    assert_has(
        &newest(&shop.admin, "/staff/audit").await,
        json!({ "actor": "Stripe", "action": "payment.charged_back" }),
    );
    shop.admin.post(&refunds, json!({ "amount": "20.00" })).await.expect_invalid("/amount");
    shop.server.set_clock("2027-02-20").await;
    assert_eq!(shop.taken().await, [2000], "a disputed card is not charged for it again");
    shop.server.verify().await;

    close(&shop, &dispute, "won", "charge.dispute.closed").await;
    shop.tell("charge.dispute.created", &dispute).await;
    assert_eq!(standing(&customer).await, ["0.00", "0.00"]);
    assert_eq!(
        column(&customer.list("/me/statement").await, "kind"),
        ["reinstatement", "reversal", "invoice", "payment"]
    );
    assert_eq!(shop.attention().await, [] as [Value; 0]);
    shop.server.verify().await;
}

#[tokio::test]
async fn a_chargeback_that_finance_booked_first_is_not_booked_again_and_a_missed_one_is_found() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    let reversals = format!("/staff/payments/{}/reversals", id(&newest(&customer, "/payments").await));
    shop.admin.post(&reversals, json!({ "reason": "Seen at Stripe" })).await.expect(201);
    shop.tell("charge.dispute.created", &dispute(&shop, "needs_response").await).await;
    assert_eq!(customer.list("/payments").await.len(), 2);

    shop.server.set_clock("2027-03-01").await;
    dispute(&shop, "lost").await;
    shop.admin
        .act(&format!("/staff/payments/{}/check", id(&newest(&customer, "/payments").await)))
        .await
        .expect(200);
    assert_eq!(standing(&customer).await, ["40.00", "0.00"]);
    shop.server.verify().await;
}

#[tokio::test]
async fn a_refund_in_the_dashboard_takes_the_credit_or_opens_the_debt() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    let refunds = format!("/staff/payments/{}/refunds", id(&newest(&customer, "/payments").await));
    let notes = format!("/staff/invoices/{}/credit-notes", id(&newest(&customer, "/invoices").await));
    shop.admin
        .post(&notes, json!({ "reason": "Outage", "lines": [{ "index": 0, "amount": "5.00" }] }))
        .await
        .expect(201);
    let first = refund_in_dashboard(&shop, "500").await;
    shop.tell("refund.created", &first).await;
    shop.tell("charge.refunded", &json!({ "id": "ch_1", "payment_intent": first["payment_intent"] })).await;
    assert_eq!((standing(&customer).await, shop.attention().await), ([json!("0.00"), json!("0.00")], vec![]));
    shop.admin.post(&refunds, json!({ "amount": "5.00" })).await.expect_problem(409, "not_enough_credit");

    let second = refund_in_dashboard(&shop, "1200").await;
    shop.tell("refund.created", &second).await;
    assert_eq!(standing(&customer).await, ["12.00", "0.00"]);
    assert!(text(&shop.attention().await[0]["cause"]).contains("without a credit note"));
    close(&shop, &second, "failed", "refund.failed").await;
    assert_eq!(standing(&customer).await, ["0.00", "0.00"]);
    shop.server.verify().await;
}

#[tokio::test]
async fn a_chargeback_after_a_refund_is_booked_as_a_loss_until_the_dispute_is_won() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    shop.admin.post(&credit(&shop, &customer).await, json!({ "amount": "15.00" })).await.expect(201);
    let dispute = dispute(&shop, "needs_response").await;
    shop.tell("charge.dispute.created", &dispute).await;
    let month = async || shop.admin.read("/staff/reports/revenue?from=2027-02-01").await["months"][0].clone();
    assert_has(&month().await, json!({ "collected": "-15.00", "written_off": "15.00" }));
    assert!(text(&shop.attention().await[0]["cause"]).contains("15.00 EUR more than they had paid"));
    shop.server.verify().await;

    close(&shop, &dispute, "won", "charge.dispute.closed").await;
    assert_has(&month().await, json!({ "collected": "5.00", "written_off": "0.00" }));
    assert_eq!(standing(&customer).await, ["0.00", "5.00"]);
    shop.server.verify().await;
}

#[tokio::test]
async fn a_pending_refund_is_no_trouble_and_is_booked_even_after_staff_gave_it_up() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    shop.change(id(&shop.latest("pi").await), json!({ "refund_status": "pending" })).await;
    let refund =
        shop.admin.post(&credit(&shop, &customer).await, json!({ "amount": "20.00" })).await.expect(201);
    let path = format!("/staff/payments/{}", id(&refund));
    for _ in 0..8 {
        let checked = shop.admin.act(&format!("{path}/check")).await.expect(200);
        assert_has(&checked, json!({ "status": "pending", "failure": null, "needs_attention": false }));
    }

    shop.admin
        .post(&format!("{path}/resolve"), json!({ "money_moved": false, "reason": "A guess" }))
        .await
        .expect(200);
    assert_eq!(standing(&customer).await, ["0.00", "20.00"]);
    let visit =
        json!({ "customer_id": customer.id, "lines": [{ "description": "Visit", "unit_price": "8.00" }] });
    shop.admin.post("/staff/invoices", visit).await.expect(201);
    close(&shop, &shop.latest("re").await, "succeeded", "refund.updated").await;
    assert_eq!(standing(&customer).await, ["8.00", "0.00"]);
    assert_eq!(newest(&customer, "/payments").await["status"], "succeeded");
    shop.server.verify().await;
}
