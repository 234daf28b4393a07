//! `tariffa verify`

use std::process::ExitCode;

use super::storage::{on_app, with_existing};
use crate::{app::verify::verify, platform::config::Storage};

pub async fn run(storage: &Storage) -> anyhow::Result<ExitCode> {
    let checks = with_existing(storage, async |database| {
        on_app(database, storage, async |app| Ok(verify(app).await?)).await
    })
    .await?;
    for check in &checks {
        println!("{} {}", if check.differences.is_empty() { "ok  " } else { "FAIL" }, check.name);
        check.differences.iter().for_each(|difference| println!("       {difference}"));
    }
    Ok(if checks.iter().all(|check| check.differences.is_empty()) {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
