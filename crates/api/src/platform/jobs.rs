//! Work that is queued in the transaction that causes it, and done later by any node.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use tariffa_domain::{ids::JobId, wire_enum};
use uuid::Uuid;

use super::{
    app::App,
    clock::real_time_in,
    db::{Tx, Write, sql},
    error::Result,
};

/// The waits between tries, about three days in all.
const RETRY_SECONDS: [u64; 10] = [5, 30, 120, 600, 1800, 7200, 18_000, 36_000, 86_400, 86_400];

/// A claimed job is tried again after this long, in case its node has died.
const CLAIM: Duration = Duration::from_secs(60);

wire_enum!(JobKind {
    SendMail = "send_mail" "Sending mail",
    DeliverWebhook = "deliver_webhook" "Delivering a webhook",
});

#[derive(Deserialize)]
pub struct Job {
    pub id: JobId,
    pub subject_id: Uuid,
    /// Counts the try that is under way.
    pub attempts: usize,
}

/// How a try went. A job may run more than once, so its work must bear repeating.
pub enum Tried {
    Done,
    /// Tried again later, unless this was the last try.
    Failed(String),
    /// Trying again cannot help; a person is told.
    Hopeless(String),
}

#[derive(Serialize)]
struct NewJob {
    kind: JobKind,
    subject_id: Uuid,
}

impl Write for NewJob {
    const STEPS: &'static [&'static str] = &[
        "insert into jobs (kind, subject_id) select kind, subject_id from json_populate_recordset(null::jobs, $rows)",
    ];
}

pub fn enqueue(tx: &mut Tx, kind: JobKind, subject: impl Into<Uuid>) {
    tx.write(&NewJob { kind, subject_id: subject.into() });
    tx.wake_jobs();
}

pub async fn claim(app: &App, kind: JobKind, most: usize) -> Result<Vec<Job>> {
    sql("update jobs set attempts = attempts + 1, run_at = now() + $3
        where id = any(array(
            select id from jobs where kind = $1 and run_at <= now() order by run_at limit $2 for update skip locked))
        returning id, subject_id, attempts")
    .bind(kind)
    .bind(most as i64)
    .bind(CLAIM)
    .all(app)
    .await
}

impl Job {
    pub fn is_last_try(&self) -> bool {
        self.attempts > RETRY_SECONDS.len()
    }

    pub async fn finish(&self, app: &App, tried: Tried) -> Result<()> {
        let (error, wait) = match tried {
            Tried::Done => {
                return sql("delete from jobs where id = $1").bind(self.id).run(app).await.map(drop);
            }
            Tried::Failed(error) => (error, RETRY_SECONDS.get(self.attempts.saturating_sub(1))),
            Tried::Hopeless(error) => (error, None),
        };
        tracing::warn!(job = %self.id, attempts = self.attempts, error, "a job failed");
        // Jitter keeps jobs that failed together from returning together.
        let run_at =
            wait.map(|seconds| real_time_in(Duration::from_millis(seconds * rand::random_range(800..1200))));
        sql("update jobs set run_at = $2, last_error = $3 where id = $1")
            .bind(self.id)
            .bind(run_at)
            .bind(error.replace('\0', ""))
            .run(app)
            .await
            .map(drop)
    }
}

/// Gives a dead job a fresh set of tries, and returns its kind.
pub async fn revive(tx: &mut Tx, id: JobId) -> Result<JobKind> {
    tx.wake_jobs();
    sql("update jobs set run_at = now(), attempts = 0 where id = $1 and run_at is null returning kind")
        .bind(id)
        .value(tx)
        .await
}

pub async fn dismiss(tx: &mut Tx, id: JobId) -> Result<JobKind> {
    sql("delete from jobs where id = $1 and run_at is null returning kind").bind(id).value(tx).await
}
