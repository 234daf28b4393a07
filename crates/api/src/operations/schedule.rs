//! Everything that falls due by the business clock, in the order in which it runs on one day.

use super::turn;
use crate::{
    billing::{self, Bill},
    collection::Collect,
    dunning::{Archive, Chase, MarkOverdue, Remind, Suspend},
    orders::ExpireHolds,
    overage::CloseUsage,
    platform::{
        chores::{self, Chore, next_date},
        prelude::*,
    },
};

async fn work<C: Chore>(app: &'static App) -> Result<()> {
    chores::work::<C>(app, async |_: &[Result<C::Output>]| Ok(())).await
}

/// The caller holds the turn.
pub(super) async fn run_due(app: &'static App) -> Result<()> {
    chores::retry_setbacks(app, app.moment().await?.today).await?;
    billing::run(app).await?;
    work::<CloseUsage>(app).await?;
    work::<Collect>(app).await?;
    work::<Chase<Remind>>(app).await?;
    work::<Chase<MarkOverdue>>(app).await?;
    work::<Chase<Suspend>>(app).await?;
    work::<Archive>(app).await?;
    work::<ExpireHolds>(app).await
}

/// The first date on which anything is due.
pub(super) async fn next_due(app: &App) -> Result<Option<Date>> {
    let dates = [
        chores::next_retry(app).await?,
        next_date::<Bill>(app).await?,
        next_date::<CloseUsage>(app).await?,
        next_date::<Collect>(app).await?,
        next_date::<Chase<Remind>>(app).await?,
        next_date::<Chase<MarkOverdue>>(app).await?,
        next_date::<Chase<Suspend>>(app).await?,
        next_date::<Archive>(app).await?,
        next_date::<ExpireHolds>(app).await?,
    ];
    Ok(dates.into_iter().flatten().min())
}

/// One pass of the scheduler.
pub async fn step(app: &'static App) -> Result<()> {
    let pass = async {
        let today = app.moment().await?.today;
        if next_due(app).await?.is_some_and(|date| date <= today) {
            turn::try_with(app, run_due(app)).await
        } else {
            Ok(Some(()))
        }
    };
    // A node that did not get the turn has seen nothing work, and must not clear another's error.
    let Some(result) = pass.await.transpose() else { return Ok(()) };
    turn::report(app, result.as_ref().err()).await?;
    result
}

pub async fn run_now(app: &'static App, caller: &Caller) -> Result<()> {
    let mut tx = app.begin().await?;
    Audit::new("billing.run", "Ran everything that was due").record(&mut tx, caller);
    tx.commit().await?;
    turn::with(app, async {
        chores::retry_setbacks(app, Date::MAX).await?;
        run_due(app).await
    })
    .await
}
