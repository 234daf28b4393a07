use futures_util::future::join_all;
use tariffa_e2e::{Value, assert_has, eventually, json, text};

use super::{Line, MIDNIGHT, NAS, packet, record};
use crate::money::{Staff, with};

const UPDATE: &str = "Interim-Update";

#[tokio::test]
async fn only_the_rise_counts_however_records_repeat_overtake_or_race() {
    let line = Line::internet(json!({}), json!({})).await;
    let (first, second) =
        (record(UPDATE, "1", 0, 600, 4_000_000_000), record(UPDATE, "1", 0, 1200, (1 << 32) + 5));
    let other = line.server.second_node().await;
    let racing = [&first, &second, &first, &second].into_iter().flat_map(|record| {
        [line.key.clone(), line.key.on(&other)].map(|key| async move {
            key.post("/radius/accounting", packet(record.clone())).await.expect(204)
        })
    });
    join_all(racing).await;
    line.account(record("Start", "1", 0, 0, 0)).await;
    assert_eq!(line.used().await, "4.294967301");
    let stop = json!({ "Acct-Input-Octets": 9, "Acct-Terminate-Cause": "User-Request" });
    line.account(with(record("Stop", "1", 0, 1300, (1 << 32) + 5), stop)).await;
    line.account(first).await;
    let [session] = &line.sessions().await[..] else { panic!("one session") };
    assert_has(
        session,
        json!({ "upload_bytes": 9, "download_bytes": 4_294_967_301u64, "end_cause": "User Request" }),
    );

    line.change(json!({ "spend_ceiling": "50.00" })).await;
    line.go_to("2027-02-01").await;
    assert_has(&line.invoice(2).await["lines"][0], json!({ "quantity": "3.29496731", "amount": "3.29" }));
    line.server.verify().await;
}

#[tokio::test]
async fn an_id_that_returns_after_a_reboot_is_another_session() {
    let line = Line::internet(json!({}), json!({})).await;
    line.account(record(UPDATE, "1", 0, 42_000, 700)).await;
    line.account(with(record(UPDATE, "1", 0, 42_000, 5), json!({ "NAS-IP-Address": "192.0.2.2" }))).await;
    let reboot = json!({
        "Acct-Status-Type": "Accounting-On", "NAS-IP-Address": NAS, "Event-Timestamp": MIDNIGHT + 42_100,
    });
    line.account(reboot.clone()).await;
    line.account(record(UPDATE, "1", 42_110, 60, 30)).await;
    line.account(reboot).await;
    line.account(record(UPDATE, "1", 0, 42_090, 1000)).await;
    let sessions = line.sessions().await;
    let figures: Vec<_> = sessions.iter().map(|it| json!([it["download_bytes"], it["end_cause"]])).collect();
    assert_eq!(json!(figures), json!([[1000, "Its router restarted"], [5, null], [30, null]]));

    // This time both the Accounting-On and the Start are lost.
    line.account(record(UPDATE, "1", 42_400, 600, 4000)).await;
    assert_eq!(line.used().await, "0.000005035");
    line.server.verify().await;
}

#[tokio::test]
async fn a_router_without_a_right_clock_counts_once() {
    let line = Line::internet(json!({}), json!({})).await;
    let times = [
        json!({ "Event-Timestamp": null, "Acct-Delay-Time": 5 }),
        json!({ "Event-Timestamp": "Jan  1 1970 00:10:00 UTC" }),
        json!({ "Event-Timestamp": "Jan 10 2037 12:00:00 UTC" }),
        json!({ "Event-Timestamp": "Jan 10 2027 11:59:00 UTC" }),
    ];
    for (step, time) in (1..).zip(times) {
        for _ in 0..2 {
            line.account(with(record(UPDATE, "1", 0, 600 * step, 1000 * step as u64), time.clone())).await;
        }
    }
    assert_eq!((line.sessions().await.len(), line.used().await), (1, json!("0.000004")));
}

#[tokio::test]
async fn records_without_an_age_or_a_time_count_once() {
    let line = Line::internet(json!({}), json!({})).await;
    let ageless = |kind, start, age, bytes| {
        with(record(kind, "1", start, age, bytes), json!({ "Acct-Session-Time": null }))
    };
    for (age, bytes) in [(1200, 2000), (600, 1000), (1800, 3000), (1200, 2000)] {
        line.account(ageless(UPDATE, 0, age, bytes)).await;
    }
    line.account(record("Stop", "1", 0, 1900, 3500)).await;
    line.account(ageless("Start", 5000, 0, 0)).await;
    line.account(ageless(UPDATE, 5000, 600, 4000)).await;
    line.account(ageless(UPDATE, 0, 1800, 3000)).await;
    // The totals fall, so the id has come back once more.
    line.account(ageless(UPDATE, 9000, 600, 70)).await;
    let undated = with(record("Stop", "2", 0, 600, 9), json!({ "Event-Timestamp": null }));
    for now in ["2027-01-10T12:01:00Z", "2027-01-10T12:20:00Z", "2027-01-11T12:00:00Z"] {
        line.go_to(now).await;
        line.account(undated.clone()).await;
    }
    let bytes: Vec<_> = line.sessions().await.iter().map(|it| it["download_bytes"].clone()).collect();
    assert_eq!(bytes, [3500, 4000, 70, 9]);
    line.server.verify().await;
}

#[tokio::test]
async fn a_session_is_billed_in_each_period_that_it_crosses_and_a_silent_one_still_counts() {
    let line = Line::internet(json!({}), json!({})).await;
    let day = 86_400;
    line.account(record(UPDATE, "1", 0, 600, 1_500_000_000)).await;
    line.go_to("2027-02-01T12:00:00Z").await;
    let closed = async || Some(line.sessions().await.remove(0)).filter(|it| it["ended_at"] != Value::Null);
    assert_eq!(eventually("it is closed", closed).await["end_cause"], "Its router fell silent");
    line.account(record(UPDATE, "1", 0, 21 * day, 3_000_000_000)).await;
    line.account(record(UPDATE, "1", 0, 22 * day + 43_000, 3_250_000_000)).await;
    assert_eq!((&line.sessions().await[0]["ended_at"], line.used().await), (&Value::Null, json!("0.25")));
    line.go_to("2027-03-01").await;
    assert_eq!(line.totals().await, ["10.00", "10.00", "0.50", "10.00", "1.50"]);
    line.server.verify().await;
}

#[tokio::test]
async fn a_plan_without_an_allowance_shows_its_days_and_nothing_counts_after_the_end_or_the_erasure() {
    let line = Line::internet(json!({ "allowances": [] }), json!({})).await;
    line.change(json!({ "reference": "jürgen" })).await;
    let own = |record| with(record, json!({ "User-Name": "jÃ¼rgen", "Event-Timestamp": null }));
    line.account(own(record(UPDATE, "1", 0, 0, 2_000_000_001))).await;
    line.account(with(record(UPDATE, "1", 0, 600, 5), json!({ "User-Name": "stranger" }))).await;
    let days = json!([{ "day": "2027-01-10", "used": "2.000000001" }]);
    assert_eq!(line.ada.read(&line.path("/network")).await["days"], days);
    line.admin.end(&line.order).await.expect(200);
    line.go_to("2027-01-12T12:00:00Z").await;
    line.account(own(record("Stop", "1", 0, 2 * 86_400, 9_000_000_000))).await;
    assert_eq!(line.ada.read(&line.path("/network")).await["days"], days);
    assert_eq!(text(&line.ada.read("/me/export").await["network_sessions"][0]["username"]), "jürgen");
    line.server.verify().await;

    line.go_to("2027-03-01").await;
    let charge = line.ada.list("/payments").await.pop().unwrap();
    line.admin.refund(&charge, text(&line.me().await["credit"])).await.expect(201);
    line.admin.act(&format!("/staff/customers/{}/erasure", line.ada.id)).await.expect(204);
    line.account(own(record("Stop", "1", 0, 60, 9_000_000_000))).await;
    assert!(!format!("{:?}", line.server.database.contents().await).contains("rgen"));
    line.server.verify().await;
}
