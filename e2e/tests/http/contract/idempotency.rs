use tariffa_e2e::*;

fn option(fee: &str) -> Value {
    json!({ "name": "Voicemail", "monthly_fee": fee })
}

#[tokio::test]
async fn a_repeat_replays_the_first_answer_on_any_node_and_another_request_is_refused() {
    let server = Server::sandbox().await;
    let (admin, other) = (server.admin().await, server.second_node().await);
    let create = |node, fee| admin.on(node).post("/staff/options", option(fee)).idempotency_key("k");
    // A refusal did nothing, so the corrected request may use the key.
    create(&server, "-1").await.expect_invalid("/monthly_fee");
    let first = create(&server, "1.00").await.expect(201);
    admin.patch(&format!("/staff/options/{}", id(&first)), option("5.00")).await.expect(200);

    assert_eq!(create(&other, "1.00").await.expect(201), first);
    create(&other, "2.00").await.expect_problem(422, "idempotency_key_reused");
    let elsewhere = admin.post("/staff/services", option("1.00")).idempotency_key("k");
    elsewhere.await.expect_problem(422, "idempotency_key_reused");
    let too_long = admin.post("/staff/options", option("1.00")).idempotency_key(&"k".repeat(256));
    too_long.await.expect_problem(400, "unreadable");
    assert_eq!(admin.read("/staff/catalog").await["options"].as_array().unwrap().len(), 1);
}

#[tokio::test]
async fn a_key_belongs_to_its_caller() {
    let server = Server::sandbox().await;
    let package = server.admin().await.package(json!({})).await;
    for name in ["first", "second"] {
        let customer = server.customer(name).await;
        let order = customer.order(&package, json!({})).idempotency_key("1").await.expect(201);
        assert_eq!(order["customer_id"], customer.id);
        let new_session = server.guest().log_in(name).await;
        assert_eq!(new_session.order(&package, json!({})).idempotency_key("1").await.expect(201), order);
    }
    assert_eq!(server.charges().await.len(), 2);
}

#[tokio::test]
async fn a_request_that_is_still_running_is_a_409_and_then_a_replay() {
    let server = Server::sandbox().await;
    let (package, customer) = (server.admin().await.package(json!({})).await, server.customer("ada").await);
    let order = || customer.order(&package, json!({})).idempotency_key("k");
    let mut lock = server.pool().begin().await.unwrap();
    sqlx::query("select from customers for update").execute(&mut *lock).await.unwrap();
    let first = tokio::spawn(order().into_future());
    // Lengthens the claim, so that a slow machine cannot outlast it.
    let claimed = async || {
        let lengthen = sqlx::query("update idempotency_keys set running_until = now() + interval '1 hour'");
        (lengthen.execute(server.pool()).await.unwrap().rows_affected() == 1).then_some(())
    };
    eventually("the first request has its key", claimed).await;

    order().await.expect_problem(409, "request_in_progress");
    lock.rollback().await.unwrap();
    assert_eq!(first.await.unwrap().expect(201), order().await.expect(201));
    assert_eq!(server.charges().await.len(), 1);
}

#[tokio::test]
async fn a_replayed_secret_is_not_readable_in_the_database() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    let create = || {
        admin.post("/staff/api-keys", json!({ "name": "Meter", "scopes": ["usage"] })).idempotency_key("k")
    };
    let key = create().await.expect(201)["key"].take();
    assert_eq!(create().await.expect(201)["key"], key);
    assert_eq!(admin.list("/staff/api-keys").await[0]["key"], Value::Null);
    let stored = format!("{:?}", server.database.contents().await);
    assert!(!stored.contains(text(&key)) && !stored.contains(&hex::encode(text(&key))));
}
