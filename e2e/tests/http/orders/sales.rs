use tariffa_e2e::*;

use super::*;

#[tokio::test]
async fn only_paid_orders_count_and_an_unsold_package_shows_zeros() {
    let server = Server::sandbox().await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let (news, tv) = (admin.option("News", "1.00").await, admin.option("TV", "3.00").await);
    let terms = json!([{ "months": 12, "monthly_fee": "20.00" }, { "months": 24, "monthly_fee": "18.00" }]);
    let package = admin.package(json!({ "terms": terms, "option_ids": [id(&news), id(&tv)] })).await;
    let unsold = admin.package(json!({})).await;
    customer.buy(&package, json!({ "term_id": id(&package["terms"][1]) })).await;
    customer.buy(&package, with(&[&news])).await;
    customer.buy(&package, with(&[&tv])).await;
    declined(&customer, &package, with(&[&news, &tv])).await;
    customer.order(&unsold, json!({ "payment_method": null })).await.expect(201);

    let report = admin.read("/staff/reports/sales").await;
    let sold = json!({
        "package_id": id(&package), "purchases": 3, "average_options": "0.67",
        "value_without_options": "912.00", "value_with_options": "960.00",
        "terms": [{ "months": 12, "purchases": 2 }, { "months": 24, "purchases": 1 }],
    });
    assert_has(&report["packages"][0], sold);
    let zeros = json!({
        "package_id": id(&unsold),
        "purchases": 0,
        "value_with_options": "0.00",
        "average_options": "0.00",
    });
    assert_has(&report["packages"][1], zeros);

    let filtered = admin.read(&format!("/staff/reports/sales?package_id={}&months=24", id(&package))).await;
    assert_eq!(column(filtered["packages"].as_array().unwrap(), "value_with_options"), ["432.00"]);
    assert_eq!(filtered["best_options"], json!([]));
    server.verify().await;
}

#[tokio::test]
async fn the_best_option_is_the_one_of_greatest_value_and_ties_are_all_shown() {
    let server = Server::sandbox().await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let (a, b, c) =
        (admin.option("A", "2.00").await, admin.option("B", "5.00").await, admin.option("C", "15.00").await);
    let year = offer(&admin, 12, "20.00", &[&a, &c]).await;
    for _ in 0..3 {
        customer.buy(&year, with(&[&a])).await;
    }
    customer.buy(&offer(&admin, 36, "20.00", &[&b]).await, with(&[&b])).await;
    let best = async || admin.read("/staff/reports/sales").await["best_options"].as_array().unwrap().clone();
    let [only] = &best().await[..] else { panic!("expected one best option") };
    assert_has(only, json!({ "option_id": id(&b), "value": "180.00" }));

    customer.buy(&year, with(&[&c])).await;
    assert_eq!(column(&best().await, "name"), ["B", "C"]);
}

#[tokio::test]
async fn later_edits_touch_no_order_report_or_renewal() {
    let server = Server::sandbox().await;
    server.set_clock("2027-01-01").await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let option = admin.option("TV", "2.00").await;
    let term = |fee| json!([{ "months": 12, "monthly_fee": fee, "renews": true }]);
    let package = admin.package(json!({ "terms": term("10.00"), "option_ids": [id(&option)] })).await;
    let order = customer.buy(&package, with(&[&option])).await;
    let unpaid = declined(&customer, &package, with(&[&option])).await;

    admin
        .patch(&format!("/staff/options/{}", id(&option)), json!({ "monthly_fee": "9.00" }))
        .await
        .expect(200);
    let change = json!({ "name": "Renamed", "terms": term("99.00"), "retired": true });
    admin.patch(&format!("/staff/packages/{}", id(&package)), change).await.expect(200);
    assert_eq!(customer.read(&format!("/orders/{}", id(&order))).await, order);
    customer.pay_order(&unpaid, "sandbox_ok").await.expect(201);
    server.set_clock("2028-01-01").await;

    assert_eq!(column(&server.charges().await, "amount"), ["144.00"; 4]);
    let report = admin.read("/staff/reports/sales").await;
    assert_has(&report["packages"][0], json!({ "purchases": 2, "value_with_options": "288.00" }));
    assert_eq!(report["best_options"][0]["value"], "48.00");
    server.verify().await;
}
