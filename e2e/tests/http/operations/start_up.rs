//! A server that cannot start says why, and what to do, in one line.

use std::{net::TcpListener, time::Duration};

use tariffa_e2e::*;
use tokio::time::timeout;

async fn refusal(database: &Database, settings: &[(&str, &str)]) -> String {
    let mut command = tariffa(&["serve"]);
    command
        .env("DATABASE_URL", &database.url)
        .env("TARIFFA_LISTEN", "127.0.0.1:0")
        .envs(settings.iter().copied());
    // A server that accepts the settings would never end.
    let ended = timeout(Duration::from_secs(60), run(&mut command, "")).await;
    ended.unwrap_or_else(|_| panic!("the server started with {settings:?}")).failed_in_one_line()
}

#[tokio::test]
async fn a_wrong_setting_is_named() {
    let database = Database::create().await;
    for (name, value) in [
        ("TARIFFA_CURRENCY", "EURO"),
        ("TARIFFA_TIME_ZONE", "Mars/Olympus"),
        ("TARIFFA_LISTEN", "8080"),
        ("TARIFFA_METRICS_LISTEN", "everywhere"),
        ("TARIFFA_SANDBOX", "perhaps"),
        ("TARIFFA_PUBLIC_URL", "shop.example.com"),
        ("TARIFFA_PUBLIC_URL", "https://example.com/shop"),
        ("TARIFFA_TRUSTED_PROXIES", "127.0.0.1,proxy"),
        ("TARIFFA_CORS_ORIGINS", "*"),
        ("TARIFFA_DATABASE_CONNECTIONS", "0"),
        ("TARIFFA_WEB_DIR", "/no/such/folder"),
        ("TARIFFA_LOG", "loud"),
        ("DATABASE_URL", "billing"),
    ] {
        let line = refusal(&database, &[(name, value)]).await;
        assert!(line.contains(name), "{name}={value}: {line}");
    }
}

#[tokio::test]
async fn a_setting_that_needs_another_names_it_and_shows_no_secret() {
    let database = Database::create().await;
    let line = refusal(&database, &[("TARIFFA_STRIPE_SECRET_KEY", "sk_test_sample")]).await;
    assert!(line.contains("TARIFFA_STRIPE_WEBHOOK_SECRET") && !line.contains("sk_test_sample"), "{line}");

    let mail =
        [("TARIFFA_SMTP_URL", "post://user:sample-secret@127.0.0.1"), ("TARIFFA_MAIL_FROM", "a@example.com")];
    let line = refusal(&database, &mail).await;
    assert!(line.contains("TARIFFA_SMTP_URL") && !line.contains("sample-secret"), "{line}");
}

#[tokio::test]
async fn a_taken_port_is_named_before_anything_is_stored() {
    let database = Database::create().await;
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = taken.local_addr().unwrap().to_string();
    for (name, flag) in [("TARIFFA_LISTEN", "--listen"), ("TARIFFA_METRICS_LISTEN", "--metrics-listen")] {
        let line = refusal(&database, &[(name, &address)]).await;
        assert!(line.contains(&address) && line.contains(flag), "{line}");
    }
    // Had those starts counted, the database would be closed to a sandbox for life.
    Launch::sandbox().database(database).start().await;
}

#[tokio::test]
async fn a_missing_postgresql_comes_with_the_way_to_install_it() {
    let data = DataDir::named("data");
    let mut command = data.command(&["serve", "--listen", "127.0.0.1:0"]);
    let line = run(command.env("TARIFFA_POSTGRES_BIN", data.parent()), "").await.failed_in_one_line();
    assert!(line.contains("apt install postgresql"), "{line}");

    let url = format!("postgres://user:sample-secret@localhost/tariffa?host={}", data.parent().display());
    let line = run(command.env("DATABASE_URL", url), "").await.failed_in_one_line();
    assert!(line.contains("DATABASE_URL") && !line.contains("sample-secret"), "{line}");
}

#[tokio::test]
async fn a_database_from_a_newer_release_asks_for_an_upgrade() {
    let server = Launch::default().start().await;
    let from_the_future =
        "insert into _sqlx_migrations (version, description, success, checksum, execution_time)
        values (9999, 'sample', true, '', 0)";
    sqlx::query(from_the_future).execute(server.pool()).await.unwrap();
    let line = refusal(&server.database, &[]).await;
    assert!(line.contains("newer release") && line.contains("upgrade"), "{line}");
}

#[tokio::test]
async fn the_way_to_create_an_admin_is_printed_until_there_is_one() {
    let mut server = Server::sandbox().await;
    assert!(server.process.printed().contains("tariffa staff add NAME --role admin"));
    server.admin().await;
    server.restart().await;
    assert!(!server.process.printed().contains("staff add"));
}
