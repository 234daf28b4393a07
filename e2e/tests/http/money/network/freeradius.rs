//! The real FreeRADIUS, with the configuration that is shipped.

use std::{fs, net::UdpSocket};

use tariffa_e2e::{Process, assert_says, eventually, json, repository, run, text};
use tempfile::TempDir;
use tokio::process::Command;

use super::{Line, NAS};

const SECRET: &str = "CHOOSE-A-SECRET";

/// It stands in for a router too, and takes only the requests that the test expects.
const ROUTER: &str = "server router {
  listen {
    type = coa
    ipaddr = 127.0.0.1
    port = PORT
  }
  recv-coa {
    if (&User-Name == 'ada' && &Acct-Session-Id == '1' && &NAS-IP-Address == 192.0.2.1) {
      if (!&Mikrotik-Rate-Limit || (&Mikrotik-Rate-Limit == '10M/80M' && &WISPr-Bandwidth-Max-Down == 80000000)) {
        ok
        return
      }
    }
    reject
  }
  send-coa {
    ok
  }
}
";

struct FreeRadius {
    process: Process,
    /// For logins, accounting and CoA.
    ports: [u16; 3],
    _folder: TempDir,
}

impl FreeRadius {
    async fn start(line: &Line) -> Self {
        let sockets = [(); 3].map(|()| UdpSocket::bind("127.0.0.1:0").unwrap());
        let (ports, folder) =
            (sockets.map(|socket| socket.local_addr().unwrap().port()), TempDir::new().unwrap());
        let shipped = |name| fs::read_to_string(repository("packaging/freeradius").join(name)).unwrap();
        let site = shipped("site.conf")
            .replace("= 1812\n", &format!("= {}\n", ports[0]))
            .replace("= 1813\n", &format!("= {}\n", ports[1]))
            .replace("http://127.0.0.1:8080", &line.server.url())
            .replace("= *", "= 127.0.0.1")
            .replace("PASTE-THE-KEY-HERE", line.key.token.as_deref().unwrap());
        let router = ROUTER.replace("PORT", &ports[2].to_string());
        let main = shipped("radiusd.conf").replace(
            "modules {",
            "modules {\n  always ok {\n rcode = ok\n }\n  always reject {\n rcode = reject\n }",
        );
        fs::write(folder.path().join("site.conf"), site).unwrap();
        fs::write(folder.path().join("radiusd.conf"), main + &router).unwrap();
        let mut command = Command::new("freeradius");
        command
            .args(["-f", "-l", "stdout", "-d"])
            .arg(folder.path())
            .env("TZ", "UTC")
            .env("no_proxy", "127.0.0.1");
        let process = Process::spawn(&mut command);
        let ready = async || {
            let printed = process.printed();
            assert!(!printed.contains("Error"), "{printed}");
            printed.contains("Ready to process requests").then_some(())
        };
        eventually("FreeRADIUS is ready", ready).await;
        Self { process, ports, _folder: folder }
    }

    /// What `radclient` printed of the answer, if there was one within `seconds`.
    async fn send(&self, kind: &str, attributes: &str, seconds: &str) -> String {
        let address = format!("127.0.0.1:{}", self.ports[usize::from(kind == "acct")]);
        let mut command = Command::new("radclient");
        let printed = run(command.args(["-x", "-r", "1", "-t", seconds, &address, kind, SECRET]), attributes)
            .await
            .stdout;
        printed.split_once("Received ").map_or(String::new(), |(_, answer)| answer.to_owned())
    }

    async fn log_in(&self, attributes: &str) -> String {
        self.send("auth", attributes, "30").await
    }
}

#[tokio::test]
async fn pap_chap_and_ms_chap_v2_are_accepted_with_the_right_password_alone() {
    let attributes = json!({ "Filter-Id": "%{User-Name}", "Cisco-AVPair": ["a=1", "b=2"] });
    let line =
        Line::internet(json!({ "download_kbps": 3_000_000, "radius_attributes": attributes }), json!({}))
            .await;
    let radius = FreeRadius::start(&line).await;
    line.change(json!({ "network_password": r"%{x}ü\n", "network_address": "198.51.100.7" })).await;
    // `radclient` reads escapes only in the first.
    for (kind, password) in [("User-Password", r"%{x}ü\\n"), ("CHAP-Password", r"%{x}ü\n")] {
        let answer = radius.log_in(&format!(r#"User-Name=ada,{kind}="{password}""#)).await;
        let reply =
            ["10M/3000M", "3000000000", "198.51.100.7", "\"%{User-Name}\"", "a=1", "b=2", "Interval = 600"];
        assert_says(&answer, &[&["Access-Accept"], &reply[..]].concat());
        let answer = radius.log_in(&format!("User-Name=ada,{kind}=wrong")).await;
        assert!(answer.starts_with("Access-Reject") && !answer.contains("3000M"), "{answer}");
    }
    assert_eq!(
        line.admin.read(&line.staff_path("/network")).await["last_rejection"],
        "The password was wrong"
    );

    // The worked example of RFC 2759, section 9.2.
    let ms_chap_v2 = "User-Name=User,MS-CHAP-Challenge=0x5B5D7C7D7B3F2F3E3C2C602132262628,MS-CHAP2-Response=0x0100\
        21402324255E262A28295F2B3A337C7E000000000000000082309ECD8D708B5EA08FAA3981CD83544233114A3D85D6DF";
    line.change(json!({ "reference": "User" })).await;
    assert_says(&radius.log_in(ms_chap_v2).await, &["Access-Reject", "MS-CHAP-Error"]);
    line.change(json!({ "network_password": "clientPass" })).await;
    assert_says(&radius.log_in(ms_chap_v2).await, &["Access-Accept", "MS-CHAP2-Success"]);
    line.suspend().await;
    assert_says(&radius.log_in(ms_chap_v2).await, &["Access-Reject"]);
    assert_says(text(&line.admin.read(&line.staff_path("/network")).await["last_rejection"]), &["suspended"]);
    assert_says(&radius.log_in("User-Name=nobody,User-Password=x").await, &["Access-Reject"]);
    assert!(!radius.process.printed().contains("clientPass"));
}

#[tokio::test]
async fn accounting_is_acknowledged_only_once_it_is_stored_and_requests_to_a_router_are_signed() {
    let mut line = Line::internet(json!({}), json!({})).await;
    let radius = FreeRadius::start(&line).await;
    assert_says(&radius.log_in("User-Name=ada,User-Password=pw").await, &["Access-Accept"]);
    let record = format!(
        "User-Name=ada,NAS-IP-Address={NAS},Acct-Session-Id=1,Acct-Status-Type=Interim-Update,\
         Event-Timestamp=1799582000,Acct-Session-Time=600,Acct-Input-Gigawords=1,Acct-Input-Octets=4000000000"
    );
    for _ in 0..2 {
        assert_says(&radius.send("acct", &record, "30").await, &["Accounting-Response"]);
    }
    assert_eq!(line.used().await, "8.294967296");
    assert_eq!(line.sessions().await[0]["seen_at"], "2027-01-10T11:53:20Z");

    let router = json!({
        "name": "Core", "address": "127.0.0.1", "port": radius.ports[2], "nas": NAS, "secret": SECRET,
        "uses_coa": true,
    });
    line.admin.post("/staff/routers", router).await.expect(201);
    let service = format!("/staff/services/{}", text(&line.service["id"]));
    line.admin.patch(&service, json!({ "download_kbps": 80_000 })).await.expect(200);
    let changed = "select profile like '% 80000 10000' from network_sessions";
    let changed = async || {
        bool::then_some(sqlx::query_scalar(changed).fetch_one(line.server.pool()).await.unwrap(), ())
    };
    eventually("the speed has changed", changed).await;
    line.suspend().await;
    eventually("it has ended", async || line.sessions().await[0]["ended_at"].as_str().map(drop)).await;

    line.scene.server.kill().await;
    assert_eq!(radius.send("acct", &record, "2").await, "");
}
