//! Bad input in every field of every route.

use tariffa_e2e::*;

use super::routes::{Field, Route, Tour, assert_none};

const JSON: &str = "application/json";

fn quoted(text: &str) -> String {
    format!("\"{text}\"")
}

fn is_decimal(field: &Field) -> bool {
    field.schema["description"].as_str().is_some_and(|text| text.starts_with("An exact decimal"))
}

/// RADIUS attributes may have any name.
fn has_fixed_fields(field: &Field) -> bool {
    field.schema["properties"].is_object()
}

/// JSON that the field must refuse.
fn wrong_values(field: &Field) -> Vec<String> {
    let mut values = vec!["[".repeat(20_000) + &"]".repeat(20_000), "1e999".into(), "9".repeat(400)];
    values.extend([r"a\u0000b", r"\ud800", &"x".repeat(30_000)].map(quoted));
    let more: &[&str] = match field.schema["format"].as_str() {
        Some("date") => &["0000-01-01", "-9999-01-01", "9999-12-31", "2027-02-30", "31/01/2027"],
        Some("date-time") => {
            &["0000-01-01T00:00:00Z", "9999-12-31T23:59:59-23:00", "1970-01-01T00:00:00+14:00"]
        }
        _ if is_decimal(field) => &["NaN", "Infinity", "1e-999", "12,50", "", "1e29"],
        _ => &[""],
    };
    values.extend(more.iter().map(|text| quoted(text)));
    if ["array", "object"].contains(&field.kind()) {
        // Deep nesting is wrong in the first value inside, which has its own turn.
        values.remove(0);
    }
    values
}

/// JSON at the edges of what the field's type can hold. It may be accepted.
fn edge_values(field: &Field) -> Vec<String> {
    let longest = field.schema["maxLength"].as_u64().unwrap_or(0) as usize;
    let texts: &[&str] = match field.schema["format"].as_str() {
        Some("date") => &["1970-01-01", "2999-12-31"],
        Some("date-time") => &["1970-01-01T00:00:00Z", "2999-12-31T23:59:59.999999999Z"],
        _ if is_decimal(field) => {
            &["0", "-0", "-1", "0.000001", "9999999999", "999999999999999", "1.0000000000000000000000000000"]
        }
        // The ligature grows eighteenfold when it is folded for comparison.
        _ if longest > 0 => &[&"ﷺ".repeat(longest), &"𠜎".repeat(longest), r"'\\%_:*&|!(<b>", "\u{301}"],
        _ if field.kind() == "integer" => {
            return ["0", "-1", "255", "2147483647", "4294967295"].map(String::from).into();
        }
        _ if field.kind() == "array" => return vec!["[]".into()],
        _ => &[],
    };
    texts.iter().map(|text| quoted(text)).collect()
}

/// The route's requests in which one field of the body or query has each of its `values`.
fn varied(tour: &Tour, route: &Route, values: fn(&Field) -> Vec<String>) -> Vec<(String, String, Request)> {
    let (caller, mut requests) = (tour.caller(route), Vec::new());
    if let Some(schema) = route.body_schema() {
        for field in tour.fields(schema, "").iter().filter(|field| !field.pointer.is_empty()) {
            let mut body = tour.sample(schema, &field.pointer);
            *body.pointer_mut(&field.pointer).unwrap() = json!("HERE");
            for value in values(field) {
                let body = body.to_string().replace("\"HERE\"", &value);
                requests.push((
                    field.pointer.clone(),
                    value,
                    tour.bare_request(&caller, route).raw(JSON, body),
                ));
            }
        }
    }
    for parameter in route.parameters("query").filter(|parameter| parameter["required"] != true) {
        let name = text(&parameter["name"]);
        let field = Field { pointer: format!("/{name}"), schema: tour.resolve(&parameter["schema"]) };
        // Only text fits in a URL, and a blank filter is no filter.
        for value in
            values(&field).into_iter().filter(|value| !value.starts_with('[') && !value.contains("\\ud"))
        {
            let plain: String = serde_json::from_str(&value).unwrap_or_else(|_| value.clone());
            let plain: String = plain.chars().take(2500).collect();
            if !plain.is_empty() && plain != "1e999" {
                requests.push((
                    field.pointer.clone(),
                    value,
                    tour.bare_request(&caller, route).query(name, &plain),
                ));
            }
        }
    }
    requests
}

/// A batch of usage is answered 200, and names its bad events there.
fn names(reply: &Reply, pointer: &str) -> bool {
    match pointer.strip_prefix("/events/0").or(pointer.strip_prefix("/calls/0")) {
        Some(field) => {
            let detail = reply.json["rejected"][0]["detail"].as_str();
            reply.json["accepted"] == 0
                && detail.is_some_and(|detail| detail.contains(field.trim_matches('/')))
        }
        None => reply.status == 422 && reply.json["errors"][0]["pointer"] == pointer,
    }
}

#[tokio::test]
async fn a_wrong_value_in_any_field_is_named_and_nothing_is_stored() {
    let tour = Tour::start().await;
    let (before, mut faults, mut tried) = (tour.stored().await, Vec::new(), 0);
    for route in tour.routes() {
        for (pointer, value, request) in varied(&tour, &route, wrong_values) {
            let reply = request.await;
            tried += 1;
            if !names(&reply, &pointer) || reply.body.len() > 2000 {
                faults.push(format!("{pointer} = {value:.40}: {:.300}", format!("{reply:?}")));
            }
        }
    }
    assert_none(&faults);
    assert!(tried > 2000, "only {tried} requests");
    tour.assert_unchanged_since(&before).await;
}

#[tokio::test]
async fn a_body_that_cannot_be_read_is_refused_with_the_cause_and_nothing_is_stored() {
    let tour = Tour::start().await;
    let before = tour.stored().await;
    let takes_json = |route: &Route| {
        ["POST", "PUT", "PATCH"].contains(&route.method.as_str())
            && (route.body_schema().is_some() || route.spec["requestBody"].is_null())
    };
    for route in tour.routes().iter().filter(|route| takes_json(route)) {
        let send = async |body: &[u8]| tour.bare_request(&tour.caller(route), route).raw(JSON, body).await;
        for (body, status, code, cause) in [
            (&b"{\"name\": "[..], 400, "unreadable", "not valid JSON"),
            (b"{} {}", 400, "unreadable", "trailing characters"),
            (b"{\"name\": \"\0\"}", 400, "unreadable", "control character"),
            (b"{\"name\": \"\xff\"}", 400, "unreadable", "not UTF-8"),
            (&b"{\"a\":".repeat(50_000), 400, "unreadable", "not valid JSON"),
            (b"[]", 422, "invalid", "must be a JSON object"),
            (&vec![b' '; 1024 * 1024 + 1], 413, "too_large", "the limit is 1 MB"),
        ] {
            let detail = send(body).await.expect_problem(status, code);
            assert!(detail.contains(cause), "{}: {detail}", route.label());
            assert!(route.spec["responses"][status.to_string()].is_object(), "{}: {status}", route.label());
        }
        let schema =
            route.body_schema().cloned().unwrap_or_else(|| json!({ "type": "object", "properties": {} }));
        for object in tour.fields(&schema, "").iter().filter(|field| has_fixed_fields(field)) {
            let mut body = tour.sample(&schema, &object.pointer);
            body.pointer_mut(&object.pointer).unwrap()["colour"] = json!("red");
            let reply = send(body.to_string().as_bytes()).await;
            assert!(names(&reply, &format!("{}/colour", object.pointer)), "{reply:?}");
        }
    }
    let logo = tour.shop.admin.request(Method::PUT, "/staff/settings/logo");
    assert!(
        logo.raw("image/png", vec![0; 300_000]).await.expect_problem(413, "too_large").contains("256 kB")
    );
    tour.assert_unchanged_since(&before).await;
}

#[tokio::test]
async fn an_id_that_names_nothing_is_a_404_and_an_unknown_filter_a_422() {
    let tour = Tour::start().await;
    let before = tour.stored().await;
    for route in tour.routes() {
        let caller = tour.caller(&route);
        if route.parameters("query").next().is_some() {
            tour.request(&caller, &route).query("colour", "red").await.expect_invalid("/colour");
        }
        let ids = ["01943c6e-7b1a-7c3d-9e4f-5a6b7c8d9e0f", "1", "%00", "%ff", "'", &"9".repeat(2000)];
        for id in ids.iter().filter(|_| route.path.contains('{')) {
            let body = route.body_schema().map_or(json!({}), |schema| tour.sample(schema, ""));
            let request =
                tour.with_required(caller.request(route.method.clone(), &route.path_with(id)), &route);
            let has_body = !["GET", "DELETE"].contains(&route.method.as_str());
            let request = if has_body { request.json(&body) } else { request };
            request.await.expect_problem(404, "not_found");
        }
    }
    tour.assert_unchanged_since(&before).await;
}

#[tokio::test]
async fn no_extreme_value_causes_a_server_error_then_or_later() {
    let tour = Tour::start().await;
    let (routes, mut faults) = (tour.routes(), Vec::new());
    for route in routes.iter().filter(|route| route.path != "/staff/imports" || route.method == "GET") {
        for (pointer, value, request) in varied(&tour, route, edge_values) {
            let reply = request.await;
            if !route.spec["responses"][reply.status.to_string()].is_object() || reply.status >= 500 {
                faults.push(format!("{pointer} = {value:.40}: {:.300}", format!("{reply:?}")));
            }
        }
    }
    tour.shop.server.set_clock("2027-04-01").await;
    for route in routes.iter().filter(|route| route.method == "GET") {
        let reply = tour.request(&tour.caller(route), route).await;
        faults.extend((reply.status != route.read_status()).then(|| format!("afterwards, {reply:?}")));
    }
    assert_none(&faults);
    tour.shop.server.verify().await;
}
