use tariffa_e2e::*;

use super::*;

#[tokio::test]
async fn the_total_is_the_fees_times_the_months() {
    let server = Server::sandbox().await;
    server.set_clock("2027-01-31").await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let (news, tv) = (admin.option("News", "2.50").await, admin.option("TV", "7.99").await);
    let router = admin.option("Router", "15.00").await;
    let basic = offer(&admin, 24, "18.00", &[&news, &tv]).await;
    let business = offer(&admin, 36, "89.90", &[&router]).await;
    for (package, options, total, ends_on) in [
        (&basic, &[&news, &tv][..], "683.76", "2029-01-31"),
        (&basic, &[], "432.00", "2029-01-31"),
        (&business, &[&router], "3776.40", "2030-01-31"),
    ] {
        let price =
            json!({ "total": total, "due_now": total, "starts_on": "2027-01-31", "ends_on": ends_on });
        assert_has(
            &server.guest().post("/quotes", quote_for(package, options)).await.expect(200),
            price.clone(),
        );
        let order = customer.buy(package, with(options)).await;
        assert_has(&order, price);
        assert_has(&server.charges().await[0], json!({ "amount": total, "customer_id": customer.id }));

        let subscription =
            customer.read(&format!("/subscriptions/{}", text(&order["subscription_id"]))).await;
        let schedule = subscription["schedule"].as_array().unwrap();
        assert_eq!(
            column(schedule, "name")[1..],
            options.iter().map(|it| text(&it["name"])).collect::<Vec<_>>()
        );
        assert!(
            schedule
                .iter()
                .all(|line| line["activates_on"] == "2027-01-31" && line["deactivates_on"] == ends_on)
        );
    }
    server.verify().await;
}

#[tokio::test]
async fn json_numbers_are_read_exactly_and_answered_as_strings() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    let post = |path, body: String| admin.act(path).raw("application/json", body);
    for (number, fee) in [("7.99", "7.99"), ("18", "18.00"), ("2.5e1", "25.00"), ("0.10000", "0.10")] {
        let option = post("/staff/options", format!(r#"{{"name": "TV", "monthly_fee": {number}}}"#));
        assert_eq!(option.await.expect(201)["monthly_fee"], fee);
    }
    // A float would round the first of these to 0.3, and lose the last digits of the second.
    let almost = post("/staff/options", r#"{"name": "TV", "monthly_fee": 0.300000000000000001}"#.into());
    assert_eq!(almost.await.expect_invalid("/monthly_fee"), "must have at most 2 decimals");
    let allowance = r#"{"meter": "requests", "included": 123456789012345.678901, "overage_price": 4e-4}"#;
    let service =
        post("/staff/services", format!(r#"{{"name": "API", "kind": "api", "allowances": [{allowance}]}}"#));
    let read = json!({ "included": "123456789012345.678901", "overage_price": "0.0004" });
    assert_has(&service.await.expect(201)["allowances"][0], read);
}

#[tokio::test]
async fn what_the_package_does_not_offer_is_named_and_not_ordered() {
    let server = Server::sandbox().await;
    server.set_clock("2027-03-10").await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let (own, foreign) = (admin.option("Own", "1.00").await, admin.option("Foreign", "1.00").await);
    let (package, other) =
        (offer(&admin, 12, "20.00", &[&own]).await, offer(&admin, 12, "5.00", &[&foreign]).await);
    for (field, value, pointer) in [
        ("option_ids", json!([id(&foreign)]), "/option_ids/0"),
        ("option_ids", json!([id(&own), id(&own)]), "/option_ids/1"),
        ("term_id", other["terms"][0]["id"].clone(), "/term_id"),
        ("package_id", own["id"].clone(), "/package_id"),
        ("start_date", json!("2027-03-09"), "/start_date"),
        ("start_date", json!("2028-03-11"), "/start_date"),
    ] {
        let mut request = quote_for(&package, &[]);
        request[field] = value;
        customer.post("/quotes", request.clone()).await.expect_invalid(pointer);
        customer.order(&package, request).await.expect_invalid(pointer);
    }
    assert!(customer.list("/orders").await.is_empty() && server.charges().await.is_empty());

    let order = customer.buy(&package, json!({ "start_date": "2028-03-10", "option_ids": [id(&own)] })).await;
    assert_eq!(customer.list("/subscriptions").await[0]["status"], "scheduled");
    for (statement, constraint) in [
        (format!("update orders set term_id = '{}'", id(&other["terms"][0])), "term_is_offered"),
        (format!("update order_options set option_id = '{}'", id(&foreign)), "option_is_offered"),
    ] {
        let refusal = sqlx::raw_sql(sqlx::AssertSqlSafe(statement)).execute(server.pool()).await.unwrap_err();
        assert!(refusal.to_string().contains(constraint), "{order}: {refusal}");
    }
}

#[tokio::test]
async fn a_price_that_changed_since_the_confirmation_is_not_charged() {
    let server = Server::sandbox().await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let option = admin.option("TV", "2.00").await;
    let package = offer(&admin, 12, "18.00", &[&option]).await;
    admin.patch(&format!("/staff/options/{}", id(&option)), json!({ "monthly_fee": 3 })).await.expect(200);
    let expecting = |total| json!({ "option_ids": [id(&option)], "expected_total": total });

    let detail = customer.order(&package, expecting(240)).await.expect_problem(409, "total_changed");
    assert!(detail.contains("252.00"), "{detail}");
    assert!(customer.list("/orders").await.is_empty() && server.charges().await.is_empty());
    assert_eq!(customer.buy(&package, expecting(252)).await["total"], "252.00");
}

#[tokio::test]
async fn an_order_paid_late_still_gets_its_whole_term() {
    let server = Server::sandbox().await;
    server.set_clock("2027-03-10").await;
    let (package, customer) = (server.admin().await.package(json!({})).await, server.customer("ada").await);
    let order = declined(&customer, &package, json!({ "start_date": "2027-03-10" })).await;
    assert_has(&order, json!({ "failed_payments": 1, "subscription_id": null }));
    server.set_clock("2027-03-14").await;
    customer.pay_order(&order, "sandbox_ok").await.expect(201);
    customer.pay_order(&order, "sandbox_ok").await.expect_problem(409, "already_paid");

    let subscription = &customer.list("/subscriptions").await[0];
    assert_eq!(subscription["status"], "active");
    assert_has(
        &subscription["schedule"][0],
        json!({ "activates_on": "2027-03-14", "deactivates_on": "2028-03-14" }),
    );
}

#[tokio::test]
async fn a_package_for_once_per_customer_is_sold_once_however_the_orders_race() {
    let server = Server::sandbox().await;
    let (admin, other) = (server.admin().await, server.second_node().await);
    let trial = admin.package(json!({ "once_per_customer": true })).await;
    let customer = server.customer("ada").await;
    let waiting = customer.order(&trial, json!({ "payment_method": null })).await.expect(201);
    customer.order(&trial, json!({})).await.expect_problem(409, "once_per_customer");
    customer.act(&format!("/orders/{}/cancel", id(&waiting))).await.expect(200);

    let racing =
        [&server, &other].repeat(5).into_iter().map(|node| customer.on(node).order(&trial, json!({})));
    let order = one_wins(racing, "once_per_customer").await;
    let end = format!("/staff/subscriptions/{}/end", text(&order["subscription_id"]));
    admin.post(&end, json!({ "reason": "The trial is over." })).await.expect(200);
    customer.order(&trial, json!({})).await.expect_problem(409, "once_per_customer");
    server.customer("other").await.buy(&trial, json!({})).await;
    assert_eq!(server.charges().await.len(), 2);
}
