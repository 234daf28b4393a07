//! Domains and hosting spaces.

mod domains;
mod spaces;

use tariffa_e2e::{Client, Server, Value, id, json, text};

/// A web space of 10 GB and two names, billed monthly for a year.
async fn plan(admin: &Client) -> Value {
    let space = admin.service(json!({ "kind": "hosting", "size_gb": 10 })).await;
    let names = admin.service(json!({ "kind": "domain", "domain_names": 2 })).await;
    let terms = json!([{ "months": 12, "monthly_fee": "5.00", "billing": "monthly" }]);
    admin.package(json!({ "service_ids": [id(&space), id(&names)], "terms": terms })).await
}

async fn add_space(admin: &Client, name: &str, space_type: &str, size_gb: u32) -> Value {
    admin
        .post("/staff/spaces", json!({ "name": name, "space_type": space_type, "size_gb": size_gb }))
        .await
        .expect(201)
}

fn domains_of(order: &Value) -> String {
    format!("/subscriptions/{}/domains", text(&order["subscription_id"]))
}

/// Six customers, who take turns between the two nodes.
async fn rivals(nodes: [&Server; 2]) -> Vec<Client> {
    let mut rivals = Vec::new();
    for number in 0..6 {
        rivals.push(nodes[number % 2].customer(&format!("rival-{number}")).await);
    }
    rivals
}

/// The types of the events that start with `prefix`, oldest first.
async fn events(admin: &Client, prefix: &str) -> Vec<String> {
    let mut events = admin.list("/staff/events").await;
    events.sort_by_key(|event| event["sequence"].as_i64());
    events.iter().filter_map(|event| text(&event["type"]).strip_prefix(prefix).map(String::from)).collect()
}
