//! What someone who writes a client starts from: the document, a generator, and the guide.

use std::{collections::BTreeSet, fs};

use tariffa_e2e::*;
use tokio::process::Command;

use super::routes::routes_of;

#[tokio::test]
async fn every_operation_has_a_summary_examples_security_and_its_errors() {
    let server = Server::sandbox().await;
    let document = server.guest().read("/openapi.json").await;
    let mut names = BTreeSet::new();
    for route in routes_of(&document) {
        let (label, spec) = (route.label(), &route.spec);
        assert!(names.insert(text(&spec["operationId"]).to_owned()), "{label}");
        assert!(text(&spec["summary"]).len() > 5 && spec["security"].is_array(), "{label}");
        assert!(route.parameters("path").all(|parameter| parameter["example"].is_string()), "{label}");

        let answers = spec["responses"].as_object().unwrap();
        assert_eq!(answers.keys().filter(|status| status.starts_with('2')).count(), 1, "{label}");
        let guarded = spec["security"] != json!([]);
        let has_id = route.path.contains('{');
        for (status, needed) in [("401", guarded), ("403", guarded), ("404", has_id), ("503", true)] {
            assert!(!needed || answers.contains_key(status), "{label} lacks {status}");
        }
    }

    let mut check = outside("check_examples.py");
    let checked: usize = run(&mut check, &document.to_string()).await.succeeded().trim().parse().unwrap();
    assert!(checked > names.len());
}

#[tokio::test]
async fn a_generated_typescript_client_type_checks_and_buys() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    let option = admin.option("Voicemail", "2.50").await;
    admin.package(json!({ "option_ids": [id(&option)] })).await;

    let folder = repository("e2e/client");
    fs::create_dir_all(folder.join("build")).unwrap();
    fs::write(folder.join("build/openapi.json"), server.guest().get("/openapi.json").await.body).unwrap();
    run(Command::new("npm").args(["run", "--silent", "build"]).current_dir(&folder), "").await.succeeded();
    let mut purchase = Command::new("node");
    let printed = run(purchase.arg(folder.join("build/purchase.js")).arg(server.url()), "").await.succeeded();

    assert_eq!(printed, "paid 270.00 active\n");
    assert_eq!(column(&server.charges().await, "amount"), ["270.00"]);
}

#[tokio::test]
async fn the_guides_walk_through_prints_what_it_says() {
    let server = Server::sandbox().await;
    server.admin().await;
    let guide = fs::read_to_string(repository("docs/api.md")).unwrap();
    let script: String =
        guide.split("```bash\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    let promised: Vec<_> = script.lines().filter_map(|line| line.strip_prefix("# => ")).collect();

    let mut bash = Command::new("bash");
    bash.args(["-euo", "pipefail", "-c", &script]).env("no_proxy", "*");
    bash.env("TARIFFA", server.url()).env("ADMIN_PASSWORD", PASSWORD);
    assert_eq!(run(&mut bash, "").await.succeeded().lines().collect::<Vec<_>>(), promised);
    assert_eq!(server.charges().await.len(), 1);
}
