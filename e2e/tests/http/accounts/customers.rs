use tariffa_e2e::*;

use super::{log_in, register};

fn organisation(legal_name: &str, phone: &str) -> Value {
    let address = json!({ "line1": "1 Sample Street", "city": "Milan", "country": "Italy" });
    json!({ "profile": {
        "kind": "organisation", "legal_name": legal_name, "head_office_address": address, "phone": phone,
    } })
}

#[tokio::test]
async fn names_and_emails_are_unique_whatever_their_case_spacing_or_spelling() {
    let server = Server::sandbox().await;
    let guest = server.guest();
    assert_eq!(register(&guest, " Zoé ", "Ada@Example.com ").await.expect(201)["email"], "Ada@Example.com");
    for (username, email, pointer) in [
        ("other", "ada@example.com", "/email"),
        ("ZOÉ", "other@example.com", "/username"),
        ("zoe\u{301}", "other@example.com", "/username"),
    ] {
        assert_eq!(register(&guest, username, email).await.expect(409)["errors"][0]["pointer"], pointer);
    }
    assert_has(
        &guest.log_in("zoé ").await.read("/me").await,
        json!({ "username": "Zoé", "insolvent": false }),
    );
    one_wins((0..6).map(|number| register(&guest, "popular", &format!("{number}@example.com"))), "taken")
        .await;
    assert!(!format!("{:?}", server.database.contents().await).contains(PASSWORD));
}

#[tokio::test]
async fn a_profile_is_whole_and_its_legal_name_and_phone_are_unique() {
    let server = Server::sandbox().await;
    let (first, second) = (server.customer("first").await, server.customer("second").await);
    let saved = first.patch("/me", organisation("Sample Ltd", "0039 02 1234-5678")).await.expect(200);
    assert_eq!([&saved["name"], &saved["profile"]["phone"]], ["Sample Ltd", "+390212345678"]);

    let individual = json!({ "profile": { "kind": "individual", "first_name": "Sample" } });
    let homeless = json!({ "profile": { "kind": "organisation", "legal_name": "Other Ltd" } });
    for (change, status, field) in [
        (organisation("SAMPLE  ltd", "+39 02 1234 5679"), 409, "legal_name"),
        (organisation("Other Ltd", "+39 (02) 12345678"), 409, "phone"),
        (organisation("Other Ltd", "1234"), 422, "phone"),
        (individual, 422, "last_name"),
        (homeless, 422, "head_office_address"),
    ] {
        let problem = second.patch("/me", change).await.expect(status);
        assert_eq!(problem["errors"][0]["pointer"], format!("/profile/{field}"));
    }
    assert_eq!(second.read("/me").await["profile"], Value::Null);
    second.patch("/me", json!({ "tax_exempt_reason": "Because" })).await.expect_invalid("/tax_exempt_reason");
}

#[tokio::test]
async fn changing_the_email_needs_the_password() {
    let server = Server::sandbox().await;
    let customer = server.customer("first").await;
    server.customer("second").await;
    let change = |email, password: Option<&str>| {
        customer.patch("/me", json!({ "email": email, "current_password": password }))
    };
    change("new@example.com", None).await.expect_invalid("/current_password");
    change("new@example.com", Some("a wrong guess")).await.expect_invalid("/current_password");
    change("SECOND@example.com", Some(PASSWORD)).await.expect_problem(409, "taken");
    assert_eq!(change("new@example.com", Some(PASSWORD)).await.expect(200)["email"], "new@example.com");
}

#[tokio::test]
async fn an_admin_creates_finds_and_disables_a_customer_with_effect_on_every_node() {
    let server = Server::sandbox().await;
    server.set_clock("2027-05-01").await;
    let (admin, other) = (server.admin().await, server.second_node().await);
    server.customer("bystander").await;
    let mut new = organisation("Société Exemple", "+39 02 1234 5678");
    (new["username"], new["email"], new["password"]) =
        (json!("client"), json!("office@example.com"), json!(PASSWORD));
    let created = admin.post("/staff/customers", new).await.expect(201);
    assert_eq!(created["last_login_at"], Value::Null);
    for search in ["societe ex", "CLI", "office@example.com", "+390212345678", id(&created)] {
        let found = admin.get("/staff/customers").query("search", search).await.expect(200);
        assert_eq!(found["items"], json!([created]), "{search}");
    }

    let (customer, path) =
        (other.guest().log_in("client").await, format!("/staff/customers/{}", id(&created)));
    assert_eq!(admin.read(&path).await["last_login_at"], "2027-05-01T12:00:00Z");
    admin.patch(&path, json!({ "disabled": true })).await.expect(200);
    customer.get("/me").await.expect(401);
    log_in(&other.guest(), "/sessions", "client", PASSWORD).await.expect(401);
    admin.patch(&path, json!({ "disabled": false })).await.expect(200);
    customer.get("/me").await.expect(401);
    other.guest().log_in("client").await;
    let audit = admin.list(&format!("/staff/audit?customer_id={}", id(&created))).await;
    assert_eq!(column(&audit, "action"), ["customer.changed", "customer.changed", "customer.created"]);
}
