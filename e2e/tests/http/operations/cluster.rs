//! The private PostgreSQL cluster.

use std::{fs, os::unix::fs::MetadataExt};

use futures_util::future::join_all;
use nix::unistd::{Uid, User};
use tariffa_e2e::*;

/// Only root can play two users; anyone else is the ordinary user already.
async fn of_an_ordinary_user() -> DataDir {
    let data = DataDir::named("data");
    if Uid::effective().is_root() {
        data.owned_by(User::from_name("nobody").unwrap().unwrap()).await
    } else {
        data
    }
}

async fn is_ready(guest: &Client) -> Option<()> {
    (guest.at_root(Method::GET, "/readyz").await.status == 200).then_some(())
}

#[tokio::test]
async fn a_long_path_in_a_closed_folder_works_and_stays_closed() {
    let data = DataDir::named(&format!("a folder, {}", "x".repeat(150)));
    let (mut server, guest) = data.serve().await;
    data.add_admin("beside").await;
    guest.log_in_as_staff("beside").await;

    for folder in [data.parent(), &data.path, &data.path.join("cluster")] {
        assert_eq!(folder.metadata().unwrap().mode() & 0o777, 0o700, "{}", folder.display());
    }
    let record = fs::read_to_string(data.path.join("cluster/data/postmaster.pid")).unwrap();
    assert_eq!(record.lines().nth(5), Some(""), "PostgreSQL listens on no TCP address");

    assert!(server.stop().await.success());
    assert_eq!(data.postgres(), None);
    data.cli(&["verify"]).await.succeeded();
    assert_eq!(data.postgres(), None, "a command without a server cleans up after itself");
}

#[tokio::test]
async fn an_ordinary_users_cluster_is_shared_until_its_last_user_leaves() {
    let mut data = of_an_ordinary_user().await;
    let (mut first, guest) = data.serve().await;
    let (mut second, other_guest) = data.serve().await;
    let postgres = data.postgres();
    guest.register("ada").await;

    assert!(first.stop().await.success());
    // As root, where the tests run as root: that is `sudo tariffa ...` beside a service.
    let owner = data.user.take();
    data.add_admin("beside").await;
    other_guest.log_in("ada").await;
    assert_eq!(data.postgres(), postgres);

    assert!(second.stop().await.success());
    assert_eq!(data.postgres(), None);
    data.cli(&["verify"]).await.succeeded();
    data.user = owner;
    data.cli(&["verify"]).await.succeeded();
}

#[tokio::test]
async fn first_starts_that_race_after_an_interrupted_one_make_one_cluster() {
    let data = DataDir::named("data");
    let half_made = data.path.join("cluster/data.new");
    fs::create_dir_all(&half_made).unwrap();
    fs::write(half_made.join("PG_VERSION"), "15\n").unwrap();

    let names = ["first", "second", "third"];
    let ((_server, guest), _) = tokio::join!(data.serve(), join_all(names.map(|name| data.add_admin(name))));
    for name in names {
        guest.log_in_as_staff(name).await;
    }
}

#[tokio::test]
async fn nothing_is_lost_to_kill_9_of_either_process_or_both() {
    let data = DataDir::named("data");
    let (mut server, guest) = data.serve().await;
    guest.register("ada").await;

    let killed = data.postgres();
    data.kill_postgres();
    eventually("PostgreSQL is replaced", async || data.postgres().filter(|pid| Some(*pid) != killed)).await;
    eventually("the server is ready", async || is_ready(&guest).await).await;
    let account = json!({ "username": "ada", "password": PASSWORD });
    eventually("logins work", async || {
        (guest.post("/sessions", account.clone()).await.status == 201).then_some(())
    })
    .await;

    let survivor = data.postgres();
    server.kill().await;
    let (mut server, guest) = data.serve().await;
    assert_eq!(data.postgres(), survivor);
    guest.register("grace").await;

    server.kill().await;
    data.kill_postgres();
    let (mut server, guest) = data.serve().await;
    guest.log_in("ada").await;
    guest.log_in("grace").await;
    assert!(server.stop().await.success());
    assert_eq!(data.postgres(), None);
}

#[tokio::test]
async fn a_cluster_of_another_version_or_with_a_wrong_setting_is_refused_with_the_cause() {
    let data = DataDir::named("data");
    data.add_admin("admin").await;

    fs::write(data.path.join("cluster/data/postgresql.auto.conf"), "shared_buffers = plenty\n").unwrap();
    let refusal = data.cli(&["verify"]).await.failed_in_one_line();
    assert!(refusal.contains("postgresql.auto.conf") && refusal.contains("postgres.log"), "{refusal}");

    fs::write(data.path.join("cluster/data/PG_VERSION"), "99\n").unwrap();
    let refusal = data.cli(&["verify"]).await.failed_in_one_line();
    assert!(refusal.contains("needs PostgreSQL 99"), "{refusal}");
}
