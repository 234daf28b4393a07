//! Generated requests, seeded and bounded. They go to the test's own server and nowhere else.

use std::fs;

use tariffa_e2e::*;

use super::routes::{Route, Tour};

/// The server would look up a generated host, and post to it. `bad_input` covers these instead.
const CALL_OUT: [&str; 2] = ["createWebhookEndpoint", "updateWebhookEndpoint"];

/// They can end the caller's own session, so they run after the rest.
const LOG_OUT: [&str; 2] = ["endAllSessions", "updateMember"];

/// Not `negative_data_rejection`: by design, a decimal may be a JSON number and a filter may be blank.
const CHECKS: &str = "not_a_server_error,status_code_conformance,content_type_conformance,\
    response_headers_conformance,response_schema_conformance";

/// The document with only these routes, whose examples name real records.
fn narrowed(tour: &Tour, routes: &[Route]) -> Value {
    let mut document = tour.document.clone();
    (document["paths"], document["webhooks"]) = (json!({}), json!({}));
    for route in routes {
        let mut spec = route.spec.clone();
        if let Some(id) = tour.record(route).filter(|_| route.path.contains("{id}")) {
            let schema = json!({ "type": "string", "enum": [id] });
            spec["parameters"][0] = json!({ "name": "id", "in": "path", "required": true, "schema": schema });
        }
        if let Some(schema) = route.body_schema() {
            spec["requestBody"]["content"]["application/json"]["example"] = tour.sample(schema, "");
        }
        document["paths"][format!("/api/v1{}", route.path)][route.method.as_str().to_lowercase()] = spec;
    }
    document
}

async fn generate(tour: &Tour, caller: &Client, routes: &[Route]) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("openapi.json"), narrowed(tour, routes).to_string()).unwrap();
    // Other methods of a path would reach the routes that were left out.
    fs::write(folder.path().join("schemathesis.toml"), "[phases.coverage]\nunexpected-methods = []\n")
        .unwrap();
    let mut command = python();
    command.current_dir(folder.path()).env("NO_PROXY", "*").env("no_proxy", "*").env("PYTHONHASHSEED", "0");
    command.args(["-m", "schemathesis.cli", "run", "openapi.json", "--url", &tour.shop.server.url()]);
    command.args(caller.token.iter().map(|token| format!("--header=Authorization: Bearer {token}")));
    command.args(["--checks", CHECKS, "--phases=examples,coverage,fuzzing", "--seed=1", "--max-examples=10"]);
    command.args([
        "--max-redirects=0",
        "--request-timeout=90",
        "--suppress-health-check=all",
        "--warnings=off",
    ]);
    command.args(["--no-shrink", "--no-color", "--generation-database=none"]);
    let report = run(&mut command, "").await.succeeded();
    assert!(report.contains(&format!("Tested: {}\n", routes.len())), "{report}");
    println!("{report}");
}

/// Each route of the given kind of caller; those that need no login are the customer's.
async fn try_as(scheme: &str) {
    let tour = Tour::start().await;
    let (caller, own_page) = match scheme {
        "customer" => (&tour.shop.customer, "/me"),
        "staff" => (&tour.shop.admin, "/staff/me"),
        _ => (&tour.key, "/staff/alerts"),
    };
    let is_one_of = |route: &Route, names: &[&str]| names.contains(&text(&route.spec["operationId"]));
    let admits = |route: &Route| {
        let ways = route.spec["security"].as_array().unwrap();
        ways.iter().any(|way| way.get(scheme).is_some()) || (ways.is_empty() && scheme == "customer")
    };
    let routes = tour.routes().into_iter().filter(|route| admits(route) && !is_one_of(route, &CALL_OUT));
    let (last, first): (Vec<_>, Vec<_>) =
        routes.partition(|route| is_one_of(route, &LOG_OUT) || route.path.ends_with("/current"));

    // In parts, so that no command outlasts the harness's patience on a busy machine.
    for part in first.chunks(30) {
        generate(&tour, caller, part).await;
    }
    caller.read(own_page).await;
    if !last.is_empty() {
        generate(&tour, caller, &last).await;
    }
    assert_eq!(tour.shop.receiver.requests().len(), 1, "only the sample shop's own sale was announced");
    tour.shop.server.verify().await;
}

#[tokio::test]
async fn as_a_customer() {
    try_as("customer").await;
}

#[tokio::test]
async fn as_staff() {
    try_as("staff").await;
}

#[tokio::test]
async fn with_an_api_key() {
    try_as("apiKey").await;
}
