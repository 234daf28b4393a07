use tariffa_e2e::*;

use super::*;

#[tokio::test]
async fn three_declines_across_orders_open_one_alert_which_payments_resolve() {
    let server = Server::sandbox().await;
    server.set_clock("2027-03-10").await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let insolvent = async || customer.read("/me").await["insolvent"] == true;
    let x = declined(&customer, &offer(&admin, 12, "20.00", &[]).await, json!({})).await;
    assert_eq!(customer.pay_order(&x, "sandbox_decline").await.expect(201)["failed_payments"], 2);
    assert!(insolvent().await && admin.list("/staff/alerts").await.is_empty());

    server.set_clock("2027-03-11").await;
    let y = declined(&customer, &offer(&admin, 12, "30.00", &[]).await, json!({})).await;
    let [alert] = &admin.list("/staff/alerts?status=open").await[..] else { panic!("expected one alert") };
    assert_has(alert, json!({ "customer_id": customer.id, "username": "ada", "email": "ada@example.com" }));
    let last = json!({
        "last_rejected_amount": "360.00",
        "last_rejected_at": "2027-03-11T12:00:00Z",
        "outstanding": "600.00",
    });
    assert_has(alert, last);
    assert_eq!(column(&customer.list("/orders?status=rejected").await, "id"), [id(&y), id(&x)]);
    let listed = &admin.list("/staff/reports/insolvent-customers").await[0];
    assert_has(listed, json!({ "username": "ada", "declines": 3, "outstanding": "600.00" }));

    customer.pay_order(&y, "sandbox_ok").await.expect(201);
    assert!(insolvent().await && admin.list("/staff/alerts?status=open").await.is_empty());
    assert_eq!(column(&admin.list("/staff/alerts?status=resolved").await, "id"), [id(alert)]);
    customer.pay_order(&x, "sandbox_ok").await.expect(201);
    assert!(!insolvent().await && admin.list("/staff/reports/insolvent-customers").await.is_empty());
    server.verify().await;
}

#[tokio::test]
async fn an_alert_is_kept_current_and_only_staff_can_cancel_the_debt() {
    let server = Server::sandbox().await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let order = declined(&customer, &offer(&admin, 12, "20.00", &[]).await, json!({})).await;
    for _ in 0..2 {
        customer.pay_order(&order, "sandbox_decline").await.expect(201);
    }
    let small = declined(&customer, &offer(&admin, 1, "5.00", &[]).await, json!({})).await;
    let [alert] = &admin.list("/staff/alerts").await[..] else { panic!("expected one alert") };
    assert_has(alert, json!({ "status": "open", "last_rejected_amount": "5.00", "outstanding": "245.00" }));

    customer.act(&format!("/orders/{}/cancel", id(&order))).await.expect(409);
    for debt in [&order, &small] {
        assert_eq!(
            admin.act(&format!("/staff/orders/{}/cancel", id(debt))).await.expect(200)["status"],
            "cancelled"
        );
    }
    customer.pay_order(&order, "sandbox_ok").await.expect_problem(409, "order_cancelled");
    assert_has(&customer.read("/me").await, json!({ "insolvent": false, "outstanding": "0.00" }));
    assert_eq!(column(&admin.list("/staff/alerts").await, "status"), ["resolved"]);
    server.verify().await;
}
