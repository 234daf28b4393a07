//! Authorizations and batched reports, over as many subscriptions as the SQL floor has.

use anyhow::Result;

use crate::{
    http::{Answer, send},
    load::Load,
    peers::Floor,
    shop::{Shop, token},
    table::{self, Target},
};

const SUBSCRIPTIONS: usize = 10_000;
const BATCH: usize = 100;

fn event(subscription: &str) -> String {
    format!(
        r#"{{"id":"{:016x}","subscription_id":"{subscription}","meter":"requests","quantity":1}}"#,
        rand::random::<u64>()
    )
}

pub async fn measure(floor: &mut Floor) -> Result<()> {
    let (authorization_floor, report_floor) =
        (floor.rate("authorizations_per_s").await?, floor.rate("reported_events_per_s").await?);
    let shop = Shop::open("prepaid").await;
    shop.subscribe(SUBSCRIPTIONS).await?;
    let ids: Vec<String> = sqlx::query_scalar("select id::text from subscriptions order by 1")
        .fetch_all(shop.server.pool())
        .await?;
    let key = shop.server.api_key(&["usage"]).await;

    let authorize = async |among: usize| {
        let request = |_| {
            send("POST", "/usage/authorizations", token(&key), "", &event(&ids[rand::random_range(0..among)]))
        };
        Load::new(&shop.url, 64, 10).run(request, |answer| answer.expect(200, r#""allowed":true"#)).await
    };
    // As in the floor, a batch has one event for each of 100 neighbouring subscriptions.
    let report = async |seconds| {
        let request = |_| {
            let first = rand::random_range(0..SUBSCRIPTIONS / BATCH) * BATCH;
            let events: Vec<_> = ids[first..first + BATCH].iter().map(|id| event(id)).collect();
            send(
                "POST",
                "/usage/reports",
                token(&key),
                "",
                &format!(r#"{{"events":[{}]}}"#, events.join(",")),
            )
        };
        Load::new(&shop.url, 16, seconds)
            .run(request, |answer: &Answer| answer.expect(200, r#""accepted":100,"#))
            .await
    };
    let warm_up = report(2).await?;
    shop.settle_database().await?;
    let (reports, spread, single) = (report(10).await?, authorize(SUBSCRIPTIONS).await?, authorize(1).await?);
    let events = (warm_up.served() + reports.served()) * BATCH + spread.served() + single.served();
    shop.expect_stored("select sum(used)::text from usage_counters", &events.to_string()).await?;
    shop.server.verify().await;

    let reference = format!("SQL floor, {authorization_floor:.0}/s");
    table::compare(
        "authorizations",
        &spread.describe(1, "calls"),
        &reference,
        spread.rate() / authorization_floor,
        Target::AtLeast(1.0),
    );
    let (job, ratio) = ("authorizations, all for one subscription", single.rate() / spread.rate());
    table::compare(job, &single.describe(1, "calls"), "the row above", ratio, Target::AtLeast(1.0));
    let (reference, ratio) =
        (format!("SQL floor, {report_floor:.0}/s"), reports.rate() * BATCH as f64 / report_floor);
    table::compare(
        "usage reports",
        &reports.describe(BATCH, "events"),
        &reference,
        ratio,
        Target::AtLeast(0.5),
    );
    shop.report_peak_memory("usage")
}
