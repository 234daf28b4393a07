//! Staff pages at a million orders, against the same pages at ten thousand.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use futures_util::{StreamExt, TryStreamExt, stream};

use crate::{
    http::{Connection, get},
    shop::{Shop, token},
    table::{self, Target},
};

const CUSTOMERS: usize = 20;
const ORDERS_EACH: usize = 10;
const ROUNDS: usize = 200;

/// The tables that the pages read. Copying them in SQL takes minutes where ordering would take far longer.
const TABLES: [&str; 8] =
    ["customers", "orders", "subscriptions", "invoices", "payments", "ledger_entries", "events", "alerts"];

/// The value of a column in copy `n`.
fn copied(column: &str) -> String {
    match column {
        "id" | "customer_id" | "order_id" | "subscription_id" | "invoice_id" | "source_id" => {
            format!("overlay({column}::text placing lpad(to_hex(n), 8, '0') from 1)::uuid")
        }
        "username" | "username_key" | "email" | "email_key" | "reference" | "number" => {
            format!("'c' || n || {column}")
        }
        "search_words" => "array['c' || n || username, 'example', 'com']".to_owned(),
        "serial" | "sequence" => format!("{column} + n * 10000::bigint"),
        _ => format!("\"{column}\""),
    }
}

struct Filled {
    shop: Shop,
    pages: Vec<(&'static str, Vec<String>)>,
    connection: Connection,
}

/// Two hundred orders placed for real, some of them rejected, and then copied until there are `orders`.
async fn fill(orders: usize) -> Result<Filled> {
    let shop = Shop::open("prepaid").await;
    let buyers = shop.customers(CUSTOMERS).await;
    for (number, buyer) in buyers.iter().enumerate() {
        for order in 0..ORDERS_EACH {
            let declined = number < 2 && order < 3;
            buyer
                .post("/orders", shop.order(if declined { "sandbox_decline" } else { "sandbox_ok" }))
                .await
                .expect(201);
        }
    }
    let reference =
        buyers[7].list("/orders").await[0]["reference"].as_str().context("no reference")?.to_owned();
    let copies = orders / (CUSTOMERS * ORDERS_EACH);
    stream::iter(TABLES).map(Ok).try_for_each_concurrent(2, |table| copy(&shop, table, copies - 1)).await?;
    shop.execute(&format!(
        "update package_sales set purchases = purchases * {copies}, options_sold = options_sold * {copies},
            value_without_options = value_without_options * {copies},
            value_with_options = value_with_options * {copies};
        update option_sales set purchases = purchases * {copies}, value = value * {copies}"
    ))
    .await?;
    shop.settle_database().await?;
    shop.expect_stored("select count(*)::text from orders", &orders.to_string()).await?;
    Ok(Filled {
        pages: pages(&buyers[7].id, &reference),
        connection: Connection::open(&shop.url).await?,
        shop,
    })
}

async fn copy(shop: &Shop, table: &str, copies: usize) -> Result<()> {
    let columns: Vec<String> = sqlx::query_scalar(
        "select column_name::text from information_schema.columns
            where table_name = $1 and table_schema = 'public' order by ordinal_position",
    )
    .bind(table)
    .fetch_all(shop.server.pool())
    .await?;
    let values: Vec<_> = columns.iter().map(|column| copied(column)).collect();
    // The copies refer to each other, and are made side by side without checking that.
    let statement = format!(
        "set local session_replication_role = replica;
        with originals as materialized (select * from {table})
        insert into {table} overriding system value select copy.* from generate_series(1, {copies}) n,
            lateral (select {} from originals offset 0) copy",
        values.join(", ")
    );
    shop.execute(&format!("begin; {statement}; commit")).await
}

/// Each page, with the requests that it makes.
fn pages(customer: &str, reference: &str) -> Vec<(&'static str, Vec<String>)> {
    let paths = |paths: &[&str]| paths.iter().map(|path| format!("/api/v1/staff/{path}")).collect();
    let theirs = ["orders", "subscriptions", "invoices", "payments", "events"]
        .map(|list| format!("{list}?customer_id={customer}"));
    let own = [format!("customers/{customer}"), format!("customers/{customer}/statement")];
    vec![
        (
            "sales report",
            paths(&[
                "reports/sales",
                "reports/insolvent-customers",
                "orders?status=rejected",
                "alerts?status=open",
            ]),
        ),
        ("lists", paths(&["customers", "orders", "subscriptions", "invoices", "payments"])),
        (
            "search",
            paths(&[
                "customers?search=buyer7",
                "orders?search=buyer7",
                &format!("orders?search={reference}"),
                "invoices?search=INV-000077",
            ]),
        ),
        ("customer's page", paths(&own.iter().chain(&theirs).map(String::as_str).collect::<Vec<_>>())),
    ]
}

impl Filled {
    async fn time(&mut self, page: usize) -> Result<Duration> {
        let started = Instant::now();
        for path in &self.pages[page].1 {
            // Every answer has at least one record in it.
            self.connection.ask(&get(path, token(&self.shop.admin))).await?.expect(200, "id\":\"")?;
        }
        Ok(started.elapsed())
    }
}

pub async fn measure() -> Result<()> {
    let (mut large, mut small) = (fill(1_000_000).await?, fill(10_000).await?);
    large.connection = Connection::open(&large.shop.url).await?;
    for page in 0..small.pages.len() {
        // In turns, so that whatever else the machine does weighs on both.
        let mut times = [Vec::new(), Vec::new()];
        for _ in 0..ROUNDS {
            times[0].push(small.time(page).await?);
            times[1].push(large.time(page).await?);
        }
        let [few, many] = times.map(|mut times| {
            times.sort();
            [50, 99].map(|percent| times[ROUNDS * percent / 100].as_secs_f64() * 1000.0)
        });
        let describe = |[p50, p99]: [f64; 2]| format!("p50 {p50:.1} ms, p99 {p99:.1} ms");
        let job = format!("{} at 1,000,000 orders", small.pages[page].0);
        table::compare(
            &job,
            &describe(many),
            &format!("at 10,000: {}", describe(few)),
            many[0] / few[0],
            Target::AtMost(1.5),
        );
    }
    Ok(())
}
