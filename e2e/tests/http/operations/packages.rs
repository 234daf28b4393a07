//! The archive and the Debian package.

use std::{fs, path::PathBuf};

use tariffa_e2e::*;
use tokio::process::Command;

#[tokio::test]
async fn each_package_runs_away_from_the_checkout() {
    let out = tempfile::tempdir().unwrap();
    let mut script = Command::new(repository("scripts/package"));
    let written = run(script.arg(binary()).arg(out.path()).env("GZIP_LEVEL", "1"), "").await.succeeded();
    assert_eq!(written.lines().count(), if cfg!(target_os = "linux") { 2 } else { 1 });

    for package in written.lines() {
        let mut data = DataDir::named("data");
        let shell = async |script: &str| {
            run(Command::new("sh").args(["-ec", script, "sh", package]).current_dir(out.path()), "")
                .await
                .succeeded()
        };
        let program = if package.ends_with(".deb") {
            shell("dpkg-deb --extract \"$1\" root").await;
            let unit =
                fs::read_to_string(out.path().join("root/usr/lib/systemd/system/tariffa.service")).unwrap();
            let started = unit.split_once("ExecStart=").unwrap().1.split(' ').next().unwrap();
            PathBuf::from(format!("root{started}"))
        } else {
            shell("mkdir archive; tar -xzf \"$1\" -C archive --strip-components 1").await;
            "archive/tariffa".into()
        };
        data.program = out.path().join(program);

        let (server, guest) = data.serve().await;
        assert!(server.printed().contains("staff add"), "a first start says how to create an admin");
        data.add_admin("admin").await;
        let package = guest.log_in_as_staff("admin").await.package(json!({})).await;
        guest.register("ada").await.buy(&package, json!({})).await;
    }
}
