//! Finding the subscription that an event names. Names pass from one customer to another, so a name
//! means whoever held it at the event's time.

use std::collections::HashMap;

use tariffa_dto::usage::{RejectionCode, UsageEvent};
use time::Duration;

use crate::{
    platform::prelude::*,
    records::{
        hosting::canonical,
        usage::{self, NameHolder},
    },
};

/// How long after a name has moved an event may still be a repeat of one that an earlier holder has.
const REPEATS_AFTER_A_MOVE: Duration = Duration::days(30);

#[derive(Clone, Copy)]
pub struct Target {
    pub subscription: SubscriptionId,
    pub domain: Option<DomainId>,
}

/// A stretch of time for which a name stood for a subscription.
struct NameAssignment {
    target: Target,
    since: Timestamp,
    until: Option<Timestamp>,
    /// Nobody had the name before, so earlier events are this holder's too.
    is_first: bool,
}

pub struct Holders(HashMap<String, Vec<NameAssignment>>);

impl Holders {
    pub async fn of_references(tx: &mut Tx, references: &[&str]) -> Result<Self> {
        let rows = usage::reference_holders(tx, references).await?;
        Ok(Self::new(tx, rows))
    }

    pub fn at(&self, name: &str, at: Timestamp) -> Option<SubscriptionId> {
        Some(self.find(name, at)?.holder?.subscription)
    }

    fn new(moment: &Moment, rows: Vec<NameHolder>) -> Self {
        let later_of = |time: Option<Timestamp>, day: Option<Date>| {
            time.max(day.map(|day| moment.installation.time_zone.start_of(day)))
        };
        let mut holders = HashMap::<_, Vec<_>>::new();
        for row in rows {
            holders.entry(row.name).or_default().push(NameAssignment {
                target: Target { subscription: row.subscription, domain: row.domain },
                since: later_of(row.since, row.since_day).unwrap_or(moment.now),
                until: later_of(row.until, row.until_day),
                is_first: row.is_first,
            });
        }
        Self(holders)
    }

    fn find(&self, name: &str, at: Timestamp) -> Option<Found> {
        let assignments = self.0.get(name)?;
        let then = assignments.iter().filter(|it| it.since <= at && it.until.is_none_or(|until| at < until));
        let first = || assignments.iter().find(|it| it.until.is_none() && it.is_first);
        let holder = then.max_by_key(|it| it.since).or_else(first).map(|it| it.target);
        let left_lately = |it: &&NameAssignment| {
            it.since <= at
                && it.until.is_some_and(|until| at.instant() - until.instant() < REPEATS_AFTER_A_MOVE)
                && holder.is_none_or(|holder| holder.subscription != it.target.subscription)
        };
        Some(Found {
            holder,
            predecessors: assignments.iter().filter(left_lately).map(|it| it.target).collect(),
        })
    }
}

#[derive(Default)]
struct Found {
    holder: Option<Target>,
    /// All who have had the name lately.
    predecessors: Vec<Target>,
}

/// The subscription's id, if the event names it in no other way.
pub fn named_by_id(event: &UsageEvent) -> Option<SubscriptionId> {
    event.subscription_id.filter(|_| event.domain.is_none() && event.reference.is_none())
}

pub async fn resolve(tx: &mut Tx, events: &[&UsageEvent]) -> Result<Vec<Result<Target, RejectionCode>>> {
    let names: Vec<_> = events.iter().map(|event| canonical(event.domain.as_deref()?).ok()).collect();
    let domains = usage::domain_holders(tx, &column(names.iter().flatten(), String::as_str)).await?;
    let references: Vec<_> = events.iter().filter_map(|event| event.reference.as_deref()).collect();
    let (domains, references) = (Holders::new(tx, domains), Holders::of_references(tx, &references).await?);
    let (mut targets, mut doubtful) = (Vec::with_capacity(events.len()), Vec::new());
    for (event, name) in events.iter().zip(&names) {
        let at = event.at.unwrap_or(tx.now);
        let found = match (event.subscription_id, &event.domain, &event.reference) {
            (Some(subscription), None, None) => {
                Some(Found { holder: Some(Target { subscription, domain: None }), predecessors: Vec::new() })
            }
            (None, Some(_), None) => name.as_deref().and_then(|name| domains.find(name, at)),
            (None, None, Some(reference)) => references.find(reference, at),
            _ => {
                targets.push(Err(RejectionCode::InvalidEvent));
                continue;
            }
        };
        let Found { holder, predecessors } = found.unwrap_or_default();
        doubtful.extend(predecessors.into_iter().map(|target| (targets.len(), target)));
        targets.push(holder.ok_or(RejectionCode::UnknownSubscription));
    }
    for (position, predecessor) in repeats(tx, events, doubtful).await? {
        targets[position] = Ok(predecessor);
    }
    Ok(targets)
}

/// An event without a time that is sent again after its name has moved would count for both holders.
/// Keeps those of `doubtful`, by their position in `events`, that an earlier holder has already.
async fn repeats(
    tx: &mut Tx,
    events: &[&UsageEvent],
    doubtful: Vec<(usize, Target)>,
) -> Result<Vec<(usize, Target)>> {
    if doubtful.is_empty() {
        return Ok(doubtful);
    }
    let asked = column(&doubtful, |(position, target)| (target.subscription, events[*position]));
    let known = usage::are_stored(tx, &asked).await?;
    Ok(doubtful.into_iter().zip(known).filter_map(|(entry, known)| known.then_some(entry)).collect())
}
