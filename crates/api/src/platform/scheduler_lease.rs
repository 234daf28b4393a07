//! One node at a time does the scheduled work, so that it happens in order, and one at a time
//! charges cards, so that the gateway's rate limit holds. Exactness does not rest on this: every step
//! checks its records again under their locks.

use std::time::Duration;

use crate::platform::prelude::*;

const RENEWAL: Duration = Duration::from_secs(2);

#[derive(Clone, Copy)]
pub enum SchedulerLease {
    Scheduler,
    Charging,
}

impl SchedulerLease {
    /// Takes or renews the lease. One whose node has died lapses by itself.
    async fn take(&self, app: &App, holder: Uuid) -> Result<bool> {
        let take = match self {
            Self::Scheduler => query!(
                "update scheduler set holder = $1, held_until = now() + interval '8 seconds'
                where holder = $1 or held_until <= now()",
                holder
            ),
            Self::Charging => query!(
                "update scheduler set charging_holder = $1, charging_held_until = now() + interval '8 seconds'
                where charging_holder = $1 or charging_held_until <= now()", holder),
        };
        Ok(take.execute(app).await?.rows_affected() == 1)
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
        let leave = match self {
            Self::Scheduler => {
                query!("update scheduler set holder = null, held_until = now() where holder = $1", holder)
            }
            Self::Charging => query!(
                "update scheduler set charging_holder = null, charging_held_until = now()
                where charging_holder = $1",
                holder
            ),
        };
        leave.execute(app).await?;
        result
    }

    /// Records how a pass ended, for the page that shows when the work has stopped.
    pub async fn report(&self, app: &App, error: Option<&Error>) -> Result<()> {
        let error = error.map(Error::to_string);
        let report = match self {
            Self::Scheduler => query!(
                "update scheduler
                set last_error = $1, healthy_at = case when $1::text is null then now() else healthy_at end
                where last_error is distinct from $1 or healthy_at < now() - interval '10 seconds'",
                error
            ),
            Self::Charging => query!(
                "update scheduler set charging_last_error = $1,
                    charging_healthy_at = case when $1::text is null then now() else charging_healthy_at end
                where charging_last_error is distinct from $1
                    or charging_healthy_at < now() - interval '10 seconds'",
                error
            ),
        };
        report.execute(app).await?;
        Ok(())
    }

    /// Records that a long pass has finished a batch. Holding the lease proves nothing: a blocked pass
    /// holds it too.
    pub async fn progress(&self, app: &App) -> Result<()> {
        let progress = match self {
            Self::Scheduler => query!(
                "update scheduler set healthy_at = now() where healthy_at < now() - interval '10 seconds'"
            ),
            Self::Charging => query!(
                "update scheduler set charging_healthy_at = now()
                where charging_healthy_at < now() - interval '10 seconds'"
            ),
        };
        progress.execute(app).await?;
        Ok(())
    }
}
