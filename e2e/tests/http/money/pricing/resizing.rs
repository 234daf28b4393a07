//! Domains and hosting spaces under a change of plan.

use tariffa_e2e::{Value, assert_says, column, id, json};

use super::{Plans, monthly, to};
use crate::money::{Scene, Staff, with};

async fn hosting(scene: &Scene, fee: &str, size_gb: u32, names: u32) -> Value {
    let space = scene.admin.service(json!({ "kind": "hosting", "size_gb": size_gb })).await;
    let names = scene.admin.service(json!({ "kind": "domain", "domain_names": names })).await;
    scene
        .admin
        .package(with(monthly(fee, json!({})), json!({ "service_ids": [id(&space), id(&names)] })))
        .await
}

async fn add_space(scene: &Scene, name: &str, size_gb: u32) {
    scene
        .admin
        .post("/staff/spaces", json!({ "name": name, "space_type": "web", "size_gb": size_gb }))
        .await
        .expect(201);
}

#[tokio::test]
async fn a_resized_space_keeps_its_domain_and_the_old_one_waits_to_be_wiped() {
    let scene = Scene::in_april().await;
    add_space(&scene, "small", 10).await;
    let (small, large) = (hosting(&scene, "5.00", 10, 1).await, hosting(&scene, "9.00", 50, 1).await);
    scene.link(&[&small, &large]).await;
    let order = scene.ada.buy(&small, json!({ "domain": "ada.example" })).await;
    scene.ada.change(&order, to(&large, "now")).await.expect_problem(409, "no_space");
    assert_eq!(scene.charged().await, ["5.00"]);

    add_space(&scene, "large", 50).await;
    scene.change_now(&scene.ada, &order, to(&large, "now")).await;
    assert_eq!(column(&scene.admin.list("/staff/spaces").await, "status"), ["assigned", "wiping"]);
    assert_eq!(column(&scene.ada.list("/spaces").await, "name"), ["large"]);
    assert_eq!(column(&scene.ada.list("/domains").await, "name"), ["ada.example"]);
    let moved = &scene.events("space.resized").await[0];
    assert_eq!((&moved["from"]["name"], &moved["to"]["name"]), (&json!("small"), &json!("large")));
    assert!(scene.events("domain.removed").await.is_empty());
    scene.server.verify().await;
}

#[tokio::test]
async fn what_the_new_plan_cannot_hold_blocks_it_now_and_on_its_day() {
    let scene = Scene::in_april().await;
    add_space(&scene, "web-1", 10).await;
    let (two_names, one_name) = (hosting(&scene, "9.00", 10, 2).await, hosting(&scene, "5.00", 10, 1).await);
    let order = scene.ada.buy(&two_names, json!({ "domain": "ada.example" })).await;
    let api = scene.metered(json!({ "included": 1, "overage_price": 1 }), json!({})).await;
    assert_says(
        &scene.admin.change(&order, to(&api, "now")).await.expect_problem(409, "spaces_do_not_fit"),
        &["web-1"],
    );

    scene.admin.change(&order, to(&one_name, "period_end")).await.expect(201);
    scene
        .ada
        .post(&scene.ada.path(&order, "/domains"), json!({ "name": "second.example" }))
        .await
        .expect(201);
    let refusal = scene
        .admin
        .quote_change(&order, to(&one_name, "now"))
        .await
        .expect_problem(409, "domains_do_not_fit");
    assert_says(&refusal, &["second.example", "Remove 1 first"]);
    scene.go_to("2027-05-01").await;
    assert_eq!(
        (&scene.changes(&order).await[0]["status"], scene.mails_about("did not happen").await),
        (&json!("failed"), 1)
    );
    assert_eq!(scene.charged().await, ["9.00", "9.00"]);

    scene.go_to("2027-05-31").await;
    scene.admin.end(&order).await.expect(200);
    scene.admin.refund(&scene.last_payment().await, "0.29").await.expect(201);
    scene.admin.act(&format!("/staff/customers/{}/erasure", scene.ada.id)).await.expect(204);
    assert!(
        !format!("{:?}", scene.server.database.contents().await["plan_changes"]).contains("second.example")
    );
    scene.server.verify().await;
}
