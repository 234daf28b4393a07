//! One month's billing run, and then its collection.

use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use crate::{
    http::{Connection, send},
    peers::{self, figure},
    shop::{Shop, times, token},
    table::{self, Target},
};

const PATIENCE: Duration = Duration::from_secs(1800);

struct Run {
    invoices_per_s: f64,
    charges_per_s: f64,
    peak_memory: f64,
}

async fn run(subscriptions: usize) -> Result<Run> {
    let mut shop = Shop::open("monthly").await;
    shop.subscribe(subscriptions).await?;
    // A fresh process, so that its peak memory is the run's and not a password hash's.
    shop.server.restart().await;
    let mut connection = Connection::open(&shop.server.url()).await?;
    let request = send("PUT", "/sandbox/clock", token(&shop.admin), "", r#"{"now":"2027-02-10T12:00:00Z"}"#);
    let started = Instant::now();
    let collected = async { connection.ask(&request).await?.expect(200, "").map(|()| started.elapsed()) };
    let issued = async {
        let finished = "select exists (select from billing_runs where finished_at is not null)";
        while started.elapsed() < PATIENCE {
            if sqlx::query_scalar(finished).fetch_one(shop.server.pool()).await? {
                return Ok(started.elapsed());
            }
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
        bail!("the billing run did not finish")
    };
    let (issued, collected) = tokio::try_join!(issued, collected)?;
    let paid = "select count(*) || ' ' || sum(paid) from invoices where issued_on = '2027-02-10'";
    shop.expect_stored(paid, &format!("{subscriptions} {}", times(subscriptions, 2849))).await?;
    shop.server.verify().await;
    Ok(Run {
        invoices_per_s: subscriptions as f64 / issued.as_secs_f64(),
        charges_per_s: subscriptions as f64 / (collected - issued).as_secs_f64(),
        peak_memory: shop.memory("VmHWM")?,
    })
}

pub async fn measure(with_peers: bool) -> Result<()> {
    let tryton = if with_peers {
        Some(figure(&peers::run("tryton-invoices", &[]).await?, "invoices_per_s")?)
    } else {
        None
    };
    let (small, large) = (run(10_000).await?, run(100_000).await?);
    let (job, figure) =
        ("billing run, 100,000 subscriptions", format!("{:.0} invoices/s", large.invoices_per_s));
    if let Some(tryton) = tryton {
        table::compare(
            job,
            &figure,
            &format!("Tryton, {tryton}/s"),
            large.invoices_per_s / tryton,
            Target::AtLeast(300.0),
        );
    }
    let reference = format!("at 10,000: {:.0}/s", small.invoices_per_s);
    table::compare(job, &figure, &reference, large.invoices_per_s / small.invoices_per_s, Target::None);
    let (figure, reference) =
        (format!("{:.0} charges/s", large.charges_per_s), format!("at 10,000: {:.0}/s", small.charges_per_s));
    table::compare(
        "collecting those invoices",
        &figure,
        &reference,
        large.charges_per_s / small.charges_per_s,
        Target::None,
    );
    let (figure, reference) =
        (format!("{:.0} MB", large.peak_memory), format!("at 10,000: {:.0} MB", small.peak_memory));
    table::compare(
        "peak memory, billing",
        &figure,
        &reference,
        large.peak_memory / small.peak_memory,
        Target::None,
    );
    Ok(())
}
