//! Drives the release binary over HTTP with full durability, checks what it stored, and prints
//! each figure beside its reference from the same run. docs/performance.md has the method.

mod billing;
mod http;
mod load;
mod network;
mod orders;
mod overload;
mod peers;
mod reads;
mod scale;
mod shop;
mod statements;
mod table;
mod usage;

use anyhow::{Result, ensure};

const JOBS: [&str; 8] = ["reads", "orders", "usage", "network", "billing", "statements", "overload", "scale"];

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let (flags, chosen): (Vec<_>, Vec<_>) = std::env::args().skip(1).partition(|word| word.starts_with("--"));
    ensure!(
        chosen.iter().all(|job| JOBS.contains(&job.as_str()))
            && flags.iter().all(|flag| flag == "--no-peers"),
        "give any of the jobs {}, and --no-peers to leave out Vendure and Tryton",
        JOBS.join(", ")
    );
    let with_peers = flags.is_empty();
    table::heading();
    for job in JOBS.into_iter().filter(|job| chosen.is_empty() || chosen.iter().any(|name| name == job)) {
        match job {
            "reads" => reads::measure().await?,
            "orders" => orders::measure(with_peers).await?,
            "usage" => usage::measure().await?,
            "network" => network::measure().await?,
            "billing" => billing::measure(with_peers).await?,
            "statements" => statements::measure().await?,
            "overload" => overload::measure().await?,
            _ => scale::measure().await?,
        }
    }
    Ok(())
}
