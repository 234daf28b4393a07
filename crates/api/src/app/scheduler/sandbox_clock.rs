//! Moving a sandbox through time.

use tariffa_domain::calendar::{add_days, add_months};
use tariffa_dto::operations::Clock;

use super::{retention, schedule};
use crate::{
    platform::{
        installation::anything_sold,
        prelude::*,
        scheduler_lease::{CHARGING, SCHEDULER},
    },
    workflows::collection,
};

/// Bounds the work of one request.
const MAX_YEARS: i32 = 25;

/// Stops the clock at the start of each day on which something is due, runs it, and ends at `target`.
pub async fn set(app: &'static App, caller: &Caller, target: Timestamp) -> Result<Clock> {
    let travel = async {
        let start = app.moment().await?;
        let zone = &start.installation.time_zone;
        let last_day = zone.date_of(target);
        check(app, &start, target, last_day).await?;
        let mut now = start.now.min(target);
        loop {
            stop_at(app, now).await?.publish_here().await?;
            catch_up(app).await?;
            let next = schedule::next_due(app).await?.map(|date| date.max(add_days(zone.date_of(now), 1)));
            match next.filter(|date| *date <= last_day) {
                Some(date) => now = zone.start_of(date),
                None => break,
            }
        }
        let mut tx = stop_at(app, target).await?;
        Audit::new("sandbox.clock_set", format!("Moved the sandbox's clock to {last_day}"))
            .record(&mut tx, caller);
        tx.publish().await?;
        retention::prune(app).await?;
        Ok(Clock { now: target, today: last_day })
    };
    // Charging first: while that waits for a slow gateway, the scheduler goes on.
    CHARGING.with(app, SCHEDULER.with(app, Box::pin(travel))).await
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

async fn stop_at(app: &'static App, time: Timestamp) -> Result<Tx> {
    let mut tx = app.begin().await?;
    sql("update installation set clock_stopped_at = $1").bind(time).run(&mut tx).await?;
    Ok(tx)
}

/// Real time would have settled the pending payments before the next day's work.
async fn catch_up(app: &'static App) -> Result<()> {
    collection::everything(app).await?;
    schedule::bill(app).await?;
    schedule::charge(app).await?;
    schedule::chase(app).await?;
    collection::everything(app).await
}

/// Lets a clock that stands in the past run in real time again.
pub async fn release(app: &'static App) -> Result<()> {
    let mut tx = app.begin().await?;
    sql("update installation set clock_stopped_at = null").run(&mut tx).await?;
    tx.publish().await
}
