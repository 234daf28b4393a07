//! A node that is not dead, only stuck.

use futures_util::StreamExt;
use nix::sys::signal::Signal;
use sqlx::{Connection, PgConnection};
use tariffa_e2e::{Client, Launch, Method, eventually, free_port, json};

use super::{Scene, column, term};

async fn sessions(scene: &Scene, condition: &'static str) -> i64 {
    let count =
        format!("select count(*) from pg_stat_activity where datname = current_database() and {condition}");
    sqlx::query_scalar(sqlx::AssertSqlSafe(count)).fetch_one(scene.server.pool()).await.unwrap()
}

#[tokio::test]
async fn a_node_frozen_with_the_invoice_counter_stops_the_other_only_until_it_is_timed_out() {
    let scene = Scene::on("2027-01-01").await;
    let (frozen, bob) = (scene.server.second_node().await, scene.server.customer("bob").await);
    let package = scene.admin.package(json!({})).await;
    let mut lock = scene.server.pool().begin().await.unwrap();
    sqlx::query("select from document_counters for update").execute(&mut *lock).await.unwrap();
    let buying = tokio::spawn(bob.on(&frozen).order(&package, json!({})).try_send());
    eventually("it waits for the counter", async || {
        (sessions(&scene, "wait_event_type = 'Lock'").await > 0).then_some(())
    })
    .await;
    frozen.process.signal(Signal::SIGSTOP);
    lock.rollback().await.unwrap();
    let holding = "state = 'idle in transaction' and query like '%document_counters%'";
    eventually("it has the counter", async || (sessions(&scene, holding).await == 1).then_some(())).await;

    scene.ada.buy(&package, json!({})).await;
    eventually("the frozen node's buyer is served too", async || bob.list("/orders?status=paid").await.pop())
        .await;

    frozen.process.signal(Signal::SIGCONT);
    buying.await.unwrap().unwrap();
    bob.on(&frozen).buy(&package, json!({})).await;
    assert_eq!(scene.charged().await.len(), 3);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_node_frozen_while_rows_are_on_their_way_to_it_loses_its_locks_too() {
    let scene = Scene::on("2027-01-01").await;
    let package = scene.admin.package(json!({})).await;
    // Stands in for such a node: it locks the counter, asks for more than a socket holds, and reads nothing.
    let url = format!("{}&application_name=tariffa", scene.server.database.url);
    let mut stalled = PgConnection::connect(&url).await.unwrap();
    let flood = "begin; select from document_counters for update;
        select repeat('x', 1000) from generate_series(1, 100000)";
    let mut rows = sqlx::raw_sql(flood).fetch(&mut stalled);
    rows.next().await.unwrap().unwrap();

    scene.ada.buy(&package, json!({})).await;
    assert_eq!(sessions(&scene, "wait_event = 'ClientWrite'").await, 0);
}

#[tokio::test]
async fn a_blocked_scheduler_is_reported_although_it_holds_its_turn_and_loses_no_work() {
    let metrics = format!("127.0.0.1:{}", free_port());
    let mut scene =
        Scene::launch(Launch::sandbox().env("TARIFFA_METRICS_LISTEN", &metrics), "2027-01-01").await;
    scene.buy(term("monthly", 12, "20.00", true)).await;
    let mut lock = scene.server.pool().begin().await.unwrap();
    sqlx::query("select from document_counters for update").execute(&mut *lock).await.unwrap();
    scene.switch_off_until("2027-02-01").await;
    eventually("the run begins", async || scene.admin.list("/staff/billing-runs").await.pop()).await;
    scene.sql("update scheduler set healthy_at = now() - interval '10 minutes'").await;

    assert_eq!(column(&scene.attention().await, "kind"), ["scheduler_stopped"]);
    let page = Client::new(&format!("http://{metrics}")).at_root(Method::GET, "/metrics").await.text();
    let idle = page.lines().find_map(|line| line.strip_prefix("tariffa_scheduler_idle_seconds ")).unwrap();
    assert!(idle.parse::<u32>().unwrap() >= 600, "{idle}");

    lock.rollback().await.unwrap();
    eventually("it is billed and charged", async || scene.charged().await.get(1).cloned()).await;
    eventually("the notice goes", async || scene.attention().await.is_empty().then_some(())).await;
}
