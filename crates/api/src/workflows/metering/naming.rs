//! Finding the subscription that an event names. Names pass from one customer to another, so a name
//! means whoever held it at the event's time.

use std::collections::HashMap;

use sqlx::Row;
use tariffa_dto::usage::{RejectionCode, UsageEvent};
use time::Duration;

use crate::{platform::prelude::*, records::hosting::canonical};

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

/// Each gives the name, subscription, domain, start as a time and as a day, end likewise, and `is_first`.
const DOMAINS: &str =
    "select name, subscription_id, coalesce(renamed_to, id), coalesce(named_at, created_at), null::date,
        released_at, null::date, follows_another is not true
    from domains where name = any($1) and subscription_id is not null";
const REFERENCES: &str = "select reference, id, null::uuid, reference_since, starts_on, null::timestamptz,
        case when status = 'ended' then ends_on + (billed_until > ends_on)::integer end, reference_since is null
    from subscriptions where reference = any($1)
    union all
    select reference, subscription_id, null, since, (select starts_on from subscriptions where id = subscription_id),
        until, null, false
    from past_references where reference = any($1)";

struct Holders(HashMap<String, Vec<NameAssignment>>);

impl Holders {
    async fn load(tx: &mut Tx, select: &'static str, names: Vec<&str>) -> Result<Self> {
        let mut holders = HashMap::<_, Vec<_>>::new();
        let rows = if names.is_empty() { Vec::new() } else { sql(select).bind(names).rows(&mut *tx).await? };
        for row in rows {
            let time = |column: usize| {
                let day: Option<Date> = row.get(column + 1);
                row.get::<Option<Timestamp>, _>(column)
                    .max(day.map(|day| tx.installation.time_zone.start_of(day)))
            };
            let target = Target { subscription: row.get(1), domain: row.get(2) };
            let tenure = NameAssignment {
                target,
                since: time(3).unwrap_or(tx.now),
                until: time(5),
                is_first: row.get(7),
            };
            holders.entry(row.get(0)).or_default().push(tenure);
        }
        Ok(Self(holders))
    }

    fn find(&self, name: &str, at: Timestamp) -> Option<Found> {
        let tenures = self.0.get(name)?;
        let then = tenures.iter().filter(|it| it.since <= at && it.until.is_none_or(|until| at < until));
        let first = || tenures.iter().find(|it| it.until.is_none() && it.is_first);
        let holder = then.max_by_key(|it| it.since).or_else(first).map(|it| it.target);
        let left_lately = |it: &&NameAssignment| {
            it.since <= at
                && it.until.is_some_and(|until| at.instant() - until.instant() < REPEATS_AFTER_A_MOVE)
                && holder.is_none_or(|holder| holder.subscription != it.target.subscription)
        };
        Some(Found { holder, predecessors: tenures.iter().filter(left_lately).map(|it| it.target).collect() })
    }
}

#[derive(Default)]
struct Found {
    holder: Option<Target>,
    /// All who have had the name lately.
    predecessors: Vec<Target>,
}

pub async fn resolve(tx: &mut Tx, events: &[&UsageEvent]) -> Result<Vec<Result<Target, RejectionCode>>> {
    let names: Vec<_> = events.iter().map(|event| canonical(event.domain.as_deref()?).ok()).collect();
    let domains = Holders::load(tx, DOMAINS, names.iter().flatten().map(String::as_str).collect()).await?;
    let references = events.iter().filter_map(|event| event.reference.as_deref()).collect();
    let references = Holders::load(tx, REFERENCES, references).await?;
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
    let asked = || doubtful.iter().map(|(position, _)| events[*position]);
    let known: Vec<bool> = sql(r#"select exists (select from usage_events e
            where e.subscription_id = k.subscription_id and e.id = k.id collate "C"
                and (e.meter, e.quantity, e.at) = (k.meter, k.quantity, coalesce(k.at, e.at)))
        from unnest($1, $2, $3, $4, $5) with ordinality k (subscription_id, id, meter, quantity, at, position)
        order by position"#)
    .bind(doubtful.iter().map(|(_, target)| target.subscription).collect::<Vec<_>>())
    .bind(asked().map(|event| event.id.as_str()).collect::<Vec<_>>())
    .bind(asked().map(|event| event.meter.as_str()).collect::<Vec<_>>())
    .bind(asked().map(|event| event.quantity).collect::<Vec<_>>())
    .bind(asked().map(|event| event.at).collect::<Vec<_>>())
    .values(tx)
    .await?;
    Ok(doubtful.into_iter().zip(known).filter_map(|(entry, known)| known.then_some(entry)).collect())
}
