use tariffa_e2e::{Launch, assert_has, assert_says, id, json};

use super::{Line, gigabytes, packet, record};
use crate::money::{Staff, term, with};

#[tokio::test]
async fn a_login_gets_its_plans_speed_address_and_attributes_and_only_its_owner_sees_the_password() {
    let attributes = json!({ "Filter-Id": "%{User-Password}", "Cisco-AVPair": ["a=1", "b=2"] });
    let line =
        Line::internet(json!({ "upload_kbps": 1536, "radius_attributes": attributes }), json!({})).await;
    line.change(json!({ "network_password": r"se\cret", "network_address": "198.51.100.7" })).await;
    let expected = json!({
        "control:Cleartext-Password": { "value": [r"se\\cret"], "do_xlat": false },
        "reply:Mikrotik-Rate-Limit": "1536k/50M",
        "reply:WISPr-Bandwidth-Max-Up": 1_536_000,
        "reply:WISPr-Bandwidth-Max-Down": 50_000_000,
        "reply:Acct-Interim-Interval": 600,
        "reply:Framed-IP-Address": "198.51.100.7",
        "reply:Filter-Id": { "value": ["%{User-Password}"], "do_xlat": false },
        "reply:Cisco-AVPair": { "value": ["a=1", "b=2"], "do_xlat": false, "op": "+=" },
    });
    assert_eq!(line.log_in().await.expect(200), expected);
    assert_has(
        &line.ada.read(&line.path("/network")).await,
        json!({ "username": "ada", "password": r"se\cret" }),
    );
    assert_has(
        &line.admin.read(&line.staff_path("/network")).await,
        json!({ "has_password": true, "password": null }),
    );
    let stored = format!("{:?}", line.server.database.contents().await);
    assert!(!stored.contains("cret\"") && !stored.contains(&hex::encode("cret")));
    assert!(!line.server.guest().read("/packages").await.to_string().contains("Filter-Id"));
    assert!(!line.ada.read(&line.path("/change-choices")).await.to_string().contains("Filter-Id"));

    let smuggled = json!({ "radius_attributes": { "control:Auth-Type": "Accept" } });
    let service = format!("/staff/services/{}", id(&line.service));
    line.admin.patch(&service, smuggled).await.expect_invalid("/radius_attributes");
    let other = line.buy(json!({})).await;
    let address = || line.admin.change_subscription(&other, json!({ "network_address": "198.51.100.7" }));
    address().await.expect_problem(409, "taken");
    line.admin.end(&line.order).await.expect(200);
    address().await.expect(200);
}

#[tokio::test]
async fn whoever_may_not_connect_is_refused_and_staff_see_why() {
    let line = Line::internet(json!({}), json!({})).await;
    let refused = async |why: &str| {
        line.log_in().await.expect_problem(403, "login_refused");
        assert_says(
            line.admin.read(&line.staff_path("/network")).await["last_rejection"].as_str().unwrap(),
            &[why],
        );
    };
    line.key.post("/radius/authorize", packet(json!({ "User-Name": "Ada" }))).await.expect(404);
    line.change(json!({ "network_password": null })).await;
    refused("No network password").await;
    line.change(json!({ "network_password": "pw", "network_address": "198.51.100.7" })).await;
    line.suspend().await;
    refused("suspended").await;
    let network = json!({ "interim_seconds": 300, "restricted_attributes": { "Framed-Pool": "garden" } });
    line.configure(json!({ "network": network })).await;
    let restricted = line.log_in().await.expect(200);
    assert_eq!(restricted["reply:Framed-Pool"]["value"], json!(["garden"]));
    assert_has(&restricted, json!({ "reply:Mikrotik-Rate-Limit": null, "reply:Framed-IP-Address": null }));
    line.admin.end(&line.order).await.expect(200);
    refused("ended").await;

    let package = with(term("monthly", 12, "1.00", true), json!({ "service_ids": [id(&line.service)] }));
    let later = line.ada.buy(&line.admin.package(package).await, json!({ "start_date": "2027-02-01" })).await;
    line.admin
        .change_subscription(&later, json!({ "reference": "ada", "network_password": "pw" }))
        .await
        .expect(200);
    assert_says(&line.log_in().await.expect_problem(403, "login_refused"), &["not started"]);
    line.go_to("2027-02-01").await;
    line.log_in().await.expect(200);
}

#[tokio::test]
async fn each_limit_cuts_off_or_slows_down_until_it_is_lifted() {
    let line = Line::internet(json!({}), json!({})).await;
    line.change(json!({ "spend_ceiling": "2.00" })).await;
    line.account(record("Interim-Update", "1", 0, 600, 2_999_999_999)).await;
    line.log_in().await.expect(200);
    line.account(record("Interim-Update", "1", 0, 1200, 3_000_000_000)).await;
    assert_says(&line.log_in().await.expect_problem(403, "login_refused"), &["ceiling"]);
    line.change(json!({ "spend_ceiling": "2.50" })).await;
    line.log_in().await.expect(200);

    let fair_use =
        json!({ "slowed_kbps": 512, "limited_to_allowance": true, "allowances": gigabytes(1, "0") });
    let line = Line::internet(fair_use, json!({})).await;
    line.account(record("Stop", "1", 0, 600, 1_000_000_000)).await;
    assert_eq!(line.log_in().await.expect(200)["reply:Mikrotik-Rate-Limit"], "512k/512k");
    line.go_to("2027-02-01").await;
    assert_eq!(line.log_in().await.expect(200)["reply:Mikrotik-Rate-Limit"], "10M/50M");

    let line = Line::internet(json!({}), json!({ "usage_billing": "prepaid" })).await;
    line.top_up("5.00").await;
    line.account(record("Stop", "1", 0, 600, 6_200_000_000)).await;
    assert_says(&line.log_in().await.expect_problem(403, "login_refused"), &["balance"]);
    line.top_up("5.00").await;
    line.log_in().await.expect(200);
    assert_eq!(line.usage().await["balance"], "4.80");
    line.server.verify().await;
}

#[tokio::test]
async fn passwords_move_to_a_new_key_and_a_node_without_it_does_not_start() {
    let line = Line::internet(json!({}), json!({})).await;
    let router = json!({ "name": "Core", "address": "127.0.0.1", "secret": "shared" });
    line.admin.post("/staff/routers", router).await.expect(201);
    let (old, new) = ("a".repeat(32), "b".repeat(32));
    for keys in [old.clone(), format!("{new},{old}"), new] {
        let launch = Launch::sandbox().env("TARIFFA_ENCRYPTION_KEY", keys);
        let node = launch.database(line.server.database.clone()).start().await;
        assert_eq!(line.ada.on(&node).read(&line.path("/network")).await["password"], "pw");
    }
    let start = line.server.cli(&["serve", "--sandbox", "--listen", "127.0.0.1:0"]).await;
    assert_says(&start.failed(), &["another key", "TARIFFA_ENCRYPTION_KEY"]);
}
