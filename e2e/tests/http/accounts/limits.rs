//! Rate limits, and what a server for real money leaves out.

use futures_util::future::join_all;
use tariffa_e2e::*;

use super::{log_in, register};

#[tokio::test]
async fn guessing_is_throttled_on_every_node_and_tells_nothing_about_a_name() {
    let server = Launch::sandbox().env("TARIFFA_TRUSTED_PROXIES", "127.0.0.1").start().await;
    let (admin, other, guest) = (server.admin().await, server.second_node().await, server.guest());
    server.customer("known").await;
    let disabled = format!("/staff/customers/{}", server.customer("disabled").await.id);
    admin.patch(&disabled, json!({ "disabled": true })).await.expect(200);

    let mut answers = Vec::new();
    for (path, name, password) in [
        ("/sessions", "known", "a wrong guess"),
        ("/sessions", "unknown", "a wrong guess"),
        ("/sessions", "disabled", PASSWORD),
        ("/staff/sessions", "admin", "a wrong guess"),
    ] {
        for node in [&server, &other].repeat(5) {
            answers.push(log_in(&node.guest(), path, name, password).await.expect(401));
        }
        let throttled = log_in(&guest, path, &name.to_uppercase(), PASSWORD).await;
        throttled.expect_problem(429, "too_many_requests");
        assert!((1..=900).contains(&throttled.header("retry-after").unwrap().parse::<u32>().unwrap()));
    }
    assert!(answers.iter().all(|answer| *answer == answers[0]));

    // The owner, at another address, is not locked out; nor is anyone once the time is up.
    log_in(&guest, "/sessions", "known", PASSWORD).header("X-Forwarded-For", "192.0.2.1").await.expect(201);
    server.database.execute("update throttles set resets_at = now()").await;
    guest.log_in("known").await;
}

#[tokio::test]
async fn guesses_sent_side_by_side_get_no_more_answers() {
    let server = Server::sandbox().await;
    let (customer, guest) = (server.customer("ada").await, server.guest());
    let logins = (0..16).map(|_| log_in(&guest, "/sessions", "ada", "a wrong guess"));
    let confirmations = (0..16).map(|_| customer.post("/me/erasure", json!({ "password": "a wrong guess" })));
    let replies = join_all(logins.chain(confirmations).map(Request::into_future)).await;
    let count = |status| replies.iter().filter(|reply| reply.status == status).count();
    assert_eq!([count(401), count(422), count(429)], [10, 10, 12]);
}

#[tokio::test]
async fn only_a_sandbox_lifts_the_limit_on_sign_ups() {
    for (launch, last) in [(Launch::default(), 429), (Launch::sandbox(), 201)] {
        let server = launch.start().await;
        for number in 1..=21 {
            let reply =
                register(&server.guest(), &format!("user-{number}"), &format!("{number}@example.com")).await;
            reply.expect(if number == 21 { last } else { 201 });
        }
    }
}

#[tokio::test]
async fn without_the_flag_no_sandbox_route_or_method_exists_and_the_choice_is_for_life() {
    let server = Launch::default().start().await;
    let (admin, customer) = (server.admin().await, server.customer("ada").await);
    admin.put("/sandbox/clock", json!({ "now": "2030-01-01T00:00:00Z" })).await.expect(404);
    admin.get("/sandbox/charges").await.expect(404);
    assert_has(
        &customer.read("/shop").await,
        json!({ "sandbox": false, "payment_methods": ["bank_transfer"] }),
    );

    let package = admin.package(json!({})).await;
    let order = customer.order(&package, json!({ "payment_method": null })).await.expect(201);
    let lines = json!([{ "description": "A visit", "unit_price": 60 }]);
    let invoice = admin
        .post("/staff/invoices", json!({ "customer_id": customer.id, "lines": lines }))
        .await
        .expect(201);
    for outcome in ["ok", "decline", "hard_decline", "timeout_paid", "timeout_unpaid"] {
        let method = json!({ "payment_method": format!("sandbox_{outcome}") });
        for request in [
            customer.order(&package, method.clone()),
            customer.post(&format!("/orders/{}/payments", id(&order)), method.clone()),
            customer.post(&format!("/invoices/{}/payments", id(&invoice)), method.clone()),
            customer.put("/me/payment-method", method),
        ] {
            assert_eq!(request.await.expect_invalid("/payment_method"), "must be one of: bank_transfer");
        }
    }
    assert!(customer.list("/payments").await.is_empty());

    assert!(
        server
            .cli(&["serve", "--listen", "127.0.0.1:0", "--sandbox"])
            .await
            .failed()
            .contains("for real money")
    );
    let sandbox = Server::sandbox().await;
    assert!(sandbox.cli(&["serve", "--listen", "127.0.0.1:0"]).await.failed().contains("sandbox for life"));
}

#[tokio::test]
async fn a_sandboxs_clock_goes_back_only_until_the_first_order() {
    let server = Server::sandbox().await;
    server.set_clock("2030-01-01").await;
    server.set_clock("2020-01-01").await;
    let admin = server.admin().await;
    let order = server.customer("ada").await.buy(&admin.package(json!({})).await, json!({})).await;
    assert_eq!(order["created_at"], "2020-01-01T12:00:00Z");
    let back = admin.put("/sandbox/clock", json!({ "now": "2020-01-01T11:59:59Z" }));
    back.await.expect_problem(409, "clock_cannot_go_back");
}
