//! The metering API. Requests that arrive together share one commit.

use std::{sync::Arc, vec::IntoIter};

use futures_util::future::join_all;
use tariffa_dto::usage::{
    Authorization, MAX_EVENTS, RejectedEvent, RejectionCode, ReportResult, UsageEvent, UsageReport,
};

use super::{
    recording::record,
    verdict::{Mode, Verdict},
};
use crate::platform::{
    batch::{self, Batch},
    prelude::*,
};

/// Keeps one subscription's reports in one queue, so that queues do not wait for each other's locks.
fn spread(event: &UsageEvent) -> usize {
    event.subscription_id.map_or(0, |id| id.0.as_u128() as u16).into()
}

/// The events of one report that belong to one queue.
struct Share {
    report: Arc<Vec<UsageEvent>>,
    queue: usize,
}

impl Share {
    fn events(&self) -> impl Iterator<Item = &UsageEvent> {
        self.report.iter().filter(|event| spread(event) % Reports::QUEUES == self.queue)
    }

    async fn record(self, app: &'static App) -> Result<IntoIter<Verdict>> {
        let is_empty = self.events().next().is_none();
        Ok(if is_empty { Vec::new() } else { batch::submit::<Reports>(app, self).await? }.into_iter())
    }
}

struct Reports;

impl Batch for Reports {
    type Input = Share;
    type Output = Vec<Verdict>;

    const CAPACITY: usize = 2000;
    const QUEUES: usize = 3;

    /// The whole report, which it keeps in memory.
    fn weight(share: &Share) -> usize {
        share.report.len()
    }

    fn queue(share: &Share) -> usize {
        share.queue
    }

    async fn run(app: &'static App, shares: &[Share]) -> Result<Vec<Vec<Verdict>>> {
        let events: Vec<_> = shares.iter().flat_map(Share::events).collect();
        let mut verdicts = record(app, &events, Mode::Report).await?.into_iter();
        Ok(shares.iter().map(|share| verdicts.by_ref().take(share.events().count()).collect()).collect())
    }
}

/// A queue of their own, so that a caller who waits for a yes is not stuck behind bulk reports.
struct Authorizations;

impl Batch for Authorizations {
    type Input = UsageEvent;
    type Output = Verdict;

    const CAPACITY: usize = 500;
    const AT_ONCE: usize = 3;
    const WORTH_ANOTHER: usize = 16;

    /// Those that go by a name may be for any subscription, and share one key.
    fn key(event: &UsageEvent) -> Option<Uuid> {
        Some(event.subscription_id.map_or(Uuid::nil(), |id| id.0))
    }

    async fn run(app: &'static App, events: &[UsageEvent]) -> Result<Vec<Verdict>> {
        record(app, &events.iter().collect::<Vec<_>>(), Mode::Authorize).await
    }
}

pub async fn report(app: &'static App, report: UsageReport) -> Result<ReportResult> {
    if report.events.len() > MAX_EVENTS {
        return Err(Error::invalid("/events", format!("must have at most {MAX_EVENTS} events")));
    }
    let (mut result, mut events, mut positions) = (ReportResult::default(), Vec::new(), Vec::new());
    for (index, event) in (0..).zip(report.events) {
        match event.0 {
            Ok(event) => {
                events.push(event);
                positions.push(index);
            }
            Err(rejected) => result.rejected.push(RejectedEvent { index, ..rejected }),
        }
    }
    let events = Arc::new(events);
    let shares = (0..Reports::QUEUES).map(|queue| Share { report: events.clone(), queue }.record(app));
    let mut verdicts = join_all(shares).await.into_iter().collect::<Result<Vec<_>>>()?;
    for (event, index) in events.iter().zip(positions) {
        match verdicts[spread(event) % Reports::QUEUES]
            .next()
            .ok_or_else(|| Error::internal("an event has no verdict"))?
        {
            Verdict::Counted => result.accepted += 1,
            Verdict::Duplicate | Verdict::Denied(_) => result.duplicates += 1,
            Verdict::Rejected(code) => {
                result.rejected.push(RejectedEvent {
                    id: Some(event.id.to_string()),
                    index,
                    code,
                    detail: Verdict::explain(code).to_owned(),
                });
            }
        }
    }
    result.rejected.sort_by_key(|rejected| rejected.index);
    Ok(result)
}

pub async fn authorize(app: &'static App, event: UsageEvent) -> Result<Authorization> {
    let named_by = match &event {
        UsageEvent { domain: Some(_), .. } => "/domain",
        UsageEvent { reference: Some(_), .. } => "/reference",
        _ => "/subscription_id",
    };
    match batch::submit::<Authorizations>(app, event).await? {
        Verdict::Counted | Verdict::Duplicate => Ok(Authorization { allowed: true, reason: None }),
        Verdict::Denied(reason) => Ok(Authorization { allowed: false, reason: Some(reason) }),
        Verdict::Rejected(code) => {
            let pointer = match code {
                RejectionCode::InvalidEvent | RejectionCode::UnknownSubscription => named_by,
                RejectionCode::UnknownMeter => "/meter",
                RejectionCode::OutsideSubscription | RejectionCode::InFuture | RejectionCode::TooOld => "/at",
                RejectionCode::TooLarge => "/quantity",
            };
            Err(Error::invalid(pointer, Verdict::explain(code)).with_code(code.as_str()))
        }
    }
}
