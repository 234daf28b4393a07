//! One node at a time does the scheduled work, so that it happens in order, and one at a time
//! charges cards, so that the gateway's rate limit holds. Exactness does not rest on this: every step
//! checks its records again under their locks.

use std::time::Duration;

use crate::platform::prelude::*;

const RENEWAL: Duration = Duration::from_secs(2);

/// The statements for one set of the `scheduler` table's columns.
pub struct SchedulerLease {
    take: &'static str,
    leave: &'static str,
    report: &'static str,
    progress: &'static str,
}

macro_rules! lease {
    ($holder:literal, $until:literal, $healthy_at:literal, $error:literal) => {
        SchedulerLease {
            take: concat!(
                "update scheduler set ",
                $holder,
                " = $1, ",
                $until,
                " = now() + interval '8 seconds' where ",
                $holder,
                " = $1 or ",
                $until,
                " <= now()"
            ),
            leave: concat!(
                "update scheduler set ",
                $holder,
                " = null, ",
                $until,
                " = now() where ",
                $holder,
                " = $1"
            ),
            report: concat!(
                "update scheduler set ",
                $error,
                " = $1, ",
                $healthy_at,
                " = case when $1 is null then now() else ",
                $healthy_at,
                " end where ",
                $error,
                " is distinct from $1 or ",
                $healthy_at,
                " < now() - interval '10 seconds'"
            ),
            progress: concat!(
                "update scheduler set ",
                $healthy_at,
                " = now() where ",
                $healthy_at,
                " < now() - interval '10 seconds'"
            ),
        }
    };
}

pub const SCHEDULER: SchedulerLease = lease!("holder", "held_until", "healthy_at", "last_error");
pub const CHARGING: SchedulerLease =
    lease!("charging_holder", "charging_held_until", "charging_healthy_at", "charging_last_error");

impl SchedulerLease {
    /// Takes or renews the lease. One whose node has died lapses by itself.
    async fn take(&self, app: &App, holder: Uuid) -> Result<bool> {
        Ok(sql(self.take).bind(holder).run(app).await? == 1)
    }

    /// Runs `work` unless another has the lease.
    pub async fn try_with<T>(&self, app: &App, work: impl Future<Output = Result<T>>) -> Result<Option<T>> {
        let holder = new_id();
        if self.take(app, holder).await? { self.holding(app, holder, work).await.map(Some) } else { Ok(None) }
    }

    /// Waits for the lease, for up to ten minutes, and runs `work`.
    pub async fn with<T>(&self, app: &App, work: impl Future<Output = Result<T>>) -> Result<T> {
        let holder = new_id();
        for _ in 0..6000 {
            if self.take(app, holder).await? {
                return self.holding(app, holder, work).await;
            }
            tokio::time::sleep(Duration::from_millis(100)).await;
        }
        Err(Error::conflict(
            "scheduler_busy",
            "Scheduled work is still running. Try again when it has finished.",
        ))
    }

    async fn holding<T>(&self, app: &App, holder: Uuid, work: impl Future<Output = Result<T>>) -> Result<T> {
        let renew = async {
            loop {
                tokio::time::sleep(RENEWAL).await;
                if let Err(error) = self.take(app, holder).await {
                    tracing::warn!(%error, "the scheduler's lease could not be renewed");
                }
            }
        };
        let result = tokio::select! {
            result = work => result,
            never = renew => never,
        };
        sql(self.leave).bind(holder).run(app).await?;
        result
    }

    /// Records how a pass ended, for the page that shows when the work has stopped.
    pub async fn report(&self, app: &App, error: Option<&Error>) -> Result<()> {
        sql(self.report).bind(error.map(Error::to_string)).run(app).await.map(drop)
    }

    /// Records that a long pass has finished a batch. Holding the lease proves nothing: a blocked pass holds it too.
    pub async fn progress(&self, app: &App) -> Result<()> {
        sql(self.progress).run(app).await.map(drop)
    }
}
