use std::process::ExitCode;

use crate::{operations::verify::verify, platform::config::Storage};

pub async fn run(storage: &Storage) -> anyhow::Result<ExitCode> {
    let checks = super::with_app(storage, async |app| Ok(verify(app).await?)).await?;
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
