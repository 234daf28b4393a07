//! Every route as every kind of caller, against the table in `access.txt`.

use std::collections::{BTreeMap, BTreeSet};

use tariffa_e2e::*;

use super::routes::{Route, Tour, assert_none};

const ROLES: [&str; 4] = ["admin", "finance", "customer_success", "sales"];
/// Each with its name in the table, where the role has the plain one.
const SCOPES: [(&str, &str); 5] = [
    ("usage", "usage"),
    ("radius", "radius"),
    ("reports", "reports"),
    ("provisioning", "provisioning"),
    ("sales", "sales_key"),
];

/// Who may call each route, by its label.
fn table() -> BTreeMap<String, BTreeSet<&'static str>> {
    let (mut table, mut admitted) = (BTreeMap::new(), BTreeSet::new());
    for line in include_str!("access.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if line.starts_with('[') {
            let names = line.trim_matches(['[', ']']).split(' ');
            admitted =
                names.flat_map(|name| if name == "staff" { ROLES.to_vec() } else { vec![name] }).collect();
            continue;
        }
        let (method, paths) = line.split_once(' ').unwrap();
        for path in paths.split(", ") {
            assert_eq!(
                table.insert(format!("{method} {path}"), admitted.clone()),
                None,
                "{path} is there twice"
            );
        }
    }
    table
}

fn admits(admitted: &BTreeSet<&str>, name: &str) -> bool {
    admitted.contains("anyone") || admitted.contains(name)
}

fn documented(route: &Route) -> BTreeSet<&str> {
    let ways = route.spec["security"].as_array().unwrap().iter().flat_map(|way| way.as_object().unwrap());
    let names = ways.flat_map(|(scheme, names)| match scheme.as_str() {
        "customer" => vec!["customer"],
        "staff" => names.as_array().unwrap().iter().map(text).collect(),
        _ => SCOPES
            .iter()
            .filter(|(scope, _)| names.as_array().unwrap().contains(&json!(scope)))
            .map(|it| it.1)
            .collect(),
    });
    Some(names.collect::<BTreeSet<_>>()).filter(|names| !names.is_empty()).unwrap_or(["anyone"].into())
}

async fn callers(tour: &Tour) -> Vec<(&'static str, Client)> {
    let server = &tour.shop.server;
    let mut callers = vec![("guest", server.guest()), ("customer", tour.shop.customer.clone())];
    for role in ROLES {
        callers.push((role, server.staff(role).await));
    }
    for (scope, name) in SCOPES {
        callers.push((name, server.api_key(&[scope]).await));
    }
    callers
}

#[tokio::test]
async fn whoever_the_table_leaves_out_is_refused_and_changes_nothing() {
    let (tour, table) = (Tour::start().await, table());
    let (routes, callers) = (tour.routes(), callers(&tour).await);
    assert_eq!(
        routes.iter().map(Route::label).collect::<BTreeSet<_>>(),
        table.keys().cloned().collect::<BTreeSet<_>>()
    );
    let (before, mut faults) = (tour.stored().await, Vec::new());
    for route in &routes {
        let admitted = &table[&route.label()];
        assert_eq!(&documented(route), admitted, "the document, on {}", route.label());
        for (name, caller) in callers.iter().filter(|(name, _)| !admits(admitted, name)) {
            let reply = tour.request(caller, route).await;
            let refusal = if *name == "guest" { (401, "not_logged_in") } else { (403, "forbidden") };
            if reply.status != refusal.0 || reply.json["code"] != refusal.1 {
                faults.push(format!("{name}: {reply:?}"));
            }
        }
    }
    assert_none(&faults);
    tour.assert_unchanged_since(&before).await;
}

/// A request that passes the guard and then does no harm, with the status that shows so.
fn probe(tour: &Tour, name: &str, caller: &Client, route: &Route) -> (Request, u16) {
    let request = tour.bare_request(caller, route);
    match (route.method.as_str(), route.path.as_str()) {
        // The sample bill is a draft, which waits for finance.
        ("GET", "/staff/overage-bills/{id}") if ["customer_success", "sales"].contains(&name) => {
            (request, 403)
        }
        ("GET", _) => (request, route.read_status()),
        ("DELETE", path) if path.ends_with("{id}") => (caller.delete(&route.path_with("unknown")), 404),
        ("DELETE", _) => (request, 204),
        (_, "/stripe/events") => (request, 404),
        _ => (request.query("unknown", "1").json(&json!({ "unknown": 1 })), 422),
    }
}

#[tokio::test]
async fn whoever_the_table_names_gets_through() {
    let (tour, table) = (Tour::start().await, table());
    let (mut routes, callers, mut faults) = (tour.routes(), callers(&tour).await, Vec::new());
    // Logging out comes last.
    routes.sort_by_key(|route| {
        (route.path.ends_with("/current"), route.path == "/me/sessions", route.method == "DELETE")
    });
    for route in &routes {
        let admitted = &table[&route.label()];
        for (name, caller) in callers.iter().filter(|(name, _)| admits(admitted, name)) {
            let (request, expected) = probe(&tour, name, caller, route);
            let reply = request.await;
            if reply.status != expected || !route.spec["responses"][expected.to_string()].is_object() {
                faults.push(format!("{name}: expected a documented {expected}, but {reply:?}"));
            }
        }
    }
    assert_none(&faults);
}

#[tokio::test]
async fn another_customers_records_are_not_there() {
    let (tour, table) = (Tour::start().await, table());
    let stranger = tour.shop.server.customer("stranger").await;
    let mut routes = tour.routes();
    routes.retain(|route| table[&route.label()].contains("customer"));
    let (by_id, own): (Vec<_>, Vec<_>) = routes.iter().partition(|route| tour.record(route).is_some());

    let before = tour.stored().await;
    for route in &by_id {
        tour.request(&stranger, route).await.expect_problem(404, "not_found");
    }
    for route in own.iter().filter(|route| route.method == "GET") {
        let mut request = tour.request(&stranger, route);
        for filter in route.parameters("query").filter(|it| text(&it["name"]).ends_with("_id")) {
            request = request.query(text(&filter["name"]), text(&tour.sample(&filter["schema"], "")));
        }
        for answer in [request.await.expect(200), tour.request(&stranger, route).await.expect(200)] {
            assert!(answer.get("items").is_none_or(|items| *items == json!([])), "{}: {answer}", route.path);
            assert!(
                tour.shop.ids.values().all(|id| !answer.to_string().contains(id)),
                "{}: {answer}",
                route.path
            );
        }
    }
    tour.assert_unchanged_since(&before).await;

    // The same requests do find the records for their owner, who deletes last.
    let (deletions, others): (Vec<_>, Vec<_>) = by_id.into_iter().partition(|route| route.method == "DELETE");
    for route in others.into_iter().chain(deletions) {
        let reply = tour.request(&tour.shop.customer, route).await;
        assert!(reply.status < 300 || [409, 422].contains(&reply.status), "{reply:?}");
    }
}
