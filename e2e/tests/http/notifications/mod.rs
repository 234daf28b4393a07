//! Mail, webhooks, and the jobs that carry them.

mod attention;
mod mail;
mod webhooks;

use tariffa_e2e::{Client, Server, Value, eventually};

/// Skips the real time between a failed job's tries, but never the claim on one that is under way.
async fn hurry_jobs(server: &Server) {
    let hurry =
        "update jobs set run_at = now(), last_error = null where run_at > now() and last_error is not null";
    sqlx::query(hurry).execute(server.pool()).await.unwrap();
}

async fn attention_item(staff: &Client, kind: &str) -> Option<Value> {
    staff.read("/staff/attention").await["items"]
        .as_array()?
        .iter()
        .find(|item| item["kind"] == kind)
        .cloned()
}

async fn wait_for_attention(staff: &Client, kind: &str) -> Value {
    eventually(&format!("a {kind} needs attention"), async || attention_item(staff, kind).await).await
}

#[track_caller]
fn assert_mentions(value: &Value, part: &str) {
    assert!(value.as_str().is_some_and(|text| text.contains(part)), "expected {part:?} in {value}");
}
