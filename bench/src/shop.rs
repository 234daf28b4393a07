//! A server with one taxed package that has two options.

use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use futures_util::{StreamExt, stream};
use sqlx::AssertSqlSafe;
use tariffa_e2e::{Client, Launch, Server, Value, id, json};

use crate::table;

pub struct Shop {
    pub server: Server,
    pub url: String,
    pub admin: Client,
    pub package: Value,
}

pub fn token(client: &Client) -> &str {
    client.token.as_deref().unwrap_or_default()
}

impl Shop {
    pub async fn open(billing: &str) -> Self {
        Self::open_with(billing, "arrears", json!({ "included": 1000, "overage_price": "0.0004" })).await
    }

    /// Each unit is drawn from a balance.
    pub async fn open_prepaid() -> Self {
        Self::open_with("prepaid", "prepaid", json!({ "included": 0, "overage_price": "0.01" })).await
    }

    /// Its package also has broadband, and a phone whose deck has no rates yet. Returns that deck's id too.
    pub async fn open_telco() -> (Self, String) {
        let mut shop = Self::open("prepaid").await;
        let deck = shop.admin.post("/staff/rate-decks", json!({ "name": "Retail" })).await.expect(201);
        let allowances = json!([{ "meter": "fixed_gb", "included": 1000, "overage_price": "0.02" }]);
        let services = [
            shop.package["services"][0].clone(),
            shop.admin.service(json!({ "kind": "fixed_phone", "rate_deck_id": id(&deck) })).await,
            shop.admin
                .service(
                    json!({ "kind": "fixed_internet", "download_kbps": 50_000, "allowances": allowances }),
                )
                .await,
        ];
        let (path, change) = (
            format!("/staff/packages/{}", id(&shop.package)),
            json!({ "service_ids": services.each_ref().map(id) }),
        );
        shop.package = shop.admin.patch(&path, change).await.expect(200);
        (shop, id(&deck).to_owned())
    }

    /// Runs to its end. Returns it, and the seconds from the start of the upload.
    pub async fn import(&self, query: &str, file: &str) -> Result<(Value, f64)> {
        let started = Instant::now();
        let upload = self.admin.act(&format!("/staff/imports?{query}")).raw("application/octet-stream", file);
        let path = format!("/staff/imports/{}", id(&upload.await.expect(201)));
        loop {
            let import = self.admin.read(&path).await;
            if import["status"] != "running" {
                ensure!(import["status"] == "finished", "the import ended as {import}");
                return Ok((import, started.elapsed().as_secs_f64()));
            }
            tokio::time::sleep(Duration::from_millis(100)).await;
        }
    }

    async fn open_with(billing: &str, usage_billing: &str, mut allowance: Value) -> Self {
        let server = Launch::sandbox().start().await;
        server.set_clock("2027-01-10").await;
        let admin = server.admin().await;
        admin
            .patch("/staff/settings", json!({ "tax": { "default_rate": 22, "prices_include_tax": true } }))
            .await
            .expect(200);
        allowance["meter"] = json!("requests");
        let service = admin.service(json!({ "kind": "api", "allowances": [allowance] })).await;
        let options = [admin.option("Roaming", "2.50").await, admin.option("Support", "7.99").await];
        let terms = json!([{ "months": 24, "monthly_fee": "18.00", "billing": billing }]);
        let package = json!({
            "service_ids": [id(&service)],
            "option_ids": options.each_ref().map(id),
            "terms": terms,
            "usage_billing": usage_billing,
        });
        Self { url: server.url(), package: admin.package(package).await, admin, server }
    }

    pub async fn customers(&self, count: usize) -> Vec<Client> {
        let mut customers = Vec::new();
        for number in 0..count {
            customers.push(self.server.customer(&format!("buyer{number}")).await);
        }
        customers
    }

    /// An order of the package with both options.
    pub fn order(&self, payment_method: &str) -> Value {
        let options: Vec<_> = self.package["options"].as_array().into_iter().flatten().map(id).collect();
        json!({
            "package_id": id(&self.package), "term_id": id(&self.package["terms"][0]), "option_ids": options,
            "payment_method": payment_method, "spend_ceiling": "1000000",
        })
    }

    /// Buys one subscription, and copies it in SQL until there are `count`, each with a customer of its own.
    /// Registering them would spend most of the run on hashing passwords.
    pub async fn subscribe(&self, count: usize) -> Result<()> {
        self.server.customer("first").await.post("/orders", self.order("sandbox_ok")).await.expect(201);
        self.execute(&format!(
            "with people as (
                insert into customers (id, username, username_key, email, email_key, name,
                search_words, created_at)
                select new_id(), name, name, name || '@example.com', name || '@example.com', name,
                array[name], now()
                from generate_series(2, {count}) n, concat('sample', n) name returning id
            ), methods as (
                insert into payment_methods select p.id, channel, token, label, chosen_by
                from people p, payment_methods
            )
            insert into subscriptions (id, customer_id, package_id, agreement_id, status, suspended_for_debt,
                suspended_by_staff, renews, starts_on, ends_on, billed_until,
                next_step_on, spend_ceiling, created_at)
            select new_id(), p.id, package_id, agreement_id, status, false, false, renews, starts_on, ends_on,
                billed_until, next_step_on, spend_ceiling, created_at from people p, subscriptions"
        ))
        .await?;
        self.settle_database().await
    }

    /// Tops up each subscription through the API.
    pub async fn top_up_all(&self, amount: &str) -> Result<()> {
        let all: Vec<String> =
            sqlx::query_scalar("select id::text from subscriptions").fetch_all(self.server.pool()).await?;
        let top_up = async |id: String| {
            let request = json!({ "amount": amount, "payment_method": "saved" });
            self.admin.post(&format!("/staff/subscriptions/{id}/top-ups"), request).await.expect(201);
        };
        stream::iter(all).for_each_concurrent(32, top_up).await;
        self.settle_database().await
    }

    /// Does now what would otherwise start in the middle of a measurement.
    pub async fn settle_database(&self) -> Result<()> {
        self.execute("vacuum analyze").await?;
        self.execute("checkpoint").await
    }

    pub async fn execute(&self, statement: &str) -> Result<()> {
        sqlx::raw_sql(AssertSqlSafe(statement)).execute(self.server.pool()).await?;
        Ok(())
    }

    /// Checks that a query, which selects one text, gives `expected`.
    pub async fn expect_stored(&self, query: &'static str, expected: &str) -> Result<()> {
        let found: String = sqlx::query_scalar(query).fetch_one(self.server.pool()).await?;
        ensure!(found == expected, "`{query}` gave {found}, not {expected}");
        Ok(())
    }

    /// In MB, from a line of Linux's process status: `VmRSS` for now, or `VmHWM` for the peak.
    pub fn memory(&self, field: &str) -> Result<f64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.server.process.pid()))?;
        let kibibytes = status
            .lines()
            .find(|line| line.starts_with(field))
            .and_then(|line| line.split_whitespace().nth(1));
        Ok(kibibytes.context("no such figure")?.parse::<f64>()? * 1024.0 / 1e6)
    }

    pub fn report_peak_memory(&self, job: &str) -> Result<()> {
        table::budget(&format!("peak memory, {job}"), self.memory("VmHWM")?, "MB", 150.0);
        Ok(())
    }
}

/// `count` times an amount in cents, as PostgreSQL and the API write it.
pub fn times(count: usize, cents: usize) -> String {
    format!("{}.{:02}", count * cents / 100, count * cents % 100)
}
