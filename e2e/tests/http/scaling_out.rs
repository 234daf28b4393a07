use std::{fs, os::unix::fs::PermissionsExt, path::Path};

use futures_util::future::join_all;
use tariffa_e2e::*;
use tokio::{net::TcpStream, process::Command};

async fn listening(mut command: Command, port: u16) -> Process {
    let process = Process::spawn(&mut command);
    eventually("the port opens", async || TcpStream::connect(("127.0.0.1", port)).await.ok()).await;
    process
}

/// In transaction mode where PgBouncer can keep prepared statements, which it can from 1.21.
async fn pgbouncer(folder: &Path, database: &Database, port: u16) -> Process {
    let version = run(Command::new("pgbouncer").arg("--version"), "").await.succeeded();
    let minor: u32 = version.split('.').nth(1).unwrap().parse().unwrap();
    let mode = if minor >= 21 {
        "transaction\nmax_prepared_statements = 400\ndefault_pool_size = 6"
    } else {
        "session"
    };
    println!("{}, pool_mode = {mode}", version.lines().next().unwrap());
    let socket = database.url.split("host=").nth(1).expect("the test cluster is on a socket");
    let user = if nix::unistd::geteuid().is_root() { "user = nobody" } else { "" };
    let configuration = format!(
        "[databases]\ntariffa = host={socket} dbname={} user=postgres\n[pgbouncer]\nlisten_addr = 127.0.0.1\n\
        listen_port = {port}\nunix_socket_dir =\nauth_type = any\ndefault_pool_size = 40\n\
        pool_mode = {mode}\n{user}\n",
        database.name
    );
    fs::write(folder.join("pgbouncer.ini"), configuration).unwrap();
    let mut command = Command::new("pgbouncer");
    command.arg(folder.join("pgbouncer.ini"));
    listening(command, port).await
}

async fn nginx(folder: &Path, nodes: [&Server; 2], port: u16) -> Process {
    let upstream = nodes.map(|node| format!("server {};", node.url().replace("http://", ""))).concat();
    let spools = ["client_body", "fastcgi", "proxy", "scgi", "uwsgi"]
        .map(|name| format!("{name}_temp_path spool;"))
        .concat();
    let configuration = format!(
        "daemon off; master_process off; pid nginx.pid; events {{}} http {{ access_log off; {spools}
        upstream tariffa {{ {upstream} }}
        server {{ listen 127.0.0.1:{port}; location / {{ proxy_pass http://tariffa; }} }} }}"
    );
    fs::write(folder.join("nginx.conf"), configuration).unwrap();
    let mut command = Command::new("nginx");
    command.args(["-e", "stderr", "-c", "nginx.conf", "-p"]).arg(folder);
    listening(command, port).await
}

#[tokio::test]
async fn two_nodes_behind_a_proxy_and_pgbouncer_are_one_shop() {
    let (folder, database, pooled, public) =
        (tempfile::tempdir().unwrap(), Database::create().await, free_port(), free_port());
    fs::set_permissions(&folder, fs::Permissions::from_mode(0o755)).unwrap();
    let _pooler = pgbouncer(folder.path(), &database, pooled).await;
    let url = format!("postgres://postgres@127.0.0.1:{pooled}/tariffa");
    let first = Launch::sandbox().database(database).env("DATABASE_URL", url).start().await;
    let mut second = first.second_node().await;
    let _proxy = nginx(folder.path(), [&first, &second], public).await;

    first.set_clock("2027-01-10").await;
    let shop = Client::new(&format!("http://127.0.0.1:{public}"));
    let admin = shop.with_token(first.admin().await.token.as_deref().unwrap());
    let package = admin
        .package(json!({ "terms": [{ "months": 12, "monthly_fee": "10.00", "billing": "monthly" }] }))
        .await;
    let customer = shop.register("ada").await;
    let buy = async || join_all((0..20).map(|_| customer.buy(&package, json!({})))).await;
    buy().await;
    assert!([&first, &second].iter().all(|node| node.process.log().contains("/api/v1/orders")));

    second.kill().await;
    buy().await;
    admin.put("/sandbox/clock", json!({ "now": "2027-02-10T12:00:00Z" })).await.expect(200);
    assert_eq!(admin.list("/staff/invoices?status=paid").await.len(), 80);
    assert_eq!(first.charges().await.len(), 80);
    first.verify().await;
}
