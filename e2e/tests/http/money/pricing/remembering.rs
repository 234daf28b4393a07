//! A node counts from memory. Whatever changes behind its back must still count.

use sqlx::AssertSqlSafe;
use tariffa_e2e::{Client, Value, eventually, json};

use super::Plans;
use crate::money::{Meter, Scene, event};

/// 0.10 a unit from a balance of 5.00, of which the key's node has drawn 0.20.
async fn remembered() -> (Scene, Value, Client) {
    let scene = Scene::in_april().await;
    let allowance = json!({ "included": 0, "overage_price": "0.10" });
    let package = scene.metered(allowance, json!({ "usage_billing": "prepaid" })).await;
    let (order, key) = (scene.ada.buy(&package, json!({})).await, scene.server.api_key(&["usage"]).await);
    scene.ada.top_up(&order, "5.00", "sandbox_ok").await.expect(201);
    for id in ["first", "second"] {
        assert_eq!(key.authorize(event(&order, id, 1)).await["allowed"], true);
    }
    (scene, order, key)
}

#[tokio::test]
async fn use_and_top_ups_on_another_node_count_at_once() {
    let (scene, order, key) = remembered().await;
    let other = scene.server.second_node().await;
    key.on(&other).report(&[event(&order, "elsewhere", 20)]).await;
    assert_eq!(key.authorize(event(&order, "too long", 29)).await["reason"], "insufficient_balance");
    scene.ada.on(&other).top_up(&order, "10.00", "sandbox_ok").await.expect(201);
    for id in ["fits now", "and again", "and again"] {
        assert_eq!(key.authorize(event(&order, id, 29)).await["allowed"], true);
    }
    assert_eq!(scene.balance(&order).await, "7.00");
    scene.go_to("2027-04-02").await;
    assert_eq!(key.authorize(event(&order, "next day", 1)).await["allowed"], true);
    scene.server.verify().await;
}

#[tokio::test]
async fn reports_on_two_nodes_each_draw_from_what_the_other_has_left() {
    let (scene, order, key) = remembered().await;
    let other = scene.server.second_node().await;
    let nodes = [key.clone(), key.clone(), key.on(&other), key.on(&other), key];
    for (number, node) in nodes.iter().enumerate() {
        node.report(&[event(&order, &format!("report {number}"), 11)]).await;
    }
    assert_eq!(scene.balance(&order).await, "-0.70");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_change_that_holds_the_lock_is_waited_for_and_seen() {
    let changes = [
        ("update subscriptions set status = 'suspended'", json!("not_active"), "4.80"),
        ("update balances set balance = 0.50", json!("insufficient_balance"), "0.50"),
        ("select", Value::Null, "3.80"),
    ];
    for (change, reason, balance) in changes {
        let (scene, order, key) = remembered().await;
        let mut tx = scene.server.pool().begin().await.unwrap();
        let sql = format!("select from subscriptions for no key update; {change}");
        sqlx::raw_sql(AssertSqlSafe(sql)).execute(&mut *tx).await.unwrap();
        let waits = "select exists (select from pg_stat_activity where datname = current_database()
            and wait_event_type = 'Lock' and query like 'select count_if_unchanged%')";
        let commit = async {
            let is_waiting = async || sqlx::query_scalar(waits).fetch_one(scene.server.pool()).await.unwrap();
            eventually("the statement waits for the lock", async || bool::then_some(is_waiting().await, ()))
                .await;
            tx.commit().await.unwrap();
        };
        let (answer, ()) = tokio::join!(key.authorize(event(&order, "racing", 10)), commit);
        assert_eq!((&answer["reason"], scene.balance(&order).await), (&reason, json!(balance)), "{change}");
    }
}
