//! One node at a time does the scheduled work, so that it happens in order. Exactness does not
//! rest on this: every step checks its records again under their locks.

use std::time::Duration;

use crate::platform::prelude::*;

const RENEWAL: Duration = Duration::from_secs(2);

/// Takes or renews the turn. One whose node has died lapses by itself.
async fn take(app: &App, holder: Uuid) -> Result<bool> {
    let taken = sql("update scheduler set holder = $1, held_until = now() + interval '8 seconds'
        where holder = $1 or held_until <= now()");
    Ok(taken.bind(holder).run(app).await? == 1)
}

/// Runs `work` unless another has the turn.
pub async fn try_with<T>(app: &App, work: impl Future<Output = Result<T>>) -> Result<Option<T>> {
    let holder = new_id();
    if take(app, holder).await? { holding(app, holder, work).await.map(Some) } else { Ok(None) }
}

/// Waits for the turn, for up to ten minutes, and runs `work`.
pub async fn with<T>(app: &App, work: impl Future<Output = Result<T>>) -> Result<T> {
    let holder = new_id();
    for _ in 0..6000 {
        if take(app, holder).await? {
            return holding(app, holder, work).await;
        }
        tokio::time::sleep(Duration::from_millis(100)).await;
    }
    Err(Error::conflict("scheduler_busy", "Scheduled work is still running. Try again when it has finished."))
}

async fn holding<T>(app: &App, holder: Uuid, work: impl Future<Output = Result<T>>) -> Result<T> {
    let renew = async {
        loop {
            tokio::time::sleep(RENEWAL).await;
            if let Err(error) = take(app, holder).await {
                tracing::warn!(%error, "the scheduler's turn could not be renewed");
            }
        }
    };
    let result = tokio::select! {
        result = work => result,
        never = renew => never,
    };
    sql("update scheduler set holder = null, held_until = now() where holder = $1")
        .bind(holder)
        .run(app)
        .await?;
    result
}

/// Records a pass of the scheduler, for the page that shows when it has stopped.
pub async fn report(app: &App, error: Option<&Error>) -> Result<()> {
    sql("update scheduler set last_error = $1, healthy_at = case when $1 is null then now() else healthy_at end
        where last_error is distinct from $1 or healthy_at < now() - interval '10 seconds'")
    .bind(error.map(Error::to_string))
    .run(app)
    .await
    .map(drop)
}
