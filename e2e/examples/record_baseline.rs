//! Writes what later releases must stay compatible with into a folder. `./dev baseline` runs it.

use std::{collections::BTreeMap, env, fs, path::PathBuf};

use tariffa_e2e::{SampleShop, json, run};
use tokio::process::Command;

/// None of these depends on real time, as the list of imports does.
const LISTS: &str = "catalog settings customers members api-keys orders subscriptions invoices credit-notes \
    payments overage-bills alerts domains spaces help/articles mail events webhook-endpoints \
    webhook-deliveries billing-runs audit reports/sales reports/revenue reports/statistics";

/// What only some versions of `psql` or PostgreSQL understand, or would outlast the loading.
const NOT_PORTABLE: [&str; 5] = ["\\", "--", "SET ", "SELECT pg_catalog.set_config", "COMMENT ON"];

#[tokio::main(flavor = "current_thread")]
async fn main() -> std::io::Result<()> {
    let [pg_dump, folder] = [1, 2].map(|at| PathBuf::from(env::args_os().nth(at).expect("PG_DUMP FOLDER")));
    let mut shop = SampleShop::open().await;
    // The test logs in too, which must leave the time of the last login as it is.
    shop.server.guest().log_in_as_staff("admin").await;
    let document = shop.server.guest().read("/openapi.json").await;

    let own = [
        format!("subscriptions/{}/usage?date=2027-01-15", shop.ids["SubscriptionId"]),
        format!("customers/{}/statement", shop.ids["CustomerId"]),
    ];
    let mut answers = BTreeMap::new();
    for path in LISTS.split(' ').map(String::from).chain(own).map(|path| format!("/staff/{path}")) {
        let answer = shop.admin.read(&path).await;
        answers.insert(path, answer);
    }
    shop.server.verify().await;
    shop.server.process.stop().await;

    let mut dump = Command::new(pg_dump);
    dump.args(["--inserts", "--no-owner", "--no-privileges", "--dbname", &shop.server.database.url]);
    let dump = run(&mut dump, "").await.succeeded();
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("database.sql"), portable(&dump))?;
    fs::write(folder.join("answers.json"), format!("{}\n", json!(answers)))?;
    fs::write(folder.join("openapi.json"), format!("{document}\n"))
}

/// Leaves alone the lines inside a text value, where an odd number of quotes has gone before.
fn portable(dump: &str) -> String {
    let (mut kept, mut quoted) = (String::new(), false);
    for line in dump.lines() {
        if quoted || !(line.is_empty() || NOT_PORTABLE.iter().any(|start| line.starts_with(start))) {
            quoted ^= line.matches('\'').count() % 2 == 1;
            kept.extend([line, "\n"]);
        }
    }
    kept
}
