use tariffa_e2e::*;

use super::log_in;

async fn add(admin: &Client, name: &str, roles: Value) -> (Client, String) {
    let member = json!({ "username": name, "password": PASSWORD, "roles": roles });
    let member = admin.post("/staff/members", member).await.expect(201);
    (admin.log_in_as_staff(name).await, format!("/staff/members/{}", id(&member)))
}

/// RFC 6238 from Python's standard library, for the step that is `ahead` of the current one.
async fn code(secret: &Value, ahead: u8) -> String {
    let script = "import base64, hmac, sys, time
step = int(time.time()) // 30 + int(sys.argv[2])
mac = hmac.digest(base64.b32decode(sys.argv[1]), step.to_bytes(8, 'big'), 'sha1')
print(f'{(int.from_bytes(mac[mac[-1] % 16:][:4], \"big\") & 0x7fffffff) % 10**6:06}', end='')";
    run(python().args(["-c", script, text(secret), &ahead.to_string()]), "").await.succeeded()
}

#[tokio::test]
async fn a_removed_role_a_disabled_member_and_a_revoked_key_stop_at_once_on_every_node() {
    let server = Server::sandbox().await;
    let (admin, other) = (server.admin().await, server.second_node().await);
    let (member, path) = add(&admin, "clerk", json!(["finance", "sales"])).await;
    let member = member.on(&other);
    member.read("/staff/imports").await;
    admin.patch(&path, json!({ "roles": ["sales"] })).await.expect(200);
    member.get("/staff/imports").await.expect(403);
    member.read("/staff/me").await;
    admin.patch(&path, json!({ "roles": [] })).await.expect_invalid("/roles");
    admin.patch(&path, json!({ "disabled": true })).await.expect(200);
    member.get("/staff/me").await.expect(401);
    log_in(&other.guest(), "/staff/sessions", "clerk", PASSWORD).await.expect(401);
    let twin = json!({ "username": " CLERK", "password": PASSWORD, "roles": ["sales"] });
    admin.post("/staff/members", twin).await.expect_problem(409, "taken");
    let found = admin.list("/staff/members?search=LER").await;
    assert_eq!((found.len(), &found[0]["username"]), (1, &json!("clerk")));

    let key = server.api_key(&["reports"]).await.on(&other);
    let revoke = format!("/staff/api-keys/{}", id(&admin.list("/staff/api-keys").await[0]));
    key.read("/staff/alerts").await;
    admin.delete(&revoke).await.expect(204);
    key.get("/staff/alerts").await.expect_problem(401, "unknown_key");
}

#[tokio::test]
async fn the_last_admin_stays_even_when_two_remove_each_other() {
    let server = Server::sandbox().await;
    let first = server.admin().await;
    let first_path = format!("/staff/members/{}", id(&first.read("/staff/me").await));
    for change in [json!({ "disabled": true }), json!({ "roles": ["finance"] })] {
        first.patch(&first_path, change).await.expect_problem(409, "last_admin");
    }

    let (second, second_path) = add(&first, "deputy", json!(["admin"])).await;
    // Holds both requests until each has passed its guard as an admin.
    let mut lock = server.pool().begin().await.unwrap();
    sqlx::query("select from staff for update").execute(&mut *lock).await.unwrap();
    let demotions = [(&first, &second_path), (&second, &first_path)]
        .map(|(caller, path)| tokio::spawn(caller.patch(path, json!({ "roles": ["sales"] })).into_future()));
    let waiting =
        "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
    let both_wait =
        async || (sqlx::query(waiting).fetch_all(server.pool()).await.unwrap().len() >= 2).then_some(());
    eventually("both requests wait", both_wait).await;
    lock.rollback().await.unwrap();
    let replies = futures_util::future::try_join_all(demotions).await.unwrap();
    assert!(matches!([replies[0].status, replies[1].status], [200, 409] | [409, 200]), "{replies:?}");
}

#[tokio::test]
async fn with_totp_a_login_needs_a_fresh_code_until_it_is_turned_off_or_reset() {
    let server = Server::sandbox().await;
    let (admin, guest) = (server.admin().await, server.guest());
    let (member, path) = add(&admin, "clerk", json!(["finance"])).await;
    let with_password = |path, password| member.post(path, json!({ "password": password }));
    let confirm = |code: &str| member.post("/staff/me/totp/confirm", json!({ "code": code }));
    let log_in_with = |password, code: Option<&str>| {
        guest.post("/staff/sessions", json!({ "username": "clerk", "password": password, "totp_code": code }))
    };
    with_password("/staff/me/totp", "a wrong guess").await.expect_invalid("/password");
    let secret = with_password("/staff/me/totp", PASSWORD).await.expect(200)["secret"].take();
    confirm("12345").await.expect_invalid("/code");
    log_in_with(PASSWORD, None).await.expect(201);
    assert_eq!(confirm(&code(&secret, 0).await).await.expect(200)["totp_enabled"], true);
    with_password("/staff/me/totp", PASSWORD).await.expect_problem(409, "totp_enabled");

    let next = code(&secret, 1).await;
    log_in_with(PASSWORD, None).await.expect_problem(401, "totp_required");
    log_in_with("a wrong guess", Some(&next)).await.expect_problem(401, "wrong_credentials");
    log_in_with(PASSWORD, Some(&next)).await.expect(201);
    for _ in 0..10 {
        log_in_with(PASSWORD, Some(&next)).await.expect_problem(401, "wrong_totp_code");
    }
    log_in_with(PASSWORD, Some(&next)).await.expect(429);
    server.database.execute("delete from throttles").await;

    admin.patch(&path, json!({ "reset_totp": true })).await.expect(200);
    log_in_with(PASSWORD, None).await.expect(201);
    // The lost device's secret is gone, so it cannot turn TOTP on again.
    server.database.execute("update staff set totp_step = 0").await;
    confirm(&code(&secret, 0).await).await.expect_invalid("/code");

    let secret = with_password("/staff/me/totp", PASSWORD).await.expect(200)["secret"].take();
    confirm(&code(&secret, 0).await).await.expect(200);
    with_password("/staff/me/totp/disable", "a wrong guess").await.expect_invalid("/password");
    with_password("/staff/me/totp/disable", PASSWORD).await.expect(200);
    log_in_with(PASSWORD, None).await.expect(201);
}
