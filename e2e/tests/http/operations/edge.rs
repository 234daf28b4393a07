//! What surrounds every request: its id, its log line, proxies, CORS and metrics.

use tariffa_e2e::*;

/// The log line of the request to `path` that came after `earlier` others.
pub async fn logged(server: &Server, path: &str, earlier: usize) -> Value {
    eventually("the request is logged", async || log(server).filter(|line| line["path"] == path).nth(earlier))
        .await
}

fn log(server: &Server) -> impl Iterator<Item = Value> {
    serde_json::Deserializer::from_reader(std::io::Cursor::new(server.process.log())).into_iter().flatten()
}

#[tokio::test]
async fn a_request_id_links_an_answer_to_its_cause_in_the_log() {
    let server = Server::sandbox().await;
    let guest = server.guest();
    let kept = guest.get("/packages").header("X-Request-Id", "from-the-proxy.1").await;
    assert_eq!(kept.header("x-request-id"), Some("from-the-proxy.1"));
    let replaced = guest.get("/packages").header("X-Request-Id", "not \"plain\"").await;
    assert!(replaced.header("x-request-id").unwrap().chars().all(|digit| digit.is_ascii_hexdigit()));

    let ada = server.customer("ada").await;
    sqlx::query("alter table orders rename to hidden").execute(server.pool()).await.unwrap();
    let failure = ada.get("/orders").await;
    assert!(!failure.expect_problem(500, "internal").contains("orders"));
    let id = failure.header("x-request-id").unwrap();
    assert_eq!(logged(&server, "/api/v1/orders", 0).await["id"], id);
    assert!(log(&server).any(|line| line["span"]["id"] == id && line.to_string().contains("does not exist")));
    assert!(!server.process.log().contains(PASSWORD));
}

/// Whether a guess at a password is refused as one too many.
async fn is_throttled(server: &Server, forwarded_for: &str) -> bool {
    let guess = json!({ "username": "ada", "password": "a wrong guess" });
    let reply = server.guest().post("/sessions", guess).header("X-Forwarded-For", forwarded_for).await;
    assert!([401, 429].contains(&reply.status), "{reply:?}");
    reply.status == 429
}

#[tokio::test]
async fn a_forwarded_address_is_ignored_without_a_trusted_proxy() {
    let server = Server::sandbox().await;
    for guess in 0..10 {
        assert!(!is_throttled(&server, &format!("192.0.2.{guess}")).await);
    }
    assert!(is_throttled(&server, "192.0.2.99").await);
}

#[tokio::test]
async fn behind_trusted_proxies_the_client_is_the_nearest_other_address() {
    let server = Launch::sandbox().env("TARIFFA_TRUSTED_PROXIES", "127.0.0.1, 198.51.100.0/24").start().await;
    for guess in 0..10 {
        assert!(!is_throttled(&server, &format!("203.0.113.{guess}, 192.0.2.1, 198.51.100.{guess}")).await);
    }
    assert!(is_throttled(&server, "192.0.2.1").await);
    assert!(!is_throttled(&server, "192.0.2.2").await);
}

#[tokio::test]
async fn only_listed_origins_may_call_the_api_and_never_with_cookies() {
    let listed = "https://app.example.com";
    let server = Launch::default()
        .env("TARIFFA_CORS_ORIGINS", format!("http://localhost:3000,{listed}/"))
        .start()
        .await;
    let from = |origin: &str, method, path| server.guest().request(method, path).header("Origin", origin);

    let preflight =
        from(listed, Method::OPTIONS, "/orders").header("Access-Control-Request-Method", "POST").await;
    preflight.expect(204);
    assert!(preflight.header("access-control-allow-headers").unwrap().contains("idempotency-key"));
    for reply in
        [preflight, from(listed, Method::GET, "/packages").await, from(listed, Method::GET, "/me").await]
    {
        assert_eq!(reply.header("access-control-allow-origin"), Some(listed), "{reply:?}");
        assert_eq!(reply.header("access-control-allow-credentials"), None);
    }
    for other in ["http://app.example.com", "https://app.example.com.example.net", "null"] {
        for method in [Method::OPTIONS, Method::GET] {
            let reply = from(other, method, "/packages").await;
            assert_eq!(reply.header("access-control-allow-origin"), None);
            assert_eq!(reply.header("vary"), Some("origin"));
        }
    }
}

#[tokio::test]
async fn a_customers_answers_stay_out_of_caches() {
    let server = Server::sandbox().await;
    assert_eq!(server.customer("ada").await.get("/me").await.header("cache-control"), Some("no-store"));
}

#[tokio::test]
async fn an_idle_connection_is_promised_for_longer_than_pools_keep_one() {
    const REQWESTS_POOL_SECONDS: u32 = 90;
    let server = Server::sandbox().await;
    for reply in [server.guest().get("/packages").await, server.guest().get("/invoices").await] {
        let promise = reply.header("keep-alive").and_then(|header| header.strip_prefix("timeout="));
        assert!(promise.unwrap().parse::<u32>().unwrap() > REQWESTS_POOL_SECONDS);
    }
}

#[tokio::test]
async fn metrics_are_only_on_their_own_address_and_outlast_the_database() {
    let server = Launch::default().env("TARIFFA_METRICS_LISTEN", "127.0.0.1:0").start().await;
    let announced = log(&server).find(|line| line["message"] == "serving metrics").unwrap();
    let prometheus = Client::new(&format!("http://{}", announced["address"].as_str().unwrap()));
    let scrape = async || prometheus.at_root(Method::GET, "/metrics").await.text();
    let guest = server.guest();

    guest.get("/me").await.expect(401);
    guest.get("/orders").await.expect(401);
    let dead_job =
        "insert into jobs (kind, subject_id, run_at) values ('send_mail', gen_random_uuid(), null)";
    sqlx::query(dead_job).execute(server.pool()).await.unwrap();
    let metrics = scrape().await;
    for line in [
        "tariffa_http_requests_total{status=\"4xx\"} 2",
        "tariffa_http_request_duration_seconds_bucket{le=\"+Inf\"} 2",
        "tariffa_database_up 1",
        "tariffa_jobs_dead 1",
    ] {
        assert!(metrics.lines().any(|found| found == line), "no {line} in\n{metrics}");
    }
    assert!(!guest.at_root(Method::GET, "/metrics").await.text().contains("tariffa_http"));
    prometheus.get("/packages").await.expect(404);

    server.database.refuse_connections().await;
    assert!(scrape().await.contains("\ntariffa_database_up 0\n"));
    guest.at_root(Method::GET, "/healthz").await.expect(200);
    guest.at_root(Method::GET, "/readyz").await.expect(503);
}
