use tariffa_e2e::{PASSWORD, Server, id, json};

/// The tables in which any row still holds the text.
async fn tables_holding(server: &Server, text: &str) -> Vec<String> {
    let tables: Vec<String> =
        sqlx::query_scalar("select tablename::text from pg_tables where schemaname = 'public' order by 1")
            .fetch_all(server.pool())
            .await
            .unwrap();
    let mut holding = Vec::new();
    for table in tables {
        let query = sqlx::AssertSqlSafe(format!(
            "select exists (select from {table} t where strpos(lower(t::text), $1) > 0)"
        ));
        if sqlx::query_scalar(query).bind(text).fetch_one(server.pool()).await.unwrap() {
            holding.push(table);
        }
    }
    holding
}

#[tokio::test]
async fn erasure_waits_for_debts_and_services_and_then_leaves_only_the_invoices() {
    let server = Server::sandbox().await;
    server.set_clock("2027-01-01").await;
    let (admin, customer) = (server.admin().await, server.customer("quixotic").await);
    let allowances = json!([{ "meter": "requests", "included": 0, "overage_price": "1.00" }]);
    let service = admin.service(json!({ "kind": "api", "allowances": allowances })).await;
    let package = admin
        .package(json!({ "service_ids": [id(&service)], "terms": [{ "months": 1, "monthly_fee": "10.00" }] }))
        .await;
    let address = json!({ "line1": "1 Quixotic Road", "city": "Sampletown", "country": "Exampleland" });
    let profile = json!({
        "kind": "individual",
        "first_name": "Sample",
        "last_name": "Quixotic",
        "billing_address": address,
    });
    customer.patch("/me", json!({ "profile": profile })).await.expect(200);
    let erase = async || customer.post("/me/erasure", json!({ "password": PASSWORD })).await;

    let order = customer
        .order(&package, json!({ "payment_method": "sandbox_decline", "domain": "quixotic.example" }))
        .await
        .expect(201);
    customer.pay_order(&order, "sandbox_decline").await.expect(201);
    customer.pay_order(&order, "sandbox_decline").await.expect(201);
    erase().await.expect_problem(409, "money_owed");
    let subscription = customer.pay_order(&order, "sandbox_ok").await.expect(201)["subscription_id"].clone();
    let path = format!("/staff/subscriptions/{}", subscription.as_str().unwrap());
    admin.patch(&path, json!({ "reference": "quixotic-line" })).await.expect(200);
    erase().await.expect_problem(409, "service_running");

    server.set_clock("2027-02-02").await;
    let late = json!({
        "id": "1",
        "subscription_id": subscription,
        "meter": "requests",
        "quantity": 3,
        "at": "2027-01-20T00:00:00Z",
    });
    server.api_key(&["usage"]).await.post("/usage/reports", json!({ "events": [late] })).await.expect(200);
    assert!(erase().await.expect_problem(409, "money_owed").contains("extra use"));
    server.set_clock("2027-03-02").await;
    let waiting = customer
        .order(&package, json!({ "payment_method": null, "domain": "quixotic.example" }))
        .await
        .expect(201);

    let data = customer.read("/me/export").await;
    for (part, count) in [
        ("orders", 2),
        ("subscriptions", 1),
        ("invoices", 2),
        ("payments", 5),
        ("overage_bills", 1),
        ("usage", 1),
        ("alerts", 1),
    ] {
        assert_eq!(data[part].as_array().unwrap().len(), count, "{part}");
    }
    assert!(data["mail"].as_array().unwrap().len() > 3 && data["events"].as_array().unwrap().len() > 3);
    assert!(tables_holding(&server, "quixotic").await.len() > 5);

    customer.post("/me/erasure", json!({ "password": "not the password" })).await.expect_invalid("/password");
    erase().await.expect(204);
    assert_eq!(tables_holding(&server, "quixotic").await, ["invoices"]);
    customer.get("/me").await.expect(401);
    assert_eq!(admin.read(&format!("/staff/orders/{}", id(&waiting))).await["status"], "cancelled");
    assert_eq!(admin.list("/staff/invoices").await[0]["buyer"]["name"], "Sample Quixotic");
    assert_eq!(server.customer("quixotic").await.read("/me/export").await["invoices"], json!([]));
    server.verify().await;
}

#[tokio::test]
async fn an_account_is_not_erased_with_its_owners_money_in_it() {
    let server = Server::sandbox().await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let order =
        customer.order(&admin.package(json!({})).await, json!({ "payment_method": null })).await.expect(201);
    admin
        .post(&format!("/staff/orders/{}/payments", id(&order)), json!({ "amount": "5.00" }))
        .await
        .expect(201);
    let erasure = format!("/staff/customers/{}/erasure", customer.id);
    admin.act(&erasure).await.expect_problem(409, "credit_held");

    let payment = &admin.list("/staff/payments").await[0];
    admin
        .post(&format!("/staff/payments/{}/refunds", id(payment)), json!({ "amount": "5.00" }))
        .await
        .expect(201);
    admin.act(&erasure).await.expect(204);
    assert_eq!(admin.list("/staff/audit").await[0]["action"], "customer.erased");
    admin.patch(&format!("/staff/customers/{}", customer.id), json!({ "disabled": false })).await.expect(409);
}
