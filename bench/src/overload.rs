//! More than the server can take: ten times the orders, and a flood of logins.

use std::time::Duration;

use anyhow::Result;
use tariffa_e2e::{PASSWORD, json};

use crate::{
    http::send,
    load::Load,
    orders::{self, CLIENTS, buy},
    shop::Shop,
    table::{self, Target},
};

/// Enough that those who wait for an answer do not hold back the rest.
const CROWD: usize = 2000;

pub async fn measure() -> Result<()> {
    let shop = Shop::open("prepaid").await;
    let buyers = shop.customers(CLIENTS).await;
    let ordinary = async |seconds| buy(&shop, &buyers, Load::new(&shop.url, CLIENTS, seconds), false).await;
    let warm_up = ordinary(2).await?;
    shop.settle_database().await?;
    let before = ordinary(5).await?;

    // Those admitted wait instead of sending, so the pace aims above ten times.
    let pace = Some(Duration::from_secs_f64(CROWD as f64 / (before.rate() * 14.0)));
    let crowded = buy(&shop, &buyers, Load { pace, ..Load::new(&shop.url, CROWD, 8) }, false).await?;
    let after = ordinary(5).await?;

    let login = send(
        "POST",
        "/sessions",
        "none",
        "",
        &json!({ "username": "buyer0", "password": PASSWORD }).to_string(),
    );
    let flood = Load { pace: Some(Duration::from_millis(250)), ..Load::new(&shop.url, 400, 5) };
    let (logins, beside_logins) =
        tokio::try_join!(flood.run(|_| login.clone(), |answer| answer.expect(201, "")), ordinary(5))?;
    orders::check(
        &shop,
        [&warm_up, &before, &crowded, &after, &beside_logins].iter().map(|run| run.served()).sum(),
    )
    .await?;

    let offered = (crowded.served() + crowded.shed) as f64 / crowded.elapsed.as_secs_f64() / before.rate();
    let reference = format!("before, {:.0}/s", before.rate());
    for (job, measured) in [
        (format!("orders served while {offered:.0}× are offered, and the rest shed"), &crowded),
        ("orders straight afterwards".to_owned(), &after),
        (format!("orders beside {} logins in 5 s", logins.served() + logins.shed), &beside_logins),
    ] {
        table::compare(
            &job,
            &measured.describe(1, "orders"),
            &reference,
            measured.rate() / before.rate(),
            Target::None,
        );
    }
    shop.report_peak_memory("overload")
}
