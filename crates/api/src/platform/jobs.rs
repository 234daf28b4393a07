//! Work that is queued in the transaction that causes it, and done later by any node.

use std::time::Duration;

use futures_util::{StreamExt, stream};
use sqlx::{query, query_as, query_scalar};
use tariffa_domain::{ToSql, calendar::Timestamp, ids::JobId, wire_enum};
use uuid::Uuid;

use super::{
    app::App,
    clock::real_time_in,
    db::{batched, new_id},
    error::Result,
    tx::Tx,
};

/// The waits between tries, about three days in all.
const RETRY_SECONDS: [u64; 10] = [5, 30, 120, 600, 1800, 7200, 18_000, 36_000, 86_400, 86_400];

/// The longest wait that another server may ask for, so that staff still hear of a failure within hours.
const MAX_POSTPONEMENT: Duration = Duration::from_hours(1);

/// A claimed job is tried again after this long, in case its node has died. It may wait for one
/// other try before its own, so a try must end within half of this.
const CLAIM: Duration = Duration::from_secs(60);

/// The least rest after finding no work, so that a busy shop does not cost a query for each commit.
const REST: Duration = Duration::from_millis(100);
const POLL: Duration = Duration::from_secs(1);

wire_enum!(JobKind {
    SendMail = "send_mail" "Sending mail",
    DeliverWebhook = "deliver_webhook" "Delivering a webhook",
    CheckPayment = "check_payment" "Asking the gateway about a payment",
    CheckVatNumber = "check_vat_number" "Checking a VAT number",
    ChangeSession = "change_session" "Changing a network session",
    RateCalls = "rate_calls" "Rating calls that wait",
});

pub struct Job {
    id: JobId,
    pub kind: JobKind,
    pub subject_id: Uuid,
    /// Counts the try that is under way.
    attempts: i32,
    /// When the claim ends. Once it differs, the job is somebody else's.
    run_at: Option<Timestamp>,
}

/// How a try went. A job may run more than once, so its work must bear repeating.
pub enum JobOutcome {
    Done,
    /// Tried again later, unless this was the last try.
    Failed(String),
    /// Failed, and the other side asks for at least this wait.
    Postponed(String, Duration),
    /// Trying again cannot help; a person is told.
    PermanentFailure(String),
}

pub fn enqueue(tx: &mut Tx, kind: JobKind, subject: impl Into<Uuid>) {
    tx.write(NewJob { kind, subject_id: subject.into() });
    tx.wake_jobs();
}

/// Does jobs of one kind for ever, `at_once` at a time.
pub async fn work(
    app: &App,
    kind: JobKind,
    at_once: usize,
    try_once: impl AsyncFn(&Job) -> Result<JobOutcome>,
) {
    let batches = stream::repeat(()).then(|()| wait_for_jobs(app, kind, at_once));
    let run = async |job: Job| {
        let outcome = try_once(&job).await.unwrap_or_else(|error| JobOutcome::Failed(error.to_string()));
        if let Err(error) = job.finish(app, &outcome).await {
            tracing::error!(job = %job.id, %error, "a job's result could not be recorded");
        }
    };
    batches.flat_map(stream::iter).for_each_concurrent(at_once, run).await;
}

async fn wait_for_jobs(app: &App, kind: JobKind, most: usize) -> Vec<Job> {
    loop {
        // Made before the claim, so that a job committed during it is not missed.
        let added = app.jobs_added.notified();
        match claim(app, kind, most).await {
            Ok(jobs) if !jobs.is_empty() => return jobs,
            Ok(_) => {}
            Err(error) => tracing::error!(%kind, %error, "jobs could not be claimed"),
        }
        tokio::time::sleep(REST).await;
        drop(tokio::time::timeout(POLL, added).await);
    }
}

impl JobOutcome {
    /// Bounded, since it may quote another server.
    pub fn error(&self) -> Option<String> {
        let (Self::Failed(error) | Self::Postponed(error, _) | Self::PermanentFailure(error)) = self else {
            return None;
        };
        Some(error.replace(char::is_control, " ").chars().take(500).collect())
    }
}

impl Job {
    fn wait_after(&self, outcome: &JobOutcome) -> Option<Duration> {
        let asked = match outcome {
            JobOutcome::Done | JobOutcome::PermanentFailure(_) => return None,
            JobOutcome::Failed(_) => Duration::ZERO,
            JobOutcome::Postponed(_, wait) => MAX_POSTPONEMENT.min(*wait),
        };
        let usual = Duration::from_secs(*RETRY_SECONDS.get((self.attempts as usize).saturating_sub(1))?);
        // Jitter keeps jobs that failed together from returning together.
        let vary = |wait: Duration, least: u32| wait * rand::random_range(least..1200) / 1000;
        Some(vary(usual, 800).max(vary(asked, 1000)))
    }

    async fn finish(&self, app: &App, outcome: &JobOutcome) -> Result<()> {
        let (id, claimed_until) = (self.id.to_sql(), self.run_at.to_sql());
        let change = match outcome.error() {
            None => query!("delete from jobs where id = $1 and run_at = $2", id, claimed_until),
            Some(error) => {
                let (kind, attempts) = (self.kind, self.attempts);
                tracing::warn!(job = %id, %kind, attempts, error, "a job failed");
                query!(
                    "update jobs set run_at = $3, last_error = $4 where id = $1 and run_at = $2",
                    id,
                    claimed_until,
                    self.wait_after(outcome).map(real_time_in).to_sql(),
                    error
                )
            }
        };
        change.execute(app).await?;
        Ok(())
    }

    pub fn gives_up_after(&self, failure: &JobOutcome) -> bool {
        self.wait_after(failure).is_none()
    }
}

struct NewJob {
    kind: JobKind,
    subject_id: Uuid,
}

batched! {
    NewJob;
    "insert into jobs (kind, subject_id)
    select * from unnest($1::text[], $2::uuid[])";
    kind, subject_id
}

/// For news of a gateway's object. Which payment it concerns is not known yet, so the job is its own subject.
pub async fn enqueue_object(app: &App, object: &str) -> Result<()> {
    query!(
        "insert into jobs (id, kind, subject_id, gateway_object) values ($1, $2, $1, $3)",
        new_id::<Uuid>(),
        JobKind::CheckPayment.to_sql(),
        object
    )
    .execute(app)
    .await?;
    app.jobs_added.notify_waiters();
    Ok(())
}

/// What the job with this subject is to fetch, if its subject is not a payment.
pub async fn gateway_object(app: &App, subject: Uuid) -> Result<Option<String>> {
    Ok(query_scalar!("select gateway_object from jobs where id = $1", subject)
        .fetch_optional(app)
        .await?
        .flatten())
}

async fn claim(app: &App, kind: JobKind, most: usize) -> Result<Vec<Job>> {
    Ok(query_as!(
        Job,
        "update jobs set attempts = attempts + 1, run_at = now() + $3::interval
        where id = any(array(
            select id from jobs where kind = $1 and run_at <= now()
            order by run_at limit $2 for update skip locked))
        returning id, kind, subject_id, attempts, run_at",
        kind.to_sql(),
        most as i64,
        CLAIM as _
    )
    .fetch_all(app)
    .await?)
}

/// Gives a job that has failed a fresh set of tries. Webhooks are replayed from their own log.
pub async fn revive(tx: &mut Tx, id: JobId) -> Result<JobKind> {
    tx.wake_jobs();
    Ok(query_scalar!(
        "update jobs set run_at = now(), attempts = 0, last_error = null
        where id = $1 and last_error is not null and kind <> 'deliver_webhook' returning kind",
        id.to_sql()
    )
    .fetch_one(tx)
    .await?)
}

/// The same for all of a kind, and gives their subjects. One that is due within a claim's length is
/// left alone, since it may be under way.
pub async fn revive_all(tx: &mut Tx, kind: JobKind) -> Result<Vec<Uuid>> {
    tx.wake_jobs();
    Ok(query_scalar!(
        "update jobs set run_at = now(), attempts = 0, last_error = null
        where kind = $1 and (run_at is null or run_at > clock_timestamp() + $2::interval)
        returning subject_id",
        kind.to_sql(),
        CLAIM as _
    )
    .fetch_all(tx)
    .await?)
}

pub async fn dismiss(tx: &mut Tx, id: JobId) -> Result<Job> {
    Ok(query_as!(
        Job,
        "delete from jobs where id = $1 and last_error is not null and kind <> 'deliver_webhook'
        returning id, kind, subject_id, attempts, run_at",
        id.to_sql()
    )
    .fetch_one(tx)
    .await?)
}

pub async fn cancel(tx: &mut Tx, subjects: &[Uuid]) -> Result<()> {
    query!("delete from jobs where subject_id = any($1)", subjects).execute(tx).await?;
    Ok(())
}

/// Finished jobs delete themselves. A webhook that was given up has its own log, and calls go on waiting.
pub async fn prune(app: &App) -> Result<u64> {
    let delete =
        query!("delete from jobs where run_at is null and kind in ('deliver_webhook', 'rate_calls')");
    Ok(delete.execute(app).await?.rows_affected())
}
