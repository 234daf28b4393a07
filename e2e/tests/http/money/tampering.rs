//! What the database refuses, and what `tariffa verify` finds when that is got round.

use sqlx::AssertSqlSafe;
use tariffa_e2e::{id, json};

use super::{Meter, Scene, Staff, event, subscription_path, with};

/// A table, a change to it, and words from the name of the check that must then fail.
const TAMPERINGS: [(&str, &str, &str); 42] = [
    ("orders", "total = total + 1", "order totals"),
    ("subscriptions", "order_id = null", "each paid order"),
    ("orders", "failed_payments = failed_payments + 1", "payment attempts"),
    ("package_sales", "purchases = purchases + 1", "sales by package"),
    ("option_sales", "value = value + 1", "sales by option"),
    ("orders", "failed_payments = 3", "an alert is open"),
    ("subscriptions", "suspended_for_debt = true", "no service is suspended"),
    ("subscriptions", "next_step_on = next_step_on + 400", "next step"),
    ("document_counters", "next = next + 1", "no gaps"),
    ("invoices", "lines = '[]'", "invoices add up"),
    ("subscriptions", "billed_until = billed_until + 1", "billing periods"),
    ("credit_notes", "net = net + 1, total = total + 1", "their credit notes"),
    ("payments", "refunded = 1", "their refunds"),
    ("payments", "reversed = 1", "their refunds and reversals"),
    ("invoices", "credited_lines = '[\"9999\"]'", "no line is credited"),
    ("invoices", "paid = paid - 1, balance = balance + 1, status = 'open'", "nobody holds free credit"),
    ("invoices", "paid = paid - 1, written_off = 1", "money in, less money out"),
    ("orders", "received = 9999", "kept for orders"),
    ("usage_counters", "over_limit = used + 1", "beyond a yearly limit"),
    ("ledger_entries", "amount = amount + 0.01", "the ledger balances"),
    ("customer_credits", "amount = amount + 0.01", "what each customer owes"),
    ("sandbox_operations", "amount = amount + 0.01", "the sandbox gateway"),
    ("usage_events", "quantity = quantity + 1", "daily usage matches"),
    ("usage_counters", "used = used + 1, rated = rated + 1", "usage counters"),
    ("domain_views", "views = views + 1", "domain views"),
    ("overage_bills", "amount = amount + 1", "overage bills"),
    ("coupons", "redemptions = 2", "coupons count"),
    ("coupon_redemptions", "order_id = (select id from orders where status = 'rejected')", "has redeemed it"),
    ("plan_changes", "charge = charge + 1", "changes of plan match"),
    ("top_ups", "status = 'pending', invoice_id = null", "wait only for payments"),
    ("top_ups", "total = total + 1", "top-ups match"),
    ("invoices", "tax_treatment = 'reverse_charge'", "tax of their treatment"),
    ("bank_entries", "amount = amount + 1", "bank entries are booked"),
    ("debit_batches", "total = total + 1", "batches add up"),
    ("debits", "amount = amount + 1", "direct debits match"),
    ("invoices", "debit_on = issued_on", "collected in no other way"),
    ("balances", "balance = balance + 1", "prepaid balances"),
    ("network_sessions", "counted = counted - 1", "sessions' bytes"),
    ("calls", "included_seconds = 1", "what their rates say"),
    ("calls", "minutes = minutes + 1", "the events and calls"),
    ("waiting_calls", "status = 'rated'", "calls that waited"),
    ("rate_versions", "rate_count = rate_count + 1", "all their rates"),
];

/// Has a row in every table that holds money or usage.
async fn trading_shop() -> Scene {
    let scene = Scene::on("2027-01-01").await;
    let allowances = json!([{ "meter": "requests", "included": "0", "overage_price": "1" }]);
    let api = scene.admin.service(json!({ "kind": "api", "allowances": allowances })).await;
    let domain = scene.admin.service(json!({ "kind": "domain" })).await;
    let options = json!({ "option_ids": [id(&scene.admin.option("Support", "1.00").await)] });
    let package =
        scene.admin.package(with(options.clone(), json!({ "service_ids": [id(&api), id(&domain)] }))).await;
    let order = scene.ada.buy(&package, with(options, json!({ "domain": "example.com" }))).await;
    scene.ada.order(&package, json!({ "payment_method": "sandbox_decline" })).await.expect(201);
    let view = json!({ "id": "view", "domain": "example.com", "meter": "views", "quantity": 1 });
    scene.server.api_key(&["usage"]).await.report(&[event(&order, "call", 5), view]).await;
    buy_prepaid(&scene).await;
    scene.admin.credit(&scene.invoice(0).await, json!([{ "index": 1 }])).await.expect(201);
    scene
}

/// With a coupon. It is then topped up, and a month later its quantity is raised.
async fn buy_prepaid(scene: &Scene) {
    scene.admin.post("/staff/coupons", json!({ "code": "TEN", "percent_off": 10 })).await.expect(201);
    let package = scene.admin.package(json!({ "usage_billing": "prepaid", "max_quantity": 2 })).await;
    let bob = scene.server.customer("bob").await;
    let path = subscription_path(&bob.buy(&package, json!({ "coupon": "TEN" })).await);
    bob.post(&format!("{path}/top-ups"), json!({ "amount": 5, "payment_method": "saved" })).await.expect(201);
    scene.go_to("2027-02-01").await;
    let more = json!({
        "package_id": id(&package), "term_id": id(&package["terms"][0]), "quantity": 2, "when": "now",
    });
    bob.post(&format!("{path}/changes"), more).await.expect(201);
}

#[tokio::test]
async fn history_cannot_be_rewritten_even_in_sql() {
    let scene = trading_shop().await;
    for table in ["invoices", "credit_notes", "ledger_entries", "audit_entries", "agreements"] {
        let statements = [
            format!("update {table} set id = id"),
            format!("delete from {table}"),
            format!("truncate {table} cascade"),
        ];
        for statement in statements {
            let error = sqlx::raw_sql(AssertSqlSafe(&*statement))
                .execute(scene.server.pool())
                .await
                .expect_err(&statement);
            assert_eq!(error.as_database_error().unwrap().code().unwrap(), "P0001", "{statement}: {error}");
        }
    }
    scene.server.verify().await;
}

#[tokio::test]
async fn no_kind_of_tampering_gets_past_verify() {
    let mut scene = trading_shop().await;
    super::europe::collect_a_debit(&scene).await;
    super::network::surf_and_call(&scene).await;
    scene.server.kill().await;
    let without_triggers = "set local session_replication_role = replica";
    for (table, change, check) in TAMPERINGS {
        scene
            .sql(&format!(
                "{without_triggers}; create table kept as table {table}; update {table} set {change}"
            ))
            .await;
        let outcome = scene.server.cli(&["verify"]).await;
        let found = outcome.stdout.lines().any(|line| line.starts_with("FAIL") && line.contains(check));
        assert!(found && outcome.code == Some(1), "{table}: {change}\n{}{}", outcome.stdout, outcome.stderr);
        scene
            .sql(&format!(
                "{without_triggers}; delete from {table}; insert into {table} table kept; drop table kept"
            ))
            .await;
    }
    scene.server.verify().await;
}
