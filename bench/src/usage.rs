//! Authorizations and batched reports, over as many subscriptions as the SQL floor has.

use anyhow::Result;
use tariffa_e2e::{Client, Server};

use crate::{
    http::{Answer, send},
    load::{Load, Measured},
    peers::floor,
    shop::{Shop, times, token},
    table::{self, Target},
};

pub const SUBSCRIPTIONS: usize = 10_000;
pub const BATCH: usize = 100;
pub const ROUNDS: usize = 3;

fn event(subscription: &str) -> String {
    format!(
        r#"{{"id":"{:016x}","subscription_id":"{subscription}","meter":"requests","quantity":1}}"#,
        rand::random::<u64>()
    )
}

pub async fn subscription_ids(shop: &Shop) -> Result<Vec<String>> {
    Ok(sqlx::query_scalar("select id::text from subscriptions order by 1")
        .fetch_all(shop.server.pool())
        .await?)
}

pub async fn authorize(server: &Server, key: &Client, among: &[String]) -> Result<Measured> {
    let request = |_| {
        let event = event(&among[rand::random_range(0..among.len())]);
        send("POST", "/usage/authorizations", token(key), "", &event)
    };
    Load::new(&server.url(), 64, 10).run(request, |answer| answer.expect(200, r#""allowed":true"#)).await
}

/// As in the floor, a batch has one item for each of 100 neighbouring subscriptions.
pub async fn send_batches(
    (shop, key, ids): (&Shop, &Client, &[String]),
    [path, field]: [&str; 2],
    item: impl Fn(&str) -> String,
    seconds: u64,
) -> Result<Measured> {
    let request = |_| {
        let first = rand::random_range(0..SUBSCRIPTIONS / BATCH) * BATCH;
        let items: Vec<_> = ids[first..first + BATCH].iter().map(|id| item(id)).collect();
        send("POST", path, token(key), "", &format!(r#"{{"{field}":[{}]}}"#, items.join(",")))
    };
    Load::new(&shop.url, 16, seconds)
        .run(request, |answer: &Answer| answer.expect(200, r#""accepted":100,"#))
        .await
}

pub async fn report(shop: &Shop, key: &Client, ids: &[String], seconds: u64) -> Result<Measured> {
    send_batches((shop, key, ids), ["/usage/reports", "events"], event, seconds).await
}

struct Rounds {
    /// The round with the median ratio, and its floor.
    median: (Measured, f64),
    served: usize,
}

/// The floor and the load take turns, since a shared machine's speed changes within seconds.
async fn in_turns(job: &str, load: impl AsyncFn() -> Result<Measured>) -> Result<Rounds> {
    let mut rounds = Vec::new();
    for _ in 0..ROUNDS {
        let floor = floor(job).await?;
        rounds.push((load().await?, floor));
    }
    rounds.sort_by(|(one, its), (other, floor)| (one.rate() / its).total_cmp(&(other.rate() / floor)));
    let ratios: Vec<_> = rounds.iter().map(|(it, floor)| format!("{:.2}", it.rate() / floor)).collect();
    eprintln!("The rounds' ratios: {}", ratios.join(", "));
    let served = rounds.iter().map(|(it, _)| it.served()).sum();
    Ok(Rounds { median: rounds.swap_remove(ROUNDS / 2), served })
}

fn compare(job: &str, (calls, floor): &(Measured, f64)) {
    let reference = format!("SQL floor, {floor:.0}/s");
    table::compare(job, &calls.describe(1, "calls"), &reference, calls.rate() / floor, Target::AtLeast(1.0));
}

/// Every call takes a cent from a balance.
async fn measure_prepaid() -> Result<()> {
    let shop = Shop::open_prepaid().await;
    shop.subscribe(SUBSCRIPTIONS).await?;
    shop.top_up_all("100.00").await?;
    let (ids, key) = (subscription_ids(&shop).await?, shop.server.api_key(&["usage"]).await);
    let warm_up = authorize(&shop.server, &key, &ids).await?;
    shop.settle_database().await?;
    let calls = in_turns("authorization", async || authorize(&shop.server, &key, &ids).await).await?;
    shop.expect_stored(
        "select sum(100 - balance)::text from balances",
        &times(warm_up.served() + calls.served, 1),
    )
    .await?;
    shop.server.verify().await;
    compare("authorizations from prepaid balances", &calls.median);
    Ok(())
}

pub async fn measure() -> Result<()> {
    let shop = Shop::open("prepaid").await;
    shop.subscribe(SUBSCRIPTIONS).await?;
    let (ids, key) = (subscription_ids(&shop).await?, shop.server.api_key(&["usage"]).await);

    let report = async |seconds| report(&shop, &key, &ids, seconds).await;
    let warm_up = report(2).await?;
    shop.settle_database().await?;
    let reports = in_turns("reports", async || report(10).await).await?;
    let spread = in_turns("authorization", async || authorize(&shop.server, &key, &ids).await).await?;
    let single = authorize(&shop.server, &key, &ids[..1]).await?;
    let cold = authorize(&shop.server.second_node().await, &key, &ids).await?;
    let calls = cold.served() + spread.served + single.served();
    let events = (warm_up.served() + reports.served) * BATCH + calls;
    shop.expect_stored("select sum(used)::text from usage_counters", &events.to_string()).await?;
    shop.server.verify().await;

    compare("authorizations", &spread.median);
    let usual = spread.median.0.rate();
    let (job, ratio) = ("authorizations, all for one subscription", single.rate() / usual);
    table::compare(job, &single.describe(1, "calls"), "over 10,000", ratio, Target::AtLeast(1.0));
    let (job, ratio) = ("authorizations, in a node's first 10 s", cold.rate() / usual);
    table::compare(job, &cold.describe(1, "calls"), "later", ratio, Target::None);
    let (reports, floor) = reports.median;
    let (reference, ratio) = (format!("SQL floor, {:.0}/s", floor * BATCH as f64), reports.rate() / floor);
    table::compare(
        "usage reports",
        &reports.describe(BATCH, "events"),
        &reference,
        ratio,
        Target::AtLeast(0.5),
    );
    shop.report_peak_memory("usage")?;
    drop(shop);
    measure_prepaid().await
}
