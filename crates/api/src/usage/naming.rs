//! Finding the subscription that an event names.

use std::collections::HashMap;

use tariffa_dto::usage::{RejectionCode, UsageEvent};

use crate::{hosting::names::canonical, platform::prelude::*};

#[derive(Clone, Copy)]
pub struct Target {
    pub subscription: SubscriptionId,
    pub domain: Option<DomainId>,
}

/// A stretch of time for which a name stood for a subscription.
#[derive(Deserialize)]
struct Tenure<T> {
    name: String,
    subscription_id: SubscriptionId,
    domain_id: Option<DomainId>,
    since: T,
    until: Option<T>,
}

/// Names pass from one customer to another, so a late event goes to whoever held its name at the time.
struct Holders<T>(HashMap<String, Vec<Tenure<T>>>);

impl<T: Copy + Ord + serde::de::DeserializeOwned> Holders<T> {
    async fn load(tx: &mut Tx, select: &'static str, names: Vec<&str>) -> Result<Self> {
        let mut holders = HashMap::<_, Vec<_>>::new();
        if !names.is_empty() {
            for tenure in sql(select).bind(names).all::<Tenure<T>>(tx).await? {
                holders.entry(tenure.name.clone()).or_default().push(tenure);
            }
        }
        Ok(Self(holders))
    }

    fn find(&self, name: &str, when: T) -> Option<Target> {
        let tenures = self.0.get(name)?;
        let then = tenures.iter().filter(|it| it.since <= when && it.until.is_none_or(|until| when < until));
        let tenure =
            then.max_by_key(|it| it.since).or_else(|| tenures.iter().find(|it| it.until.is_none()))?;
        Some(Target { subscription: tenure.subscription_id, domain: tenure.domain_id })
    }
}

const DOMAINS: &str =
    "select name, subscription_id, id as domain_id, created_at as since, released_at as until
    from domains where name = any($1) and subscription_id is not null";

const REFERENCES: &str = "select reference as name, id as subscription_id, starts_on as since,
        case when status = 'ended' then ends_on + (billed_until > ends_on)::integer end as until
    from subscriptions where reference = any($1)";

pub async fn resolve(tx: &mut Tx, events: &[&UsageEvent]) -> Result<Vec<Result<Target, RejectionCode>>> {
    let names: Vec<_> = events.iter().map(|event| canonical(event.domain.as_deref()?).ok()).collect();
    let domains =
        Holders::<Timestamp>::load(tx, DOMAINS, names.iter().flatten().map(String::as_str).collect()).await?;
    let references = events.iter().filter_map(|event| event.reference.as_deref()).collect();
    let references = Holders::<Date>::load(tx, REFERENCES, references).await?;
    let one = |(event, name): (&&UsageEvent, &Option<String>)| {
        let at = event.at.unwrap_or(tx.now);
        let found = match (event.subscription_id, &event.domain, &event.reference) {
            (Some(subscription), None, None) => Some(Target { subscription, domain: None }),
            (None, Some(_), None) => name.as_deref().and_then(|name| domains.find(name, at)),
            (None, None, Some(reference)) => {
                references.find(reference, tx.installation.time_zone.date_of(at))
            }
            _ => return Err(RejectionCode::InvalidEvent),
        };
        found.ok_or(RejectionCode::UnknownSubscription)
    };
    Ok(events.iter().zip(&names).map(one).collect())
}
