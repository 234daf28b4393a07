//! Moving a sandbox through time.

use tariffa_domain::calendar::{add_days, add_months};
use tariffa_dto::operations::Clock;

use super::{retention, schedule};
use crate::{
    platform::{prelude::*, scheduler_lease::SchedulerLease, tx::Nodes},
    records::settings::{self, anything_sold},
    workflows::collection,
};

/// Bounds the work of one request.
const MAX_YEARS: i32 = 25;

/// Stops the clock at the start of each day on which something is due, runs it, and ends at `target`.
pub async fn set_clock(app: &'static App, caller: &Caller, target: Timestamp) -> Result<Clock> {
    let travel = async {
        let start = app.moment().await?;
        let zone = &start.installation.time_zone;
        let last_day = zone.date_of(target);
        check(app, &start, target, last_day).await?;
        let mut now = start.now.min(target);
        loop {
            let mut tx = app.begin().await?;
            settings::set_clock(&mut tx, Some(now)).await?;
            tx.invalidate_caches(Nodes::This);
            tx.commit().await?;
            catch_up(app).await?;
            let next = schedule::next_due(app).await?.map(|date| date.max(add_days(zone.date_of(now), 1)));
            match next.filter(|date| *date <= last_day) {
                Some(date) => now = zone.start_of(date),
                None => break,
            }
        }
        let mut tx = app.begin().await?;
        settings::set_clock(&mut tx, Some(target)).await?;
        Audit::new("sandbox.clock_set", format!("Moved the sandbox's clock to {last_day}"))
            .record(&mut tx, caller);
        tx.invalidate_caches(Nodes::All);
        tx.commit().await?;
        retention::prune(app).await?;
        Ok(Clock { now: target, today: last_day })
    };
    // Charging first: while that waits for a slow gateway, the scheduler goes on.
    SchedulerLease::Charging.with(app, SchedulerLease::Scheduler.with(app, Box::pin(travel))).await
}

async fn check(app: &App, start: &Moment, target: Timestamp, last_day: Date) -> Result<()> {
    if !anything_sold(app).await? {
        Ok(())
    } else if target < start.now {
        let reason = format!("cannot go back from {} once an order exists", start.now);
        Err(Error::conflict("clock_cannot_go_back", format!("The clock {reason}.")).at("/now", reason))
    } else if last_day > add_months(start.today, MAX_YEARS * 12) {
        Err(Error::invalid("/now", format!("must be at most {MAX_YEARS} years ahead")))
    } else {
        Ok(())
    }
}

/// Real time would have settled the pending payments before the next day's work.
async fn catch_up(app: &'static App) -> Result<()> {
    collection::reconcile_all(app).await?;
    schedule::bill(app).await?;
    schedule::charge(app).await?;
    schedule::chase(app).await?;
    collection::reconcile_all(app).await
}

/// Lets a clock that stands in the past run in real time again.
pub async fn release_clock(app: &'static App) -> Result<()> {
    let mut tx = app.begin().await?;
    settings::set_clock(&mut tx, None).await?;
    tx.invalidate_caches(Nodes::All);
    tx.commit().await
}
