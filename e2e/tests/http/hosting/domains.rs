use tariffa_e2e::*;

use super::*;

async fn names_package(admin: &Client, names: u32) -> Value {
    let service = admin.service(json!({ "kind": "domain", "domain_names": names })).await;
    admin.package(json!({ "service_ids": [id(&service)] })).await
}

fn add(caller: &Client, path: &str, name: &str) -> Request {
    caller.post(path, json!({ "name": name }))
}

#[tokio::test]
async fn a_name_has_one_holder_however_it_is_spelt_until_it_is_removed() {
    let server = Server::sandbox().await;
    let (admin, owner, rival) =
        (server.admin().await, server.customer("owner").await, server.customer("rival").await);
    let package = names_package(&admin, 2).await;
    owner.buy(&package, json!({ "domain": "https://Bücher.Example/" })).await;
    let domain = &owner.list("/domains").await[0];
    assert_has(domain, json!({ "name": "xn--bcher-kva.example", "display_name": "bücher.example" }));

    let theirs = domains_of(&rival.buy(&package, json!({})).await);
    for spelling in
        ["BÜCHER.example.", "bu\u{308}cher.example", "xn--bcher-kva.EXAMPLE", "http://bücher.example:80/a"]
    {
        add(&rival, &theirs, spelling).await.expect_problem(409, "domain_taken");
        rival.order(&package, json!({ "domain": spelling })).await.expect_problem(409, "domain_taken");
    }
    add(&rival, &theirs, "<script>.example").await.expect_invalid("/name");
    assert_eq!((rival.list("/orders").await.len(), server.charges().await.len()), (1, 2));

    owner.delete(&format!("/domains/{}", id(domain))).await.expect(204);
    add(&rival, &theirs, "bücher.example").await.expect(201);
    assert_eq!(column(&admin.list("/staff/domains?search=BÜCHER.example").await, "username"), ["rival"]);
    assert_eq!(events(&admin, "domain.").await, ["added", "removed", "added"]);
}

#[tokio::test]
async fn of_those_who_race_for_a_name_or_for_the_last_of_an_allowance_one_wins() {
    let server = Server::sandbox().await;
    let (admin, other) = (server.admin().await, server.second_node().await);
    let (package, rivals) = (names_package(&admin, 3).await, rivals([&server, &other]).await);
    one_wins(
        rivals.iter().map(|rival| rival.order(&package, json!({ "domain": "one.example" }))),
        "domain_taken",
    )
    .await;
    assert_eq!(server.charges().await.len(), 1);

    let mut adding = Vec::new();
    for rival in &rivals {
        adding.push(add(rival, &domains_of(&rival.buy(&package, json!({})).await), "two.example"));
    }
    one_wins(adding, "domain_taken").await;

    let single = domains_of(&rivals[0].buy(&names_package(&admin, 1).await, json!({})).await);
    let nodes = [&server, &other].repeat(3).into_iter().enumerate();
    let adding =
        nodes.map(|(number, node)| add(&rivals[0].on(node), &single, &format!("site-{number}.example")));
    one_wins(adding, "domain_allowance_used").await;
    assert_eq!(admin.list("/staff/domains").await.len(), 3);
    server.verify().await;
}

#[tokio::test]
async fn an_api_plan_has_one_domain_which_an_admin_can_replace_and_views_follow_the_name() {
    let server = Server::sandbox().await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let phone = admin.package(json!({})).await;
    customer.order(&phone, json!({ "domain": "old.example" })).await.expect_invalid("/domain");
    let api = admin.service(json!({ "kind": "api" })).await;
    let plan = admin.package(json!({ "service_ids": [id(&api)] })).await;
    let path = domains_of(&customer.buy(&plan, json!({ "domain": "old.example" })).await);
    add(&customer, &path, "new.example").await.expect_problem(409, "domain_allowance_used");

    let key = server.api_key(&["usage"]).await;
    let report = async |id, domain| {
        let event = json!({ "id": id, "domain": domain, "meter": "views", "quantity": 40 });
        key.post("/usage/reports", json!({ "events": [event] })).await.expect(200)
    };
    assert_eq!(report("1", "OLD.example.").await["accepted"], 1);
    assert_eq!(report("1", "old.example").await["duplicates"], 1);
    assert_eq!(report("2", "new.example").await["rejected"][0]["code"], "unknown_subscription");
    let old = &customer.list("/domains").await[0];
    assert_eq!(old["views"], "40");

    admin.delete(&format!("/staff/domains/{}", id(old))).await.expect(204);
    assert_eq!(add(&admin, &format!("/staff{path}"), "new.example").await.expect(201)["views"], "0");
    assert_eq!(column(&admin.list("/staff/audit").await[..2], "action"), ["domain.added", "domain.removed"]);
    assert_has(
        &customer.read("/me/statistics").await["customers"][0],
        json!({ "domains": 1, "views": "40" }),
    );
    server.verify().await;
}
