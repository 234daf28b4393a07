use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use hmac::{Hmac, KeyInit, Mac};
use tariffa_e2e::*;

use super::log_in;

/// Each kind of account's session routes, and a route that needs its login.
const KINDS: [(&str, &str); 2] = [("/sessions", "/me"), ("/staff/sessions", "/staff/me")];

/// A browser's hold on one session.
struct Tab {
    client: Client,
    cookie: String,
}

impl Tab {
    fn of(guest: &Client, reply: &Reply) -> Self {
        let cookie =
            reply.header("set-cookie").and_then(|cookie| cookie.split(';').next()).unwrap().to_owned();
        Self { client: guest.with_token(text(&reply.json["access_token"])), cookie }
    }

    async fn open(guest: &Client, path: &str) -> Self {
        Self::of(guest, &log_in(guest, path, "admin", PASSWORD).await)
    }

    fn refresh(&self, path: &str) -> Request {
        self.client.act(&format!("{path}/refresh")).header("Cookie", &self.cookie)
    }

    async fn assert_ended(&self, (path, own): (&str, &str)) {
        self.client.get(own).await.expect_problem(401, "session_ended");
        self.refresh(path).await.expect_problem(401, "session_ended");
    }
}

/// A customer and a member of staff who are both called `admin`.
async fn namesakes(launch: Launch) -> (Server, Client) {
    let server = launch.start().await;
    server.admin().await;
    server.customer("admin").await;
    let guest = server.guest();
    (server, guest)
}

#[tokio::test]
async fn the_refresh_cookie_is_kept_from_scripts_other_sites_and_other_routes() {
    let behind_tls = Launch::default().env("TARIFFA_PUBLIC_URL", "https://shop.example");
    for (launch, secure) in [(Launch::default(), false), (behind_tls, true)] {
        let (_server, guest) = namesakes(launch).await;
        for ((path, _), days) in KINDS.into_iter().zip([30, 7]) {
            let reply = log_in(&guest, path, "admin", PASSWORD).await;
            assert_has(&reply.expect(201), json!({ "token_type": "Bearer", "expires_in": 900 }));
            let parts: Vec<_> = reply.header("set-cookie").unwrap().split("; ").collect();
            for flag in [
                "HttpOnly",
                "SameSite=Strict",
                &format!("Path=/api/v1{path}"),
                &format!("Max-Age={}", days * 86_400),
            ] {
                assert!(parts.contains(&flag), "{flag} in {parts:?}");
            }
            assert_eq!(parts.contains(&"Secure"), secure);
        }
    }
}

#[tokio::test]
async fn a_refresh_rotates_the_cookie_and_any_old_one_used_later_ends_the_session() {
    let (server, guest) = namesakes(Launch::sandbox()).await;
    let other = server.second_node().await;
    for (kind @ (path, own), replayed) in KINDS.into_iter().flat_map(|kind| [(kind, 0), (kind, 1)]) {
        let mut tabs = vec![Tab::open(&guest, path).await];
        for node in [&other, &server] {
            let last = tabs.last().unwrap();
            let next = Tab::of(&node.guest(), &last.refresh(path).await);
            assert_ne!(next.cookie, last.cookie);
            next.client.read(own).await;
            tabs.push(next);
        }
        // A second tab that sent the same cookie at the same moment is served, but gets no cookie.
        server.database.execute("update sessions set rotated_at = now() + interval '1 hour'").await;
        let twin = tabs[1].refresh(path).await;
        assert_eq!((twin.status, twin.header("set-cookie")), (200, None));

        server.database.execute("update sessions set rotated_at = now() - interval '11 seconds'").await;
        tabs[replayed].refresh(path).await.expect_problem(401, "session_ended");
        tabs[2].assert_ended(kind).await;
    }
}

#[tokio::test]
async fn logging_out_ends_one_session_and_a_new_password_ends_the_others() {
    let (server, guest) = namesakes(Launch::sandbox()).await;
    for kind @ (path, own) in KINDS {
        let mut tabs = Vec::new();
        for _ in 0..4 {
            tabs.push(Tab::open(&guest, path).await);
        }
        let current = format!("{path}/current");
        let by_cookie = guest.delete(&current).header("Cookie", &tabs[0].cookie).await;
        assert!(by_cookie.status == 204 && by_cookie.header("set-cookie").unwrap().contains("Max-Age=0"));
        tabs[1].client.delete(&current).await.expect(204);
        tabs[0].assert_ended(kind).await;
        tabs[1].assert_ended(kind).await;
        tabs[2].client.read(own).await;

        let change = |current, new| {
            tabs[3]
                .client
                .put(&format!("{own}/password"), json!({ "current_password": current, "new_password": new }))
        };
        change("a wrong guess", "a new passphrase").await.expect_invalid("/current_password");
        change(PASSWORD, "short").await.expect_invalid("/new_password");
        change(PASSWORD, "a new passphrase").await.expect(204);
        tabs[2].assert_ended(kind).await;
        tabs[3].client.read(own).await;
        log_in(&guest, path, "admin", PASSWORD).await.expect(401);
        log_in(&guest, path, "admin", "a new passphrase").await.expect(201);

        server.database.execute("update sessions set expires_at = now()").await;
        tabs[3].refresh(path).await.expect_problem(401, "session_ended");
    }
}

#[tokio::test]
async fn logging_out_everywhere_spares_only_other_accounts() {
    let (_server, guest) = namesakes(Launch::sandbox()).await;
    let (here, there) = (Tab::open(&guest, "/sessions").await, Tab::open(&guest, "/sessions").await);
    let (namesake, neighbour) =
        (Tab::open(&guest, "/staff/sessions").await, guest.register("neighbour").await);
    here.client.delete("/me/sessions").await.expect(204);
    here.assert_ended(KINDS[0]).await;
    there.assert_ended(KINDS[0]).await;
    namesake.client.read("/staff/me").await;
    neighbour.read("/me").await;
}

#[tokio::test]
async fn one_kinds_token_or_cookie_is_worthless_for_the_other() {
    let (_server, guest) = namesakes(Launch::sandbox()).await;
    let tabs = [Tab::open(&guest, KINDS[0].0).await, Tab::open(&guest, KINDS[1].0).await];
    for (mine, theirs) in [(0, 1), (1, 0)] {
        let (path, own) = KINDS[theirs];
        tabs[mine].client.get(own).await.expect_problem(403, "forbidden");
        let (name, value) =
            (tabs[theirs].cookie.split('=').next().unwrap(), tabs[mine].cookie.split('=').nth(1).unwrap());
        guest.act(&format!("{path}/refresh")).header("Cookie", &format!("{name}={value}")).await.expect(401);
    }
}

#[tokio::test]
async fn only_an_unexpired_token_with_this_installations_signature_counts() {
    let (server, guest) = namesakes(Launch::sandbox()).await;
    let token = guest.log_in("admin").await.token.unwrap();
    let claims: Value =
        serde_json::from_slice(&URL_SAFE_NO_PAD.decode(token.split('.').nth(1).unwrap()).unwrap()).unwrap();
    let key = sqlx::query_scalar("select encode(signing_key, 'hex') from installation");
    let key: String = key.fetch_one(server.pool()).await.unwrap();
    let signed = |algorithm: &str, key: &str, field: &str, value: Value| {
        let mut claims = claims.clone();
        claims[field] = value;
        let body = [json!({ "alg": algorithm }), claims]
            .map(|part| URL_SAFE_NO_PAD.encode(part.to_string()))
            .join(".");
        let mac = Hmac::<sha2::Sha256>::new_from_slice(key.as_bytes()).unwrap().chain_update(&body);
        guest.with_token(&format!("{body}.{}", URL_SAFE_NO_PAD.encode(mac.finalize().into_bytes())))
    };
    signed("HS256", &key, "aud", json!("customer")).read("/me").await;
    signed("HS256", &key, "exp", json!(1_000_000)).get("/me").await.expect_problem(401, "token_expired");
    signed("HS256", &key, "aud", json!("staff")).get("/staff/me").await.expect(401);
    signed("none", &key, "aud", json!("customer")).get("/me").await.expect_problem(401, "invalid_token");
    signed("HS256", "another key", "aud", json!("customer"))
        .get("/me")
        .await
        .expect_problem(401, "invalid_token");
    let elsewhere = Server::sandbox().await;
    elsewhere.guest().with_token(&token).get("/me").await.expect_problem(401, "invalid_token");

    // Tokens live in real time, whatever the business clock says.
    server.set_clock("2040-01-01").await;
    guest.with_token(&token).read("/me").await;
}
