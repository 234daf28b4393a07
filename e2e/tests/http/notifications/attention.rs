use tariffa_e2e::*;

use super::*;

#[tokio::test]
async fn a_scheduler_that_keeps_failing_is_shown_with_its_cause_until_it_recovers() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    assert_eq!(admin.read("/staff/attention").await, json!({ "total": 0, "items": [] }));
    let alter =
        async |statements: &'static str| sqlx::raw_sql(statements).execute(server.pool()).await.unwrap();

    alter(
        "alter table orders rename hold_until to broken;
        update scheduler set healthy_at = now() - interval '5 minutes'",
    )
    .await;
    let explained = async || {
        attention_item(&admin, "scheduler_stopped")
            .await
            .filter(|item| item["cause"].to_string().contains("hold_until"))
    };
    eventually("the scheduler's failure is shown", explained).await;

    alter("alter table orders rename broken to hold_until").await;
    let gone = async || attention_item(&admin, "scheduler_stopped").await.is_none().then_some(());
    eventually("the scheduler runs again", gone).await;
}
