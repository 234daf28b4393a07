use tariffa_e2e::{Value, assert_says, column, eventually, id, json, text};

use super::{
    Line, record,
    router::{Answer, COA, DISCONNECT, Router},
};
use crate::money::{Payer, Staff, term, with};

impl Line {
    /// A session that began a minute ago.
    async fn connect(&self, session: &str) {
        self.log_in().await.expect(200);
        self.account(with(record("Start", session, 0, 60, 0), json!({ "Event-Timestamp": null }))).await;
    }

    async fn latest_session(&self, what: &str, holds: impl Fn(&Value) -> bool) -> Value {
        eventually(what, async || self.sessions().await.pop().filter(&holds)).await
    }

    async fn disconnected(&self) {
        self.latest_session("it has ended", |it| it["end_cause"] == "Disconnected on request").await;
    }

    async fn attention_of(&self, kind: &str) -> Value {
        eventually(kind, async || self.attention().await.into_iter().find(|item| item["kind"] == kind)).await
    }
}

#[tokio::test]
async fn a_suspension_for_debt_and_the_payment_that_ends_it_both_reach_the_session() {
    let line = Line::internet(json!({}), json!({})).await;
    let network = json!({ "interim_seconds": 86_400, "restricted_attributes": { "Framed-Pool": "garden" } });
    line.configure(json!({ "network": network })).await;
    line.ada.pay_with("bank_transfer").await;
    line.go_to("2027-08-20").await;
    let router = Router::list(&line, true).await;
    line.connect("restricted").await;
    assert_eq!(line.ada.read(&line.path("/network")).await["access"], "restricted");
    line.admin.record_on_account(&line.ada, "100.00").await.expect(201);
    assert_says(&router.expect(DISCONNECT, Answer::Ack).await, &["ada", "restricted"]);
    line.disconnected().await;

    line.connect("full").await;
    line.suspend().await;
    assert_says(&router.expect(DISCONNECT, Answer::Nak(503)).await, &["full"]);
    line.disconnected().await;
}

#[tokio::test]
async fn a_limit_a_top_up_and_a_change_of_plan_change_the_speed_without_ending_the_session() {
    let line = Line::internet(json!({ "slowed_kbps": 256 }), json!({ "usage_billing": "prepaid" })).await;
    let router = Router::list(&line, true).await;
    line.connect("1").await;
    line.account(record("Interim-Update", "1", 43_140, 60, 1_000_000_000)).await;
    assert_says(&router.expect(COA, Answer::Ack).await, &["256k/256k"]);
    line.latest_session("it is slowed", |it| it["awaits_router"] == false).await;
    line.top_up("5.00").await;
    assert_says(&router.expect(COA, Answer::Ack).await, &["10M/50M"]);
    line.latest_session("it is quick again", |it| it["awaits_router"] == false).await;

    let service = json!({ "kind": "fixed_internet", "download_kbps": 1_000_000, "upload_kbps": 200_000 });
    let services = json!({ "service_ids": [id(&line.admin.service(service).await)] });
    let package = line.admin.package(with(term("monthly", 12, "30.00", true), services)).await;
    let change = json!({ "package_id": id(&package), "term_id": id(&package["terms"][0]), "when": "now" });
    line.admin.post(&line.staff_path("/changes"), change).await.expect(201);
    assert_says(&router.expect(COA, Answer::Nak(405)).await, &["200M/1000M"]);
    router.expect(DISCONNECT, Answer::Ack).await;
    line.disconnected().await;
    line.server.verify().await;
}

#[tokio::test]
async fn a_suspension_that_overtakes_the_start_waits_for_its_router_to_be_listed() {
    let line = Line::internet(json!({}), json!({})).await;
    line.log_in().await.expect(200);
    line.suspend().await;
    line.account(record("Start", "1", 43_200, 0, 0)).await;
    assert_says(text(&line.attention_of("unlisted_router").await["summary"]), &["192.0.2.1"]);
    let disconnect = format!("/staff/network-sessions/{}/disconnect", id(&line.sessions().await[0]));
    line.admin.act(&disconnect).await.expect_problem(409, "router_not_listed");
    Router::list(&line, false).await.expect(DISCONNECT, Answer::Ack).await;
    line.disconnected().await;
    assert!(column(&line.attention().await, "kind").is_empty());
}

#[tokio::test]
async fn a_router_that_keeps_failing_needs_attention_and_a_forged_answer_does_not_count() {
    let line = Line::internet(json!({}), json!({})).await;
    let router = Router::list(&line, true).await;
    line.connect("1").await;
    line.change(json!({ "network_password": "another" })).await;
    router.expect(DISCONNECT, Answer::Forged).await;
    // As if it had failed before, since the fourth try is minutes away.
    line.sql("update jobs set attempts = 4 where kind = 'change_session'").await;
    router.expect(DISCONNECT, Answer::Nak(501)).await;
    let item = line.attention_of("dead_job").await;
    assert_says(&format!("{} {}", item["summary"], item["cause"]), &["session of ada", "Error-Cause 501"]);
    line.admin.act(&format!("/staff/jobs/{}/retry", text(&item["subject_id"]))).await.expect(204);
    router.expect(DISCONNECT, Answer::Ack).await;
    line.disconnected().await;
}
