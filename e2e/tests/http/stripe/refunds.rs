use tariffa_e2e::*;

use super::shop::*;

/// Credits the customer's newest invoice, and gives the path that refunds their newest payment.
pub async fn credit(shop: &Shop, customer: &Client) -> String {
    let notes = format!("/staff/invoices/{}/credit-notes", id(&newest(customer, "/invoices").await));
    shop.admin.post(&notes, json!({ "reason": "Sample reason" })).await.expect(201);
    format!("/staff/payments/{}/refunds", id(&newest(customer, "/payments").await))
}

#[tokio::test]
async fn a_refund_is_made_once_and_comes_back_as_credit_if_it_fails() {
    let shop = Shop::open().await;
    let (customer, _) = shop.subscriber("ada").await;
    let path = credit(&shop, &customer).await;
    let refund = async |amount: &str| shop.admin.post(&path, json!({ "amount": amount })).await.expect(201);
    assert_eq!(refund("5.00").await["status"], "succeeded");

    for (fault, amount) in [("drop_answer", "3.00"), ("drop_request", "2.00")] {
        shop.faults(json!({ "refunds": fault })).await;
        let unanswered = refund(amount).await;
        assert_eq!(unanswered["status"], "pending");
        shop.faults(json!({})).await;
        let check = format!("/staff/payments/{}/check", id(&unanswered));
        assert_eq!(shop.admin.act(&check).await.expect(200)["status"], "succeeded");
    }
    let made = shop.objects("re").await;
    assert_eq!(made.iter().map(|refund| refund["amount"].clone()).collect::<Vec<_>>(), [500, 300, 200]);
    assert_eq!(customer.read("/me").await["credit"], "10.00");

    shop.change(id(&made[0]), json!({ "status": "failed", "failure_reason": "lost_or_stolen_card" })).await;
    shop.tell("refund.failed", &made[0]).await;
    shop.tell("refund.updated", &made[0]).await;
    shop.change(id(&shop.latest("pi").await), json!({ "disputed": true })).await;
    assert_eq!(refund("1.00").await["status"], "declined");

    assert_eq!(customer.read("/me").await["credit"], "15.00");
    let attention = shop.attention().await;
    assert_eq!(attention.iter().map(|item| text(&item["kind"])).collect::<Vec<_>>(), ["failed_refund"; 2]);
    assert!(text(&attention[0]["cause"]).contains("lost or stolen card"), "{attention:?}");
    shop.server.verify().await;
}
