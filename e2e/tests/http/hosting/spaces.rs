use tariffa_e2e::*;

use super::*;

async fn statuses(admin: &Client) -> String {
    column(&admin.list("/staff/spaces").await, "status").join(" ")
}

#[tokio::test]
async fn a_buyer_gets_the_smallest_space_that_fits_or_is_told_before_any_charge() {
    let server = Server::sandbox().await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    let plan = plan(&admin).await;
    for (name, kind, size) in
        [("large", "web", 50), ("small", "web", 9), ("fitting", "web", 20), ("vps", "vps", 10)]
    {
        add_space(&admin, name, kind, size).await;
    }
    let retired = format!("/staff/spaces/{}", id(&add_space(&admin, "retired", "web", 10).await));
    admin.patch(&retired, json!({ "retired": true })).await.expect(200);
    let twin = json!({ "name": "LARGE", "space_type": "mail", "size_gb": 1 });
    admin.post("/staff/spaces", twin).await.expect_problem(409, "taken");

    for expected in ["fitting", "large"] {
        let order = customer.buy(&plan, json!({})).await;
        let spaces =
            customer.list(&format!("/spaces?subscription_id={}", text(&order["subscription_id"]))).await;
        assert_eq!(column(&spaces, "name"), [expected]);
    }
    let choice = json!({ "package_id": id(&plan), "term_id": id(&plan["terms"][0]) });
    assert_eq!(customer.post("/quotes", choice).await.expect(200)["available"], false);
    customer.order(&plan, json!({ "domain": "late.example" })).await.expect_problem(409, "no_space");
    assert_eq!((customer.list("/orders").await.len(), server.charges().await.len()), (2, 2));
    assert!(admin.list("/staff/domains").await.is_empty());
    assert_eq!(admin.read("/staff/reports/statistics?rank_by=spaces").await["customers"][0]["spaces"], 2);
}

#[tokio::test]
async fn the_last_free_space_goes_to_one_of_those_who_race_for_it() {
    let server = Server::sandbox().await;
    let (admin, other) = (server.admin().await, server.second_node().await);
    let (plan, rivals) = (plan(&admin).await, rivals([&server, &other]).await);
    add_space(&admin, "last", "web", 10).await;
    let order = one_wins(rivals.iter().map(|rival| rival.order(&plan, json!({}))), "no_space").await;
    assert_eq!(admin.list("/staff/spaces").await[0]["subscription_id"], order["subscription_id"]);
    assert_eq!(server.charges().await.len(), 1);

    // With enough for all, nobody is turned away because another buyer had a space locked.
    for rival in &rivals {
        add_space(&admin, &rival.id, "web", 10).await;
    }
    futures_util::future::join_all(rivals.iter().map(|rival| rival.buy(&plan, json!({})))).await;
    assert_eq!(admin.list("/staff/spaces?status=assigned").await.len(), 7);
    server.verify().await;
}

#[tokio::test]
async fn an_unpaid_orders_hold_expires_and_it_is_not_charged_for_what_is_gone() {
    let server = Server::sandbox().await;
    server.set_clock("2027-01-01").await;
    let (admin, slow, quick) =
        (server.admin().await, server.customer("slow").await, server.customer("quick").await);
    let plan = plan(&admin).await;
    add_space(&admin, "only", "web", 10).await;
    let declined = json!({ "payment_method": "sandbox_decline", "domain": "slow.example" });
    let order = slow.order(&plan, declined).await.expect(201);
    let held = &slow.list("/domains").await[0];
    slow.delete(&format!("/domains/{}", id(held))).await.expect_problem(409, "domain_held");

    server.set_clock("2027-01-07").await;
    assert_eq!(statuses(&admin).await, "held");
    quick.order(&plan, json!({})).await.expect_problem(409, "no_space");
    server.set_clock("2027-01-08").await;
    assert!(statuses(&admin).await == "free" && slow.list("/domains").await.is_empty());

    let waiting = quick.order(&plan, json!({ "payment_method": null })).await.expect(201);
    slow.pay_order(&order, "sandbox_ok").await.expect_problem(409, "no_space");
    assert!(server.charges().await.is_empty());
    quick.act(&format!("/orders/{}/cancel", id(&waiting))).await.expect(200);
    assert_eq!(slow.pay_order(&order, "sandbox_ok").await.expect(201)["status"], "paid");
    assert_eq!(column(&slow.list("/spaces").await, "name"), ["only"]);
    assert_eq!(column(&slow.list("/domains").await, "name"), ["slow.example"]);
    server.verify().await;
}

#[tokio::test]
async fn an_ended_subscriptions_space_is_sold_again_only_once_it_is_wiped() {
    let server = Server::sandbox().await;
    server.set_clock("2027-01-01").await;
    let (admin, first, next) =
        (server.admin().await, server.customer("first").await, server.customer("next").await);
    let plan = plan(&admin).await;
    let space = format!("/staff/spaces/{}", id(&add_space(&admin, "only", "web", 10).await));
    let (key, wiped) = (server.api_key(&["provisioning"]).await, format!("{space}/wiped"));
    let order = first.buy(&plan, json!({ "domain": "shop.example" })).await;
    key.act(&wiped).await.expect_problem(409, "not_wiping");
    admin.patch(&space, json!({ "size_gb": 5 })).await.expect_problem(409, "space_in_use");

    server.set_clock("2028-01-01").await;
    assert!(first.list("/spaces").await.is_empty() && first.list("/domains").await.is_empty());
    first
        .post(&domains_of(&order), json!({ "name": "a.example" }))
        .await
        .expect_problem(409, "subscription_ended");
    assert_eq!(admin.read("/staff/attention").await["items"][0]["kind"], "space_to_wipe");
    admin.patch(&space, json!({ "retired": true })).await.expect_problem(409, "space_in_use");
    assert_eq!(admin.patch(&space, json!({ "retired": false })).await.expect(200)["status"], "wiping");
    next.order(&plan, json!({})).await.expect_problem(409, "no_space");

    assert_has(&key.act(&wiped).await.expect(200), json!({ "status": "free", "customer_id": null }));
    next.buy(&plan, json!({ "domain": "shop.example" })).await;
    assert_eq!(events(&admin, "space.").await, ["assigned", "released", "assigned"]);
    server.verify().await;
}

#[tokio::test]
async fn debt_blocks_a_customers_domains_and_spaces_and_payment_unblocks_them() {
    let server = Server::sandbox().await;
    server.set_clock("2027-01-01").await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    add_space(&admin, "only", "web", 10).await;
    let order = customer.buy(&plan(&admin).await, json!({ "domain": "shop.example" })).await;
    customer.put("/me/payment-method", json!({ "payment_method": "bank_transfer" })).await.expect(200);
    let blocked = async || {
        [
            customer.list("/domains").await[0]["blocked"].take(),
            customer.list("/spaces").await[0]["blocked"].take(),
        ]
    };
    server.set_clock("2027-07-31").await;
    assert_eq!(blocked().await, [false, false]);
    server.set_clock("2027-08-01").await;
    assert_eq!(blocked().await, [true, true]);
    let remove = customer.delete(&format!("/domains/{}", id(&customer.list("/domains").await[0])));
    remove.await.expect_problem(409, "subscription_suspended");
    let add = || customer.post(&domains_of(&order), json!({ "name": "second.example" }));
    add().await.expect_problem(409, "subscription_suspended");

    let oldest = customer.list("/invoices?status=overdue").await.pop().unwrap();
    // One transfer for all seven months.
    admin
        .post(&format!("/staff/invoices/{}/payments", id(&oldest)), json!({ "amount": "35.00" }))
        .await
        .expect(201);
    assert_eq!(blocked().await, [false, false]);
    assert_eq!(events(&admin, "domain.").await, ["added", "blocked", "unblocked"]);
    assert_eq!(events(&admin, "space.").await, ["assigned", "blocked", "unblocked"]);
    add().await.expect(201);
    server.verify().await;
}
