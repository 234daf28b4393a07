//! `packaging/nginx.conf`, in a real nginx on loopback.

use std::{fs, path::Path};

use tariffa_e2e::*;
use tokio::{net::TcpStream, process::Command};

/// The example with only its addresses and certificate changed, as a whole configuration.
fn configuration(folder: &Path, upstream: &str, http: u16, https: u16) -> String {
    let mut example = fs::read_to_string(repository("packaging/nginx.conf")).unwrap();
    for (old, new) in [
        ("server 127.0.0.1:8080;", format!("server {upstream};")),
        ("listen 80;", format!("listen 127.0.0.1:{http};")),
        ("listen 443 ssl;", format!("listen 127.0.0.1:{https} ssl;")),
        ("/etc/ssl/tariffa", folder.display().to_string()),
    ] {
        assert!(example.contains(old), "the example has no {old}");
        example = example.replace(old, &new);
    }
    let spools =
        ["client_body", "fastcgi", "proxy", "scgi", "uwsgi"].map(|name| format!("{name}_temp_path spool;"));
    format!(
        "daemon off; master_process off; pid nginx.pid; events {{}} http {{ access_log off; {} {example} }}",
        spools.concat()
    )
}

#[tokio::test]
async fn the_nginx_example_serves_a_login_over_tls() {
    let (http, https) = (free_port(), free_port());
    let launch = Launch::sandbox().env("TARIFFA_PUBLIC_URL", "https://shop.example.com");
    let server = launch.env("TARIFFA_TRUSTED_PROXIES", "127.0.0.1").start().await;
    server.customer("ada").await;

    let folder = tempfile::tempdir().unwrap();
    let program = |line: &str| {
        let mut words = line.split_whitespace();
        let mut command = Command::new(words.next().unwrap());
        command.args(words).current_dir(&folder);
        command
    };
    let certify = "openssl req -x509 -newkey rsa:2048 -nodes -keyout privkey.pem -out fullchain.pem
        -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1";
    run(&mut program(certify), "").await.succeeded();
    let upstream = server.url().replace("http://", "");
    fs::write(folder.path().join("nginx.conf"), configuration(folder.path(), &upstream, http, https))
        .unwrap();
    let _nginx = Process::spawn(program("nginx -e stderr -c nginx.conf -p").arg(folder.path()));
    eventually("nginx listens", async || TcpStream::connect(("127.0.0.1", https)).await.ok()).await;

    let curl = async |arguments: String, body: &str| {
        let line =
            format!("curl --silent --show-error --include --noproxy * --cacert fullchain.pem {arguments}");
        run(&mut program(&line), body).await.succeeded()
    };
    let api = format!("https://127.0.0.1:{https}/api/v1");
    // The client comes from another loopback address than nginx, and lies about it.
    let login = format!(
        "--interface 127.0.0.7 -H X-Forwarded-For:127.0.0.9 --cookie-jar jar --json @- {api}/sessions"
    );
    let answer = curl(login, &json!({ "username": "ada", "password": PASSWORD }).to_string()).await;
    for expected in ["HTTP/1.1 201", "Strict-Transport-Security", "; Secure", "; HttpOnly"] {
        assert!(answer.contains(expected), "no {expected} in {answer}");
    }
    assert_eq!(super::edge::logged(&server, "/api/v1/sessions", 1).await["client"], "127.0.0.7");

    let refreshed = curl(format!("--cookie jar -X POST {api}/sessions/refresh"), "").await;
    assert!(refreshed.starts_with("HTTP/1.1 200"), "{refreshed}");
    let plain = curl(format!("http://127.0.0.1:{http}/staff"), "").await;
    assert!(plain.contains("Location: https://127.0.0.1/staff"), "{plain}");
}
