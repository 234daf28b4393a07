//! `./dev baseline` asks `scripts/baseline-folder` where it may write.

use std::fs;

use tariffa_e2e::{Outcome, assert_says, repository, run};
use tokio::process::Command;

/// In a copy that has no tags, in which 0.1.0 is released and 0.10.0 has a baseline.
async fn folder_for(version: &str) -> Outcome {
    let copy = tempfile::tempdir().unwrap();
    for folder in ["scripts", "e2e/baselines/0.1.0", "e2e/baselines/0.10.0"] {
        fs::create_dir_all(copy.path().join(folder)).unwrap();
    }
    for script in ["scripts/baseline-folder", "scripts/lib.sh"] {
        fs::copy(repository(script), copy.path().join(script)).unwrap();
    }
    fs::write(copy.path().join("e2e/baselines/released.txt"), "0.1.0\n").unwrap();
    fs::write(copy.path().join("Cargo.toml"), format!("version = \"{version}\"\n")).unwrap();
    run(Command::new("bash").arg(copy.path().join("scripts/baseline-folder")), "").await
}

#[tokio::test]
async fn only_the_newest_unreleased_baseline_can_be_written() {
    assert_says(&folder_for("0.1.0").await.failed_in_one_line(), &["0.1.0 is released"]);
    assert_says(&folder_for("0.9.0").await.failed_in_one_line(), &["0.10.0 is newer"]);
    assert_eq!(folder_for("0.10.0").await.succeeded().trim(), "e2e/baselines/0.10.0");
}
