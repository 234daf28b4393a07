//! Counting a batch of events in one transaction.
//!
//! The subscriptions' row locks make this exact across nodes: whoever holds one sees every
//! earlier event and counter of that subscription, so each decision is made in memory.

use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

use tariffa_dto::usage::UsageEvent;

use super::{
    lookup, remembered,
    resolved_event::resolve_period,
    tally::Tally,
    verdict::{Mode, Verdict},
};
use crate::{
    platform::{clock::real_time, prelude::*},
    records::usage,
};

const DUPLICATE_CHECK_SECONDS: i64 = 60;

/// The code of a breach of the events' primary key.
const MAY_REPEAT: &str = "already_exists";

/// Until when this node looks for each event's id before it counts the event.
#[derive(Default)]
struct DuplicateCheckWindow(AtomicI64);

/// Repeats are rare, so the look for them is left to the primary key. Once one turns up, the batch
/// is done again with the look, and so is every batch for a while.
pub async fn record(app: &'static App, events: &[&UsageEvent], mode: Mode) -> Result<Vec<Verdict>> {
    let (DuplicateCheckWindow(open_until), now) =
        (app.shared(DuplicateCheckWindow::default), real_time().instant().unix_timestamp());
    if mode != Mode::DryRun && now >= open_until.load(Relaxed) {
        match record_as(app, events, mode, false).await {
            Err(error) if error.code() == MAY_REPEAT => {
                open_until.store(now + DUPLICATE_CHECK_SECONDS, Relaxed)
            }
            done => return done,
        }
    }
    record_as(app, events, mode, true).await
}

async fn record_as(
    app: &'static App,
    events: &[&UsageEvent],
    mode: Mode,
    checks_duplicates: bool,
) -> Result<Vec<Verdict>> {
    if !checks_duplicates && let Some(verdicts) = remembered::record(app, events, mode).await? {
        return Ok(verdicts);
    }
    let mut tx = app.begin().await?;
    let targets = lookup::resolve(&mut tx, events).await?;
    let subscriptions =
        usage::lock_metered(&mut tx, &column(targets.iter().flatten(), |target| target.subscription.0))
            .await?;
    let resolved: Vec<_> = events
        .iter()
        .zip(targets)
        .map(|(event, target)| resolve_period(&tx, &subscriptions, event, target?))
        .collect();
    let found: Vec<_> = resolved.iter().flatten().collect();
    let mut tally = Tally::load(&mut tx, &found).await?;
    if checks_duplicates {
        tally.check_duplicates(&mut tx, &found).await?;
    }
    let judge = |resolved| match resolved {
        &Err(code) => Verdict::Rejected(code),
        Ok(resolved) => tally.judge(&tx, resolved, mode),
    };
    let verdicts: Vec<_> = resolved.iter().map(judge).collect();
    // The primary key sees only new rows, and a repeat must get its first answer even if it is faulty now.
    if !checks_duplicates && tally.new_events() < found.len() {
        return Err(Error::conflict(MAY_REPEAT, "An event may have been seen before."));
    }
    if mode != Mode::DryRun {
        tally.save(&mut tx, &subscriptions).await?;
        tx.commit().await?;
        let standings = tally.into_standings();
        drop(resolved);
        remembered::remember(app, subscriptions, standings);
    }
    Ok(verdicts)
}
