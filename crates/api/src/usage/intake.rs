//! The metering API. Requests that arrive together share one commit.

use std::{sync::Arc, vec::IntoIter};

use tariffa_dto::usage::{
    Authorization, MAX_EVENTS, RejectedEvent, RejectionCode, ReportResult, UsageEvent, UsageReport,
};

use super::{Mode, Verdict, record};
use crate::platform::{
    batch::{self, Batch},
    prelude::*,
};

/// Subscriptions are shared out between two queues, which therefore never wait for each other's locks.
struct Reports<const ODD: bool>;

fn is_odd(event: &UsageEvent) -> bool {
    event.subscription_id.is_some_and(|id| id.0.as_u128() % 2 == 1)
}

async fn submit<const ODD: bool>(
    app: &'static App,
    events: &Arc<Vec<UsageEvent>>,
) -> Result<IntoIter<Verdict>> {
    let has_any = events.iter().any(|event| is_odd(event) == ODD);
    Ok(if has_any { batch::submit::<Reports<ODD>>(app, events.clone()).await? } else { Vec::new() }
        .into_iter())
}

impl<const ODD: bool> Batch for Reports<ODD> {
    type Input = Arc<Vec<UsageEvent>>;
    type Output = Vec<Verdict>;

    const CAPACITY: usize = 2000;

    fn weight(events: &Self::Input) -> usize {
        events.len().max(1)
    }

    async fn run(app: &'static App, reports: &[Self::Input]) -> Result<Vec<Vec<Verdict>>> {
        let is_own = |event: &&UsageEvent| is_odd(event) == ODD;
        let events: Vec<_> = reports.iter().flat_map(|events| events.iter().filter(is_own)).collect();
        let mut verdicts = record(app, &events, Mode::Report).await?.into_iter();
        Ok(reports
            .iter()
            .map(|events| verdicts.by_ref().take(events.iter().filter(is_own).count()).collect())
            .collect())
    }
}

/// A queue of their own, so that a caller who waits for a yes is not stuck behind bulk reports.
struct Authorizations;

impl Batch for Authorizations {
    type Input = UsageEvent;
    type Output = Verdict;

    const CAPACITY: usize = 500;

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
    let (even, odd) = tokio::join!(submit::<false>(app, &events), submit::<true>(app, &events));
    let mut verdicts = [even?, odd?];
    for (event, index) in events.iter().zip(positions) {
        match verdicts[usize::from(is_odd(event))]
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
                RejectionCode::OutsideSubscription | RejectionCode::InFuture => "/at",
                RejectionCode::TooLarge => "/quantity",
            };
            Err(Error::invalid(pointer, Verdict::explain(code)).with_code(code.as_str()))
        }
    }
}
