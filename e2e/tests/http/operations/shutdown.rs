//! Stopping the server.

use nix::sys::signal::Signal;
use tariffa_e2e::*;

async fn an_order_under_way_is_finished_after(signal: Signal) {
    let mut server = Server::sandbox().await;
    let package = server.admin().await.package(json!({})).await;
    let ada = server.customer("ada").await;

    let mut obstacle = server.pool().begin().await.unwrap();
    sqlx::query("lock table orders in share mode").execute(&mut *obstacle).await.unwrap();
    let order = tokio::spawn(ada.order(&package, json!({})).into_future());
    let waiting = "select from pg_stat_activity where datname = current_database()
        and wait_event_type = 'Lock' and query ilike '%insert into orders%'";
    eventually("the order waits", async || sqlx::query(waiting).fetch_optional(server.pool()).await.unwrap())
        .await;

    server.process.signal(signal);
    let readiness = async || ada.at_root(Method::GET, "/readyz").await.status;
    eventually("the node is no longer ready", async || (readiness().await == 503).then_some(())).await;
    let turned_away = ada.get("/me").await;
    turned_away.expect(503);
    assert!(turned_away.header("retry-after").is_some());
    obstacle.rollback().await.unwrap();

    assert_eq!(order.await.unwrap().expect(201)["status"], "paid");
    assert!(server.process.wait().await.success());
    server.verify().await;
}

#[tokio::test]
async fn sigterm_lets_an_order_finish() {
    an_order_under_way_is_finished_after(Signal::SIGTERM).await;
}

#[tokio::test]
async fn ctrl_c_lets_an_order_finish() {
    an_order_under_way_is_finished_after(Signal::SIGINT).await;
}
