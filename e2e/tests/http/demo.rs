use std::collections::BTreeSet;

use tariffa_e2e::{Client, DataDir, Process, json};

#[tokio::test]
async fn the_demo_has_something_on_every_page_and_its_books_add_up() {
    let folder = DataDir::named("demo");
    let mut command = folder.command(&["demo", "--listen", "127.0.0.1:0"]);
    let mut demo =
        Process::spawn(command.env("DATABASE_URL", "postgres:///not-for-the-demo?host=/nonexistent"));
    let guest = Client::new(&demo.listening().await);
    let log_in = async |path, username| {
        let session =
            guest.post(path, json!({ "username": username, "password": "tariffa-demo" })).await.expect(201);
        guest.with_token(session["access_token"].as_str().unwrap())
    };
    let (admin, customer) = (log_in("/staff/sessions", "admin").await, log_in("/sessions", "customer").await);
    let statuses = async |path| {
        let items = admin.list(path).await;
        let statuses: BTreeSet<_> = items.iter().map(|item| item["status"].as_str().unwrap()).collect();
        Vec::from_iter(statuses).join(" ")
    };
    assert_eq!(
        statuses("/staff/overage-bills").await,
        "draft final finance_approved sent success_approved waived"
    );
    assert_eq!(statuses("/staff/subscriptions").await, "active ended scheduled suspended");
    assert_eq!(statuses("/staff/orders").await, "paid rejected waiting");
    assert_eq!(statuses("/staff/alerts").await, "open");
    assert_eq!(statuses("/staff/bank-entries").await, "matched unmatched");
    assert_eq!(statuses("/staff/debit-batches").await, "settled");
    assert_eq!(admin.list("/staff/coupons").await.iter().filter(|it| it["redemptions"] == 1).count(), 2);
    let export = customer.read("/me/export").await;
    assert_eq!(export["top_ups"][0]["status"], "paid");
    for path in ["/domains", "/spaces", "/invoices", "/credit-notes", "/help/articles"] {
        assert!(!customer.list(path).await.is_empty(), "{path}");
    }
    folder.cli(&["verify"]).await.succeeded();
    assert!(demo.stop().await.success());
}
