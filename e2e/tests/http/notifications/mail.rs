use tariffa_e2e::*;

use super::*;

struct Post {
    server: Server,
    smtp: Process,
}

impl Post {
    async fn open(launch: Launch) -> Self {
        Self::open_as(launch, "", "Sample Shop <billing@example.com>").await
    }

    async fn open_as(launch: Launch, path: &str, sender: &str) -> Self {
        let (smtp, port) = serve_outside("smtp_server.py").await;
        let launch = launch
            .env("TARIFFA_SMTP_URL", format!("smtp://127.0.0.1:{port}{path}"))
            .env("TARIFFA_MAIL_FROM", sender);
        Self { server: launch.start().await, smtp }
    }

    fn all_for(&self, recipient: &str) -> Vec<Value> {
        let printed = self.smtp.printed();
        let mails = printed.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
        mails.filter(|mail| mail["recipients"] == json!([recipient])).collect()
    }

    async fn arrived(&self, recipient: &str, subject: &str) -> Value {
        let wanted = |mail: &Value| {
            mail["accepted"] == true && mail["headers"]["subject"].to_string().contains(subject)
        };
        let probe = async || self.all_for(recipient).into_iter().find(wanted);
        eventually(&format!("{recipient} has a mail about {subject}"), probe).await
    }
}

async fn ask_for_reset(server: &Server, name: &str) -> Client {
    let customer = server.customer(name).await;
    server
        .guest()
        .post("/password-resets", json!({ "email": format!("{name}@example.com") }))
        .await
        .expect(202);
    customer
}

async fn outbox_entry(server: &Server, customer: &Client, status: &str) -> Value {
    let (admin, path) = (server.admin().await, format!("/staff/mail?customer_id={}", customer.id));
    let probe = async || admin.list(&path).await.pop().filter(|mail| mail["status"] == status);
    eventually(&format!("the mail is {status}"), probe).await
}

#[tokio::test]
async fn declines_receipts_and_credit_notes_arrive_and_users_text_stays_text() {
    let post = Post::open(Launch::sandbox()).await;
    let (admin, customer) = (post.server.admin().await, post.server.customer("ada").await);
    let name = "<b>Zoë</b> \"x\", Bcc: other@example.com {secret}";
    let profile = |name: &str| {
        json!({
            "profile": { "kind": "individual", "first_name": name, "last_name": "Sample" },
        })
    };
    customer.patch("/me", profile("Zoë\r\nBcc: other@example.com")).await.expect(422);
    customer.patch("/me", profile(name)).await.expect(200);
    // A line with one dot ends a mail unless it is escaped.
    let bank = "Sample Bank\n.\nRCPT TO:<other@example.com>";
    let numbering = json!({ "invoice_prefix": "Ñº-", "credit_note_prefix": "CN-", "digits": 2 });
    let settings =
        json!({ "seller": { "name": "Sample Shop", "bank_instructions": bank }, "numbering": numbering });
    admin.patch("/staff/settings", settings).await.expect(200);
    let terms = json!([{ "months": 12, "monthly_fee": "20.00", "billing": "monthly" }]);
    let package = admin.package(json!({ "terms": terms })).await;
    post.server.set_clock("2027-02-01").await;

    let order = customer.order(&package, json!({ "payment_method": "sandbox_decline" })).await.expect(201);
    let decline = post.arrived("ada@example.com", "declined").await;
    assert_mentions(&decline["text"], &format!("Hello {name} Sample,"));
    assert_mentions(&decline["text"], &format!("{}/account/orders/{}", post.server.url(), id(&order)));
    assert_eq!(decline["headers"]["content-type"], "text/plain; charset=\"utf-8\"");
    assert_eq!(decline["headers"]["from"], "Sample Shop <billing@example.com>");
    assert_eq!(decline["headers"].get("bcc"), None);

    let invoice = customer.pay_order(&order, "sandbox_ok").await.expect(201)["invoice_id"].clone();
    let receipt = post.arrived("ada@example.com", "Receipt for invoice Ñº-01").await;
    assert_mentions(&receipt["text"], "20.00 EUR");
    assert_eq!(
        (&receipt["files"][0]["type"], &receipt["files"][0]["start"]),
        (&json!("application/pdf"), &json!("%PDF-"))
    );

    let notes = format!("/staff/invoices/{}/credit-notes", invoice.as_str().unwrap());
    admin
        .post(&notes, json!({ "reason": "Sample reason", "lines": [{ "index": 0, "amount": "1.00" }] }))
        .await
        .expect(201);
    assert_mentions(&post.arrived("ada@example.com", "Credit note CN-01").await["files"][0]["name"], "CN-01");

    customer.put("/me/payment-method", json!({ "payment_method": "bank_transfer" })).await.expect(200);
    post.server.set_clock("2027-03-01").await;
    assert_mentions(&post.arrived("ada@example.com", "Invoice Ñº-02").await["text"], bank);
}

#[tokio::test]
async fn a_reset_link_reaches_only_the_customer_and_works_once() {
    let post = Post::open(Launch::default()).await;
    let customer = ask_for_reset(&post.server, "ada").await;
    let mail = post.arrived("ada@example.com", "Reset your password").await;
    let (_, rest) = mail["text"].as_str().unwrap().split_once("/reset-password#").unwrap();
    let token = rest.lines().next().unwrap();

    assert_mentions(&outbox_entry(&post.server, &customer, "sent").await["body"], "(link hidden)");
    let kept = sqlx::query("select from mails m where strpos(m::text, $1) > 0").bind(token);
    assert!(kept.fetch_all(post.server.pool()).await.unwrap().is_empty());

    let reset = json!({ "token": token, "password": "another sample password" });
    post.server.guest().post("/password-resets/confirm", reset.clone()).await.expect(204);
    post.server.guest().post("/password-resets/confirm", reset).await.expect_problem(422, "reset_expired");
}

#[tokio::test]
async fn without_a_mail_server_only_a_sandbox_shows_reset_links() {
    for (launch, shown) in [(Launch::sandbox(), "/reset-password#"), (Launch::default(), "(link hidden)")] {
        let server = launch.start().await;
        let customer = ask_for_reset(&server, "ada").await;
        assert_mentions(&outbox_entry(&server, &customer, "unsent").await["body"], shown);
    }
}

#[tokio::test]
async fn refused_mail_goes_to_a_person_and_deferred_mail_is_retried() {
    let mut post = Post::open(Launch::default()).await;
    let admin = post.server.admin().await;
    let refused = ask_for_reset(&post.server, "refused").await;
    let item = wait_for_attention(&admin, "dead_job").await;
    assert_mentions(&item["cause"], "No such mailbox");
    assert_mentions(&outbox_entry(&post.server, &refused, "failed").await["body"], "(link hidden)");
    let job = |item: &Value| format!("/staff/jobs/{}", item["subject_id"].as_str().unwrap());
    admin.act(&format!("{}/retry", job(&item))).await.expect(204);
    assert_mentions(&post.arrived("refused@example.com", "Reset").await["text"], "/reset-password#");

    ask_for_reset(&post.server, "busy").await;
    let twice = async || {
        hurry_jobs(&post.server).await;
        Some(post.all_for("busy@example.com")).filter(|tries| tries.len() == 2)
    };
    let tries = eventually("the mail is sent again", twice).await;
    assert_mentions(&tries[0]["headers"]["message-id"], "@example.com>");
    assert_eq!(tries[0]["headers"]["message-id"], tries[1]["headers"]["message-id"]);
    assert_eq!(attention_item(&admin, "dead_job").await, None);

    // Staff hear of a mail server that is down while the tries still go on.
    post.smtp.kill().await;
    let waiting = ask_for_reset(&post.server, "ada").await;
    let listed = async || {
        let item = attention_item(&admin, "dead_job").await.filter(|item| item["customer_id"] == waiting.id);
        if item.is_none() {
            let hurry = "update jobs set run_at = now(), last_error = null where attempts < 4
                and last_error is not null";
            sqlx::query(hurry).execute(post.server.pool()).await.unwrap();
        }
        item
    };
    let item = eventually("the unsent mail is listed", listed).await;
    outbox_entry(&post.server, &waiting, "queued").await;
    admin.delete(&job(&item)).await.expect(204);
    outbox_entry(&post.server, &waiting, "failed").await;
}

#[tokio::test]
async fn the_greeting_names_a_real_host() {
    for (path, public_url, greeting) in [
        ("/out.example.net", "https://shop.example.org", "out.example.net"),
        ("/", "https://bücher.example:8443", "xn--bcher-kva.example"),
        ("", "http://localhost:8080", "example.com"),
        ("", "http://127.0.0.1:8080", "example.com"),
    ] {
        let launch = Launch::default().env("TARIFFA_PUBLIC_URL", public_url);
        let post = Post::open_as(launch, path, "billing@example.com").await;
        ask_for_reset(&post.server, "ada").await;
        assert_eq!(post.arrived("ada@example.com", "Reset").await["greeting"], greeting);
    }
}

#[tokio::test]
async fn international_domains_travel_as_punycode() {
    let post = Post::open_as(Launch::default(), "", "Bücher <billing@bücher.example>").await;
    let (guest, email) = (post.server.guest(), "Ada@München.example");
    guest
        .post("/customers", json!({ "username": "ada", "email": email, "password": PASSWORD }))
        .await
        .expect(201);
    guest.post("/password-resets", json!({ "email": email })).await.expect(202);

    let mail = post.arrived("Ada@xn--mnchen-3ya.example", "Reset").await;
    assert_has(
        &mail,
        json!({ "greeting": "xn--bcher-kva.example", "sender": "billing@xn--bcher-kva.example" }),
    );
    assert_has(
        &mail["headers"],
        json!({ "from": "Bücher <billing@xn--bcher-kva.example>", "to": "Ada@xn--mnchen-3ya.example" }),
    );
    assert_mentions(&mail["headers"]["message-id"], "@xn--bcher-kva.example>");
}

#[tokio::test]
async fn a_limit_or_a_refused_login_is_waited_out_although_it_comes_as_a_5xx() {
    let post = Post::open(Launch::default()).await;
    let admin = post.server.admin().await;
    for name in ["gmail", "relay", "microsoft", "full", "login"] {
        let path = format!("/staff/mail?customer_id={}", ask_for_reset(&post.server, name).await.id);
        let settled = async || {
            hurry_jobs(&post.server).await;
            admin.list(&path).await.pop().filter(|mail| mail["status"] != "queued")
        };
        assert_eq!(eventually("the mail is sent or given up", settled).await["status"], "sent", "{name}");
        assert_eq!(post.all_for(&format!("{name}@example.com")).len(), 2);
    }
}

#[tokio::test]
async fn failed_mail_is_retried_all_at_once_unless_it_was_dismissed() {
    let post = Post::open(Launch::default()).await;
    let (server, admin) = (&post.server, post.server.admin().await);
    // Holds a failed mail's next try back, as its later waits do.
    let long_waits = "create function wait_long() returns trigger language plpgsql as
            $$ begin new.run_at = new.run_at + interval '1 hour'; return new; end $$;
        create trigger wait_long before update of last_error on jobs
            for each row when (new.last_error is not null) execute function wait_long()";
    server.database.execute(long_waits).await;
    let dismissed = ask_for_reset(server, "large").await;
    let item = wait_for_attention(&admin, "dead_job").await;
    admin.delete(&format!("/staff/jobs/{}", text(&item["subject_id"]))).await.expect(204);
    let (given_up, waiting) = (ask_for_reset(server, "refused").await, ask_for_reset(server, "gmail").await);
    let both_failed = async || {
        let failed = sqlx::query("select from jobs where last_error is not null").fetch_all(server.pool());
        (failed.await.unwrap().len() == 2).then_some(())
    };
    eventually("both mails have failed", both_failed).await;

    assert_eq!(admin.act("/staff/mail/retry").await.expect(200), json!({ "mails": 2 }));
    for (customer, status) in [(given_up, "sent"), (waiting, "sent"), (dismissed, "failed")] {
        outbox_entry(server, &customer, status).await;
    }
    assert_mentions(&post.arrived("refused@example.com", "Reset").await["text"], "/reset-password#");
    assert_eq!(attention_item(&admin, "dead_job").await, None);
    assert_has(
        &admin.list("/staff/audit").await[0],
        json!({ "action": "mail.retried", "summary": "Retried the failed mail (2)" }),
    );
    assert_eq!(admin.act("/staff/mail/retry").await.expect(200), json!({ "mails": 0 }));
}

#[tokio::test]
async fn wrong_mail_settings_stop_the_start_without_showing_the_password() {
    for (url, sender, complaint) in [
        ("imap://user:sample-password@127.0.0.1", "billing@example.com", "TARIFFA_SMTP_URL"),
        ("smtp://user:sample-password@127.0.0.1", "billing", "TARIFFA_MAIL_FROM"),
    ] {
        let mut serve =
            tariffa(&["serve", "--listen", "127.0.0.1:0", "--smtp-url", url, "--mail-from", sender]);
        let line = run(&mut serve, "").await.failed_in_one_line();
        assert!(line.contains(complaint) && !line.contains("sample-password"), "{line}");
    }
}
