//! Usage that names its subscription by a reference or a domain, while those move.

use tariffa_e2e::{Client, Value, id, json};

use super::{Meter, Payer, Scene, Staff, assert_has, column, event, on, subscription_path};

fn by_reference(id: &str, quantity: u32) -> Value {
    json!({ "id": id, "reference": "line 7", "meter": "requests", "quantity": quantity })
}

async fn used(customer: &Client, order: &Value) -> Value {
    customer.usage(order).await["meters"][0]["used"].clone()
}

#[tokio::test]
async fn a_reference_means_whoever_held_it_at_the_time_and_a_repeat_counts_once() {
    let scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let (first, second) =
        (scene.buy_metered("0", "1.00", None).await, scene.buy_metered("0", "1.00", None).await);
    let give = async |order, reference: Option<&str>| {
        scene.admin.change_subscription(order, json!({ "reference": reference })).await.expect(200);
    };
    scene.go_to("2027-01-06").await;
    give(&first, Some("line 7")).await;
    let (dated, undated) = (on("2027-01-04", by_reference("dated", 1)), by_reference("undated", 2));
    assert_eq!(key.report(&[dated.clone(), undated.clone()]).await["accepted"], 2);

    scene.go_to("2027-01-12").await;
    give(&first, None).await;
    scene.go_to("2027-01-15").await;
    give(&second, Some("line 7")).await;
    scene.go_to("2027-01-16").await;
    let (late, between) =
        (on("2027-01-05", by_reference("late", 4)), on("2027-01-14", by_reference("nobody's", 8)));
    let result = key.report(&[dated, undated, late, between, by_reference("new", 16)]).await;
    assert_has(&result, json!({ "accepted": 2, "duplicates": 2 }));
    assert_eq!(result["rejected"][0]["code"], "unknown_subscription");
    assert_eq!([used(&scene.ada, &first).await, used(&scene.ada, &second).await], ["7", "16"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_repeat_counts_once_after_its_reference_has_moved_twice() {
    let scene = Scene::on("2027-01-01").await;
    let (key, mut holders) = (scene.server.api_key(&["usage"]).await, Vec::new());
    for _ in 0..3 {
        holders.push(scene.buy_metered("0", "1.00", None).await);
    }
    for (order, day) in holders.iter().zip(["2027-01-05", "2027-01-10", "2027-01-15"]) {
        scene.admin.change_subscription(order, json!({ "reference": "line 7" })).await.expect(200);
        key.report(&[by_reference("undated", 2)]).await;
        scene.go_to(day).await;
        scene.admin.change_subscription(order, json!({ "reference": null })).await.expect(200);
    }
    for (order, expected) in holders.iter().zip(["2", "0", "0"]) {
        assert_eq!(used(&scene.ada, order).await, expected);
    }
}

#[tokio::test]
async fn usage_of_an_erased_customer_is_billed_neither_to_them_nor_to_the_next_holder() {
    let scene = Scene::on("2027-01-01").await;
    let (key, bob) = (scene.server.api_key(&["usage"]).await, scene.server.customer("bob").await);
    let free = super::term("monthly", 12, "0.00", true);
    let package = scene.metered(json!({ "included": "0", "overage_price": "1.00" }), free).await;
    let (gone, next) = (
        scene.ada.buy(&package, json!({ "domain": "example.com" })).await,
        bob.buy(&package, json!({})).await,
    );
    scene.admin.change_subscription(&gone, json!({ "reference": "line 7" })).await.expect(200);
    scene.go_to("2027-01-10").await;
    scene.admin.end(&gone).await.expect(200);
    scene.admin.act(&format!("/staff/customers/{}/erasure", scene.ada.id)).await.expect(204);

    scene.go_to("2027-01-15").await;
    scene.admin.change_subscription(&next, json!({ "reference": "line 7" })).await.expect(200);
    bob.post(&format!("{}/domains", subscription_path(&next)), json!({ "name": "example.com" }))
        .await
        .expect(201);
    let by_domain = json!({ "id": "domain", "domain": "example.com", "meter": "requests", "quantity": 1 });
    let late =
        [event(&gone, "id", 5), by_reference("reference", 2), by_domain].map(|event| on("2027-01-05", event));
    assert_eq!(key.report(&late).await["accepted"], 1);
    scene.go_to("2027-03-01").await;
    assert_eq!(scene.bills().await, [] as [Value; 0]);
    assert!(!column(&scene.admin.list("/staff/invoices").await, "kind").contains(&"overage"));
    scene.server.verify().await;
}

#[tokio::test]
async fn a_name_that_is_imported_or_renamed_to_takes_no_use_from_before() {
    let scene = Scene::on("2027-01-01").await;
    let (key, bob) = (scene.server.api_key(&["usage"]).await, scene.server.customer("bob").await);
    let free = super::with(super::term("monthly", 12, "0.00", true), json!({ "name": "Line" }));
    let package = scene.metered(json!({ "included": "0", "overage_price": "1.00" }), free).await;
    let gone = scene.ada.buy(&package, json!({ "domain": "example.com" })).await;
    bob.buy(&package, json!({ "domain": "other.example" })).await;
    scene.admin.change_subscription(&gone, json!({ "reference": "line 7" })).await.expect(200);
    scene.go_to("2027-01-10").await;
    scene.admin.end(&gone).await.expect(200);
    scene.admin.act(&format!("/staff/customers/{}/erasure", scene.ada.id)).await.expect(204);

    scene.go_to("2027-01-15").await;
    let domain = format!("/domains/{}", id(&bob.list("/domains").await[0]));
    bob.patch(&domain, json!({ "name": "example.com" })).await.expect(200);
    let file =
        "customer,package,start_date,next_billing_date,reference\nbob,Line,2027-01-03,2027-02-03,line 7\n";
    assert!(
        crate::imports::import(&scene.server, "subscriptions", file, &[]).await.stdout.contains("1 accepted")
    );

    let by_domain = json!({ "id": "domain", "domain": "example.com", "meter": "requests", "quantity": 1 });
    let events = [by_reference("reference", 2), by_domain];
    assert_eq!(key.report(&events.clone().map(|event| on("2027-01-05", event))).await["accepted"], 0);
    assert_eq!(key.report(&events).await["accepted"], 2);
}

#[tokio::test]
async fn a_domain_that_is_added_and_then_renamed_takes_no_use_of_an_erased_customer() {
    let scene = Scene::on("2027-01-01").await;
    let (key, bob) = (scene.server.api_key(&["usage"]).await, scene.server.customer("bob").await);
    let free = super::term("monthly", 12, "0.00", true);
    let package = scene.metered(json!({ "included": "0", "overage_price": "1.00" }), free).await;
    let gone = scene.ada.buy(&package, json!({ "domain": "example.com" })).await;
    let domains = format!("{}/domains", subscription_path(&bob.buy(&package, json!({})).await));
    scene.go_to("2027-01-10").await;
    scene.admin.end(&gone).await.expect(200);
    scene.admin.act(&format!("/staff/customers/{}/erasure", scene.ada.id)).await.expect(204);

    scene.go_to("2027-01-15").await;
    let domain = bob.post(&domains, json!({ "name": "exmaple.com" })).await.expect(201);
    bob.patch(&format!("/domains/{}", id(&domain)), json!({ "name": "example.com" })).await.expect(200);
    let event = json!({ "id": "1", "domain": "example.com", "meter": "requests", "quantity": 1 });
    assert_eq!(key.report(&[on("2027-01-05", event.clone())]).await["accepted"], 0);
    assert_eq!(key.report(&[event]).await["accepted"], 1);
}

#[tokio::test]
async fn a_domain_keeps_its_views_when_it_is_renamed_or_added_again() {
    let scene = Scene::on("2027-01-01").await;
    let (key, bob) = (scene.server.api_key(&["usage"]).await, scene.server.customer("bob").await);
    let names = scene.admin.service(json!({ "kind": "domain" })).await;
    let package = scene.admin.package(json!({ "service_ids": [id(&names)] })).await;
    let order = scene.ada.buy(&package, json!({ "domain": "exmaple.com" })).await;
    let theirs = bob.buy(&package, json!({ "domain": "taken.example" })).await;
    let views = |id: &str, domain: &str, quantity: u64| {
        json!({
            "id": id,
            "domain": domain,
            "meter": "views",
            "quantity": quantity,
        })
    };
    key.report(&[views("first", "exmaple.com", 900)]).await;
    let path = format!("/domains/{}", id(&scene.ada.list("/domains").await[0]));

    scene.go_to("2027-01-10").await;
    scene.ada.patch(&path, json!({ "name": "Taken.example" })).await.expect_problem(409, "domain_taken");
    bob.patch(&path, json!({ "name": "mine.example" })).await.expect(404);
    let renamed = scene.ada.patch(&path, json!({ "name": "example.com" })).await.expect(200);
    assert_has(&renamed, json!({ "name": "example.com", "views": "900" }));
    assert_eq!(column(&scene.events("domain.removed").await, "name"), ["exmaple.com"]);
    let other = format!("/staff/domains/{}", id(&bob.list("/domains").await[0]));
    assert_eq!(scene.admin.patch(&other, json!({ "name": "exmaple.com" })).await.expect(200)["views"], "0");
    key.report(&[on("2027-01-05", views("late", "exmaple.com", 50)), views("now", "example.com", 7)]).await;

    scene.ada.delete(&path).await.expect(204);
    let again =
        scene.ada.post(&format!("{}/domains", subscription_path(&order)), json!({ "name": "example.com" }));
    assert_eq!(again.await.expect(201)["views"], "957");

    // Each month's count has a limit, but their sum has none.
    for day in ["2027-01-11", "2027-02-11"] {
        scene.go_to(day).await;
        key.report(&[views(day, "exmaple.com", 999_999_999_999_999)]).await;
    }
    assert_has(
        &bob.list("/domains").await[0],
        json!({ "views": "1999999999999998", "subscription_id": theirs["subscription_id"] }),
    );
    scene.admin.read("/staff/reports/statistics").await;
    scene.server.verify().await;
}
