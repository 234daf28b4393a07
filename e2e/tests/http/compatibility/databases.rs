use std::fs;

use tariffa_e2e::*;

use super::{baselines, read_json};

async fn empty_tables(database: &Database) -> Vec<String> {
    database.contents().await.into_iter().filter(|(_, rows)| rows.is_empty()).map(|(name, _)| name).collect()
}

/// Objects may have gained fields; everything else is as it was.
fn assert_kept(at: &str, old: &Value, new: &Value) {
    match (old, new) {
        (Value::Object(fields), Value::Object(_)) => {
            fields.iter().for_each(|(name, old)| assert_kept(&format!("{at}/{name}"), old, &new[name]));
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            (0..old.len()).for_each(|index| assert_kept(&format!("{at}/{index}"), &old[index], &new[index]));
        }
        _ => assert_eq!(new, old, "{at}"),
    }
}

#[tokio::test]
async fn the_sample_shop_fills_every_table_so_the_next_baseline_will_too() {
    let shop = SampleShop::open().await;
    assert_eq!(empty_tables(&shop.server.database).await, [""; 0], "give these a row in e2e/src/sample.rs");
}

#[tokio::test]
async fn each_releases_database_migrates_reads_as_before_and_carries_on() {
    for folder in baselines() {
        let database = Database::create().await;
        database.execute(&fs::read_to_string(folder.join("database.sql")).unwrap()).await;
        assert_eq!(empty_tables(&database).await, [""; 0], "{}", folder.display());

        let server = Launch::sandbox().database(database).start().await;
        server.verify().await;
        let admin = server.guest().log_in_as_staff("admin").await;
        for (path, old) in read_json(&folder.join("answers.json")).as_object().unwrap() {
            assert_kept(&format!("{}: {path}#", folder.display()), old, &admin.read(path).await);
        }

        let customer = server.guest().log_in("customer").await;
        let data = customer.read("/me/export").await;
        let invoice = format!("/invoices/{}", id(&data["invoices"][0]));
        assert!(customer.get(&format!("{invoice}/pdf")).await.body.starts_with(b"%PDF"));
        assert_eq!(customer.pay_order(&data["orders"][0], "sandbox_ok").await.expect(201)["status"], "paid");
        admin.put("/sandbox/clock", json!({ "now": "2027-03-01T12:00:00Z" })).await.expect(200);
        let march = &customer.list("/invoices").await[0];
        assert_has(march, json!({ "issued_on": "2027-03-01", "total": "20.50", "status": "paid" }));
        server.verify().await;
    }
}

#[tokio::test]
async fn money_that_the_first_release_left_idle_goes_to_its_order_and_its_debts() {
    let database = Database::create().await;
    database.execute(&fs::read_to_string(repository("e2e/baselines/0.1.0/database.sql")).unwrap()).await;
    // As 0.1.0 booked them: 50.00 for the waiting order and 10.00 for nothing, beside an open invoice of
    // 17.50.
    let transfers = "
        insert into payments (id, customer_id, kind, status, channel, amount, refunded, automatic, order_id,
            needs_attention, checks, created_at, settled_at)
        select new_id(), customer_id, 'charge', 'succeeded', 'manual', amount, 0, false,
            case when amount = 50 then id end, false, 0, created_at, created_at
        from orders, unnest('{50, 10}'::numeric[]) amount where status = 'waiting';
        insert into ledger_entries
        select new_id(), customer_id, '2027-02-01', 'payment', id, null,
        'Bank transfer', 'bank', 'receivable', amount
        from payments where channel = 'manual';
        insert into customer_credits select customer_id, 60 from orders where status = 'waiting'";
    database.execute(transfers).await;

    let server = Launch::sandbox().database(database).start().await;
    server.verify().await;
    let customer = server.guest().log_in("customer").await;
    eventually("the credit is used", async || {
        (customer.read("/me").await["outstanding"] == "7.50").then_some(())
    })
    .await;
    assert_has(&customer.read("/me").await, json!({ "credit": "50.00", "reserved_credit": "50.00" }));
    assert_eq!(customer.list("/orders?status=waiting").await[0]["bank_transfer"]["amount"], "190.00");
    server.verify().await;
}
