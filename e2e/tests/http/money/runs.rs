//! The billing run: downtime, several nodes, and records that fail.

use tariffa_e2e::{eventually, json};

use super::{Payer, Scene, Staff, assert_has, assert_no_gaps, column, term, text};

#[tokio::test]
async fn after_downtime_two_nodes_invoice_each_missed_period_once() {
    let mut scene = Scene::on("2027-01-15").await;
    let package = scene.admin.package(term("monthly", 2, "20.00", true)).await;
    for _ in 0..10 {
        scene.ada.buy(&package, json!({})).await;
    }
    // Every node is told that it has the turn, so that only the row locks keep them apart.
    scene
        .sql(
            "create function lapse() returns trigger language plpgsql
            as 'begin new.held_until = now(); return new; end';
            create trigger lapse before update on scheduler for each row execute function lapse()",
        )
        .await;
    let mut lock = scene.server.pool().begin().await.unwrap();
    sqlx::query("select from document_counters for update").execute(&mut *lock).await.unwrap();
    scene.switch_off_until("2027-04-20").await;
    let _other = scene.server.second_node().await;
    eventually("both nodes bill", async || scene.admin.list("/staff/billing-runs").await.get(1).cloned())
        .await;
    lock.rollback().await.unwrap();

    eventually("all is charged", async || {
        (scene.ada.list("/invoices?status=paid").await.len() >= 40).then_some(())
    })
    .await;
    scene.run_billing().await;
    let invoices = scene.ada.invoices().await;
    for start in ["2027-01-15", "2027-02-15", "2027-03-15", "2027-04-15"] {
        assert_eq!(
            invoices.iter().filter(|it| it["lines"][0]["period_start"] == start).count(),
            10,
            "{start}"
        );
    }
    assert_no_gaps(&invoices);
    assert_eq!(scene.charged().await, ["20.00"; 40]);
    assert!(scene.attention().await.is_empty());
    scene.server.verify().await;
}

#[tokio::test]
async fn one_subscription_that_cannot_be_billed_stops_no_other_and_is_not_lost() {
    let scene = Scene::on("2027-01-01").await;
    let broken = scene.subscribe("13.00", "sandbox_ok").await;
    scene.subscribe("20.00", "sandbox_ok").await;
    let preview = scene.admin.read("/staff/billing-runs/preview").await;
    assert_has(&preview, json!({ "date": "2027-02-01", "invoices": 2, "total": "33.00" }));
    assert_has(
        &preview["items"][0],
        json!({ "username": "ada", "period_end": "2027-03-01", "total": "13.00" }),
    );

    scene.sql("alter table invoices add constraint unlucky check (total <> 13) not valid").await;
    scene.go_to("2027-02-01").await;
    let run = json!({
        "status": "finished",
        "due": 2,
        "processed": 1,
        "failed": 1,
        "invoices": 1,
        "total": "20.00",
    });
    assert_has(&scene.admin.list("/staff/billing-runs").await[0], run);
    scene.go_to("2027-03-02").await;
    let [item] = &scene.attention().await[..] else { panic!("expected one item") };
    assert_has(item, json!({ "kind": "billing_failed", "subject_id": broken["subscription_id"] }));
    assert!(text(&item["cause"]).contains("unlucky"), "{item}");
    assert_eq!(scene.subscription(&broken).await["status"], "active");

    scene.sql("alter table invoices drop constraint unlucky").await;
    scene.run_billing().await;
    let invoices = scene.ada.invoices().await;
    assert_eq!(column(&invoices, "total"), ["13.00", "20.00", "20.00", "20.00", "13.00", "13.00"]);
    assert_no_gaps(&invoices);
    assert!(scene.attention().await.is_empty());
    scene.server.verify().await;
}

#[tokio::test]
async fn a_stalled_scheduler_is_not_hidden_and_ending_meanwhile_gives_no_days_away() {
    let mut scene = Scene::on("2027-03-01").await;
    let order = scene.subscribe("30.00", "sandbox_ok").await;
    scene
        .sql(
            "update scheduler set holder = gen_random_uuid(), held_until = now() + interval '1 hour';
            create sequence tries;
            create function tried() returns trigger language plpgsql
            as 'begin perform nextval(''tries''); return null; end';
            create trigger tried after update of holder on scheduler execute function tried()",
        )
        .await;
    scene.switch_off_until("2027-04-11").await;
    scene
        .sql("update scheduler set last_error = 'The disk is full', healthy_at = now() - interval '1 hour'")
        .await;
    let tries = async || -> i64 {
        sqlx::query_scalar("select last_value from tries").fetch_one(scene.server.pool()).await.unwrap()
    };
    let before = tries().await;
    eventually("the node has asked for the turn twice", async || (tries().await >= before + 2).then_some(()))
        .await;
    assert_eq!(column(&scene.attention().await, "cause"), ["The disk is full"]);

    scene.admin.end(&order).await.expect(200);
    assert_has(&scene.invoice(1).await, json!({ "total": "30.00", "credited": "20.00", "balance": "10.00" }));
    scene.server.verify().await;
}
