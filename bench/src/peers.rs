//! The references, run on the same PostgreSQL just before Tariffa is.

use std::process::Stdio;

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use tariffa_e2e::repository;
use tokio::process::Command;

/// Each script ends with one line of JSON.
pub async fn run(script: &str, arguments: &[&str]) -> Result<Value> {
    eprintln!("Running {script}");
    let output = Command::new(repository("bench/peers").join(script))
        .args(arguments)
        .env("DATABASE_URL", std::env::var("TARIFFA_TEST_DATABASE_URL")?)
        .stderr(Stdio::inherit())
        .output()
        .await?;
    ensure!(output.status.success(), "{script} failed");
    let printed = String::from_utf8(output.stdout)?;
    Ok(serde_json::from_str(printed.lines().last().context("it printed nothing")?)?)
}

pub fn figure(result: &Value, name: &str) -> Result<f64> {
    result[name].as_f64().with_context(|| format!("no {name} in {result}"))
}

/// Transactions a second of bare SQL that does the least that a job needs.
pub async fn floor(job: &str) -> Result<f64> {
    figure(&run("postgres-floor", &[job]).await?, "per_s")
}
