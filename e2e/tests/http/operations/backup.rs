//! `tariffa backup` and `tariffa restore`.

use std::{
    env, fs,
    os::unix::fs::{MetadataExt, PermissionsExt},
};

use tariffa_e2e::*;

async fn restore(file: &str, database: &Database) -> Outcome {
    run(tariffa(&["restore", file]).env("DATABASE_URL", &database.url), "").await
}

fn monthly() -> Value {
    json!({ "terms": [{ "months": 12, "monthly_fee": "18.00", "billing": "monthly" }] })
}

#[tokio::test]
async fn a_restored_database_equals_the_original_and_carries_on() {
    let mut server = Server::sandbox().await;
    server.set_clock("2027-01-31").await;
    let package = server.admin().await.package(monthly()).await;
    let ada = server.customer("ada").await;
    ada.buy(&package, json!({})).await;
    server
        .customer("grace")
        .await
        .order(&package, json!({ "payment_method": "sandbox_decline" }))
        .await
        .expect(201);
    server.set_clock("2027-03-01").await;
    let invoices = ada.list("/invoices").await;
    server.process.stop().await;

    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("tariffa.backup").display().to_string();
    server.cli(&["backup", &file]).await.succeeded();
    assert_eq!(fs::metadata(&file).unwrap().mode() & 0o777, 0o600);
    let copy = Database::create().await;
    restore(&file, &copy).await.succeeded();
    assert_eq!(copy.contents().await, server.database.contents().await);

    let restored = Launch::sandbox().database(copy).start().await;
    let ada = ada.on(&restored);
    assert_eq!(ada.list("/invoices").await, invoices);
    ada.buy(&package, json!({})).await;
    assert_eq!(ada.list("/invoices").await[0]["number"], "INV-000003");
    restored.verify().await;
    let tampering = sqlx::query("delete from ledger_entries").execute(restored.pool()).await;
    assert!(tampering.is_err(), "the ledger is still append-only");
}

#[tokio::test]
async fn a_backup_taken_while_customers_buy_is_consistent() {
    let original = DataDir::named("original");
    let (_server, guest) = original.serve().await;
    original.add_admin("admin").await;
    let package = guest.log_in_as_staff("admin").await.package(monthly()).await;
    let ada = guest.register("ada").await;
    let earlier = ada.buy(&package, json!({})).await;

    let file = original.parent().join("tariffa.backup").display().to_string();
    let keep_buying = async {
        for _ in 0..2000 {
            ada.buy(&package, json!({})).await;
        }
        std::future::pending::<()>().await;
    };
    let backup = ["backup", &file];
    tokio::select! {
        outcome = original.cli(&backup) => drop(outcome.succeeded()),
        () = keep_buying => {}
    }

    let copy = DataDir::named("copy");
    copy.cli(&["restore", &file]).await.succeeded();
    copy.cli(&["verify"]).await.succeeded();
    let (_restored, guest) = copy.serve().await;
    assert_eq!(guest.log_in("ada").await.read(&format!("/orders/{}", id(&earlier))).await, earlier);
}

#[tokio::test]
async fn neither_command_overwrites_or_half_finishes() {
    let server = Server::sandbox().await;
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    server.cli(&["backup", &path("whole")]).await.succeeded();
    let whole = fs::read(path("whole")).unwrap();

    assert!(server.cli(&["backup", &path("whole")]).await.failed_in_one_line().contains("exists"));
    assert_eq!(fs::read(path("whole")).unwrap(), whole);
    assert!(server.cli(&["restore", &path("whole")]).await.failed_in_one_line().contains("not empty"));

    let empty = Database::create().await;
    fs::write(path("cut"), &whole[..whole.len() - 200]).unwrap();
    fs::write(path("text"), "not a backup").unwrap();
    for name in ["cut", "text", "missing"] {
        assert!(restore(&path(name), &empty).await.failed_in_one_line().contains(&path(name)));
        assert!(empty.contents().await.is_empty());
    }
}

/// A `pg_restore` from the future, over the real one in `$REAL`. Like 17, it reads one more format, and
/// sets a setting that the server does not know, whether it prints its script or runs it.
const NEWER_PG_RESTORE: &str = r#"#!/usr/bin/env bash
set -euo pipefail
setting='SET a_newer_timeout = 0;'
real() { { printf 'PGDMP\1\16\0' && tail -c +9; } | "$REAL/pg_restore" "$@"; }
case " $* " in
  *" --version "*) echo 'pg_restore (PostgreSQL) 99.1' ;;
  *" --list "*) real "$@" || (($? == 141)) ;;
  *" --dbname "*) "$REAL/psql" "$DATABASE_URL" --command "$setting" && real "$@" ;;
  *) echo "$setting" && real "$@" && echo "${LAST_STATEMENT:-}" && exit "${STATUS:-0}" ;;
esac
"#;

#[tokio::test]
async fn a_newer_pg_restore_restores_its_own_format_to_an_older_server_and_still_all_or_nothing() {
    let mut server = Server::sandbox().await;
    // Text that a careless reader of the script would take for a part of it.
    let answer = "SET a_newer_timeout = 0;\n\\.\n\\restrict key\nCOPY x FROM stdin;\n".repeat(250);
    for number in 0..8 {
        let article = json!({ "category": "Sample", "question": format!("Zoë {number}?"), "answer": answer });
        server.admin().await.post("/staff/help/articles", article).await.expect(201);
    }
    server.process.stop().await;
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("tariffa.backup").display().to_string();
    server.cli(&["backup", &file]).await.succeeded();
    // The format's minor version is the seventh byte.
    let mut backup = fs::read(&file).unwrap();
    let real_format = std::mem::replace(&mut backup[6], 99);
    fs::write(&file, backup).unwrap();

    let copy = Database::create().await;
    assert!(restore(&file, &copy).await.failed_in_one_line().contains("a newer pg_dump wrote it"));

    let program = folder.path().join("pg_restore");
    fs::write(&program, NEWER_PG_RESTORE.replace(r"\16", &format!(r"\{real_format:o}"))).unwrap();
    fs::set_permissions(&program, fs::Permissions::from_mode(0o755)).unwrap();
    let real = sqlx::query_scalar("select setting from pg_config where name = 'BINDIR'");
    let real: String = real.fetch_one(server.pool()).await.unwrap();
    let newer = |database: &Database| {
        let mut command = tariffa(&["restore", &file]);
        command
            .env("DATABASE_URL", &database.url)
            .env("REAL", &real)
            .env("TARIFFA_POSTGRES_BIN", folder.path());
        command
    };
    for (name, value) in [("STATUS", "1"), ("LAST_STATEMENT", "SELECT 1 / 0;")] {
        let refusal = run(newer(&copy).env(name, value), "").await.failed_in_one_line();
        assert!(refusal.contains("nothing was restored"), "{refusal}");
        assert!(copy.contents().await.is_empty());
    }
    run(&mut newer(&copy), "").await.succeeded();
    assert_eq!(copy.contents().await, server.database.contents().await);

    // Beside the server's own version, the newer one is chosen.
    let both = format!("{real}:{}:{}", folder.path().display(), env::var("PATH").unwrap());
    let other = Database::create().await;
    run(newer(&other).env_remove("TARIFFA_POSTGRES_BIN").env("PATH", both), "").await.succeeded();
}

#[tokio::test]
async fn a_mistyped_place_is_not_backed_up_or_verified_as_if_it_were_an_installation() {
    let (data, database) = (DataDir::named("mistyped"), Database::create().await);
    let file = data.parent().join("tariffa.backup").display().to_string();
    for args in [&["backup", &file][..], &["verify"]] {
        assert!(data.cli(args).await.failed_in_one_line().contains("no Tariffa data"));
        let outside = run(tariffa(args).env("DATABASE_URL", &database.url), "").await;
        assert!(outside.failed_in_one_line().contains("no Tariffa data"));
    }
    assert_eq!(fs::read_dir(data.parent()).unwrap().count(), 0);
}
