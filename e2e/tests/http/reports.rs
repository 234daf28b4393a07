use tariffa_e2e::{Client, Server, Value, column, id, json};

async fn csv(staff: &Client, path: &str) -> Vec<String> {
    let reply = staff.get(path).await;
    assert_eq!((reply.status, reply.header("content-type")), (200, Some("text/csv; charset=utf-8")));
    let text = reply.text();
    text.strip_prefix('\u{feff}').expect("a byte-order mark").lines().map(str::to_owned).collect()
}

fn rows(table: &Value) -> &[Value] {
    table.as_array().unwrap()
}

#[tokio::test]
async fn revenue_follows_invoices_credits_and_refunds_into_their_months() {
    let server = Server::sandbox().await;
    server.set_clock("2027-01-10").await;
    let admin = server.admin().await;
    admin
        .patch("/staff/settings", json!({ "tax": { "default_rate": 25, "prices_include_tax": true } }))
        .await
        .expect(200);
    let monthly = admin
        .package(json!({ "terms": [{ "months": 12, "monthly_fee": "50.00", "billing": "monthly" }] }))
        .await;
    let prepaid = admin.package(json!({ "terms": [{ "months": 2, "monthly_fee": "100.00" }] })).await;
    let (slow, prompt) = (server.customer("slow").await, server.customer("prompt").await);
    slow.buy(&monthly, json!({})).await;
    slow.put("/me/payment-method", json!({ "payment_method": "bank_transfer" })).await.expect(200);
    let order = prompt.buy(&prepaid, json!({})).await;

    server.set_clock("2027-02-20").await;
    let invoice = order["invoice_id"].as_str().unwrap();
    let credit = json!({ "reason": "Outage", "lines": [{ "index": 0, "amount": "25.00" }] });
    admin.post(&format!("/staff/invoices/{invoice}/credit-notes"), credit).await.expect(201);
    let payment = &admin.list(&format!("/staff/payments?invoice_id={invoice}")).await[0];
    admin
        .post(&format!("/staff/payments/{}/refunds", id(payment)), json!({ "amount": "25.00" }))
        .await
        .expect(201);
    server.set_clock("2027-04-10").await;

    let report = admin.read("/staff/reports/revenue?from=2026-12-01").await;
    assert_eq!(column(rows(&report["months"]), "net"), ["0.00", "200.00", "20.00", "40.00", "40.00"]);
    assert_eq!(column(rows(&report["months"]), "tax"), ["0.00", "50.00", "5.00", "10.00", "10.00"]);
    assert_eq!(column(rows(&report["months"]), "collected"), ["0.00", "250.00", "-25.00", "0.00", "0.00"]);
    assert_eq!(column(rows(&report["months"]), "recurring"), ["0.00", "120.00", "120.00", "40.00", "40.00"]);
    assert_eq!(column(rows(&report["top_customers"]), "name"), ["prompt", "slow"]);
    assert_eq!(column(rows(&report["top_customers"]), "paid"), ["175.00", "50.00"]);
    assert_eq!(
        column(rows(&report["unpaid_by_age"]), "balance"),
        ["50.00", "100.00", "0.00", "0.00", "0.00"]
    );

    let dashboard = admin.read("/staff/reports/dashboard").await;
    assert_eq!([&dashboard["unpaid"], &dashboard["overdue"]], ["150.00", "50.00"]);
    assert_eq!(dashboard["running_subscriptions"], 1);
    assert_eq!(
        csv(&admin, "/staff/exports/revenue.csv?from=2027-02-01&to=2027-02-28").await[1],
        "2027-02,20.00,5.00,-25.00,0.00"
    );
    admin.get("/staff/reports/revenue?from=2027-05-01").await.expect_invalid("/from");

    let ledger = csv(&admin, "/staff/ledger.csv?from=2027-01-10&to=2027-01-10").await;
    let cents = |field: usize| -> i64 {
        ledger[1..]
            .iter()
            .map(|line| line.split(',').nth(field).unwrap().replace('.', "").parse().unwrap_or(0))
            .sum()
    };
    assert_eq!((cents(7), cents(8)), (50_000, 50_000));
}

#[tokio::test]
async fn no_users_text_becomes_a_formula_and_long_files_are_whole() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    let option = admin.option("@SUM(1)", "1.00").await;
    let package = admin.package(json!({ "name": "=1+1;-2,\"+3", "option_ids": [id(&option)] })).await;
    let customer = server.customer("-ada").await;
    customer.buy(&package, json!({ "option_ids": [id(&option)] })).await;
    let declined = (0..201)
        .map(|_| customer.order(&package, json!({ "payment_method": "sandbox_decline" })).into_future());
    assert!(futures_util::future::join_all(declined).await.iter().all(|reply| reply.status == 201));

    let safe_name = "\"'=1+1;'-2,\"\"'+3\"";
    assert_eq!(
        csv(&admin, "/staff/exports/sales-by-package.csv").await[1],
        format!("{safe_name},1,240.00,252.00,1.00")
    );
    assert_eq!(
        csv(&admin, "/staff/exports/sales-by-term.csv?months=12").await[1],
        format!("{safe_name},12,1")
    );
    assert_eq!(csv(&admin, "/staff/exports/sales-by-option.csv").await[1], "'@SUM(1),1,12.00");
    for file in ["insolvent-customers", "rejected-orders", "alerts", "top-customers"] {
        let lines = csv(&admin, &format!("/staff/exports/{file}.csv")).await;
        assert!(lines[1].contains(",'-ada,") && !lines[1].contains(",-ada"), "{file}: {}", lines[1]);
    }
    assert_eq!(csv(&admin, "/staff/exports/rejected-orders.csv").await.len(), 202);
    assert!(csv(&admin, "/staff/ledger.csv").await[1].contains(",'-ada,"));
}

#[tokio::test]
async fn staff_rank_everyone_and_a_customer_sees_only_their_own_statistics() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    let names = admin.service(json!({ "kind": "domain", "domain_names": 2 })).await;
    let package = admin.package(json!({ "service_ids": [id(&names)] })).await;
    let (busy, popular) = (server.customer("busy").await, server.customer("popular").await);
    busy.buy(&package, json!({ "domain": "one.example" })).await;
    busy.buy(&package, json!({ "domain": "two.example" })).await;
    popular.buy(&package, json!({ "domain": "bücher.example" })).await;
    let views =
        |domain, quantity| json!({ "id": "1", "domain": domain, "meter": "views", "quantity": quantity });
    let events =
        json!({ "events": [views("one.example", 5), views("two.example", 7), views("BÜCHER.example", 900)] });
    assert_eq!(
        server.api_key(&["usage"]).await.post("/usage/reports", events).await.expect(200)["accepted"],
        3
    );

    let by_views = admin.read("/staff/reports/statistics").await;
    assert_eq!(column(rows(&by_views["domains"]), "name"), ["bücher.example", "two.example", "one.example"]);
    assert_eq!(column(rows(&by_views["customers"]), "views"), ["900", "12"]);
    for rank in ["domains", "paid_invoices"] {
        let ranked = admin.read(&format!("/staff/reports/statistics?rank_by={rank}")).await;
        assert_eq!(column(rows(&ranked["customers"]), "name"), ["busy", "popular"]);
        assert_eq!(rows(&ranked["customers"]).iter().map(|row| &row[rank]).collect::<Vec<_>>(), [2, 1]);
    }
    let own = busy.read("/me/statistics").await;
    assert_eq!(column(rows(&own["domains"]), "views"), ["7", "5"]);
    assert_eq!(column(rows(&own["customers"]), "paid"), ["480.00"]);
    assert_eq!(csv(&admin, "/staff/exports/top-domains.csv").await.len(), 4);
}
