//! What an address hears when a customer's mail goes elsewhere.

use tariffa_e2e::*;

const RESETS_HERE: &str = "password reset links come to this address";
const RESETS_GONE: &str = "password reset links go to another address";
const MONEY_HERE: &str = "mail about money come to this address";
const MONEY_GONE: &str = "mail about money go to another address";

fn profile(billing_email: Option<&str>) -> Value {
    json!({
        "kind": "individual",
        "first_name": "Ada",
        "last_name": "Sample",
        "billing_email": billing_email,
    })
}

/// Makes the change, and checks each mail that it causes for its recipient and its words.
async fn assert_tells(admin: &Client, change: Request, expected: &[(&str, &[&str])]) {
    let before = admin.list("/staff/mail").await;
    change.await.expect(200);
    let mut mails = admin.list("/staff/mail").await;
    mails.retain(|mail| !before.contains(mail));
    assert_eq!(mails.len(), expected.len(), "{mails:#?}");
    for (recipient, phrases) in expected {
        let mail = mails.iter().find(|mail| mail["recipient"] == *recipient);
        let body = text(&mail.unwrap_or_else(|| panic!("nothing for {recipient} in {mails:#?}"))["body"]);
        assert!(phrases.iter().all(|phrase| body.contains(phrase)), "expected {phrases:?} in {body}");
        assert!(!body.contains("@example.com"), "an address is named in {body}");
    }
}

#[tokio::test]
async fn an_old_address_is_told_who_changed_it_and_what_it_still_gets() {
    let server = Server::sandbox().await;
    let (admin, ada) = (server.admin().await, server.customer("ada").await);
    let seller = json!({ "seller": { "name": "Sample Shop", "email": "help@shop.example" } });
    admin.patch("/staff/settings", seller).await.expect(200);
    let own = |email: &str, billing| {
        ada.patch("/me", json!({ "email": email, "profile": profile(billing), "current_password": PASSWORD }))
    };
    let by_staff = |change| admin.patch(&format!("/staff/customers/{}", ada.id), change);

    let all_gone = ["Hello ada,", "Someone who was logged in", RESETS_GONE, MONEY_GONE, "help@shop.example"];
    assert_tells(&admin, own("a@example.com", None), &[("ada@example.com", &all_gone)]).await;
    assert_tells(&admin, own("A@example.com", Some("a@example.com")), &[]).await;
    assert_tells(
        &admin,
        own("b@example.com", Some("a@example.com")),
        &[("A@example.com", &[RESETS_GONE, MONEY_HERE])],
    )
    .await;
    assert_tells(
        &admin,
        by_staff(json!({ "username": "renamed", "email": "c@example.com", "profile": profile(None) })),
        &[
            ("b@example.com", &["Our staff changed the email address of the account ada.", RESETS_GONE]),
            ("a@example.com", &["Our staff changed the billing email address", MONEY_GONE]),
        ],
    )
    .await;
    let to_accounts = ada.patch("/me", json!({ "profile": profile(Some("accounts@example.com")) }));
    assert_tells(&admin, to_accounts, &[("c@example.com", &[RESETS_HERE, MONEY_GONE])]).await;
    assert_tells(&admin, by_staff(json!({ "requires_overage_approval": true })), &[]).await;

    server.customer("taken").await;
    own("taken@example.com", None).await.expect_problem(409, "taken");
    assert_eq!(admin.list("/staff/mail").await.len(), 5);
}

#[tokio::test]
async fn changing_addresses_is_no_way_to_flood_a_mailbox() {
    let server = Server::sandbox().await;
    let ada = server.customer("ada").await;
    let change =
        |number: u32| ada.patch("/me", json!({ "profile": profile(Some(&format!("{number}@example.com"))) }));
    for number in 1..=10 {
        change(number).await.expect(200);
    }
    change(11).await.expect_problem(429, "too_many_requests");
    change(10).await.expect(200);
    assert_eq!(server.admin().await.list("/staff/mail").await.len(), 10);
}
