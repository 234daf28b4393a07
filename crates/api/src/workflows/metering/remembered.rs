//! Counting from what the node remembers, in one statement where a transaction takes five.
//!
//! Nothing rests on the memory being right: the statement takes the subscriptions' locks, and stores the
//! events only if the database still holds what they were judged by.

use std::{
    collections::HashMap,
    sync::{Mutex, MutexGuard, PoisonError},
};

use tariffa_dto::usage::UsageEvent;

use super::{
    lookup::{Target, named_by_id},
    resolved_event::resolve_period,
    tally::{Standing, Subscriptions, Tally},
    verdict::{Mode, Verdict},
};
use crate::{platform::prelude::*, records::usage::MeteredSubscription};

const MAX_SUBSCRIPTIONS: usize = 20_000;
const MAX_PAUSE: usize = 16;

type Standings = HashMap<SubscriptionId, Standing>;

#[derive(Default)]
struct Memory {
    known: HashMap<SubscriptionId, Box<(MeteredSubscription, Standing)>>,
    /// Batches for which no attempt is made. Where other nodes keep changing the same counters,
    /// most attempts would be wasted.
    pause: usize,
}

fn memory(app: &App) -> MutexGuard<'static, Memory> {
    app.shared(Mutex::<Memory>::default).lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn remember(app: &App, mut subscriptions: Subscriptions, standings: Standings) {
    let known = &mut memory(app).known;
    if known.len() > MAX_SUBSCRIPTIONS {
        known.clear();
    }
    for (id, standing) in standings {
        known.extend(subscriptions.remove(&id).map(|subscription| (id, Box::new((subscription, standing)))));
    }
}

/// Takes them out of the memory, if it has them all.
fn recall(app: &App, ids: &[SubscriptionId]) -> Option<(Subscriptions, Standings)> {
    let mut memory = memory(app);
    if memory.pause > 0 || !ids.iter().all(|id| memory.known.contains_key(id)) {
        memory.pause = memory.pause.saturating_sub(1);
        return None;
    }
    let found = ids.iter().filter_map(|id| memory.known.remove_entry(id));
    Some(found.map(|(id, known)| ((id, known.0), (id, known.1))).unzip())
}

/// `None` if nothing was stored, and the events need a transaction.
pub async fn record(app: &'static App, events: &[&UsageEvent], mode: Mode) -> Result<Option<Vec<Verdict>>> {
    let Some(ids) = events.iter().map(|event| named_by_id(event)).collect::<Option<Vec<_>>>() else {
        return Ok(None);
    };
    let Some((subscriptions, standings)) = recall(app, &ids) else { return Ok(None) };
    let moment = app.moment().await?;
    let resolve = |(event, subscription)| {
        resolve_period(&moment, &subscriptions, event, Target { subscription, domain: None })
    };
    let resolved: Result<Vec<_>, _> = events.iter().copied().zip(ids).map(resolve).collect();
    let Ok(resolved) = resolved else { return Ok(None) };
    let Some(mut tally) = Tally::resume(&moment, &resolved, standings) else { return Ok(None) };
    let verdicts = column(&resolved, |event| tally.judge(&moment, event, mode));
    if tally.new_events() < events.len() || !tally.save_if_unchanged(app, &moment, &subscriptions).await? {
        memory(app).pause = (events.len() / 4).min(MAX_PAUSE);
        return Ok(None);
    }
    let standings = tally.into_standings();
    drop(resolved);
    remember(app, subscriptions, standings);
    Ok(Some(verdicts))
}
