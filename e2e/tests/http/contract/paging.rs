use tariffa_e2e::*;

use super::routes::Tour;

#[tokio::test]
async fn every_list_read_an_item_at_a_time_is_the_whole_list() {
    let tour = Tour::start().await;
    let mut lists = tour.routes();
    lists.retain(|route| route.parameters("query").any(|parameter| parameter["name"] == "cursor"));
    let mut longer_than_a_page = 0;
    for route in &lists {
        let (caller, mut path) = (tour.caller(route), tour.path(route));
        if path == "/staff/schedule" {
            path += "?from=2026-01-01&to=2028-01-01";
        } else if path.ends_with("/mandates") || path.ends_with("/vat-checks") {
            path = route.path_with(&tour.shop.ids["business"]);
        }
        let (mut items, mut request) = (Vec::new(), caller.get(&path));
        loop {
            let page = request.query("limit", "1").await.expect(200);
            let [item] = &page["items"].as_array().unwrap()[..] else { panic!("{path}: {page}") };
            assert!(!items.contains(item), "{path} repeats {item}");
            items.push(item.clone());
            let Some(cursor) = page["next_cursor"].as_str() else { break };
            request = caller.get(&path).query("cursor", cursor);
        }
        assert_eq!(items, caller.list(&path).await, "{path}");
        longer_than_a_page += usize::from(items.len() > 1);
        for limit in ["0", "201"] {
            caller.get(&path).query("limit", limit).await.expect_invalid("/limit");
        }
    }
    assert!(longer_than_a_page > 15);
}

#[tokio::test]
async fn lists_are_newest_first_and_new_records_do_not_shift_a_page() {
    let server = Server::sandbox().await;
    let (package, customer) = (server.admin().await.package(json!({})).await, server.customer("ada").await);
    let place = async || customer.order(&package, json!({ "payment_method": null })).await.expect(201);
    let mut orders = Vec::new();
    for _ in 0..52 {
        orders.insert(0, place().await);
    }
    let first = customer.read("/orders").await;
    assert_eq!(first["items"], json!(orders[..50]));
    place().await;
    let second = customer.get("/orders").query("cursor", text(&first["next_cursor"])).await.expect(200);
    assert_eq!(second, json!({ "items": orders[50..], "next_cursor": null }));
}
