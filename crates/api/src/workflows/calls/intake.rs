//! Calls that come through the API. Requests that arrive together share one commit.

use tariffa_domain::calls::MAX_SECONDS;
use tariffa_dto::{
    calls::{CallReport, CallResult, NewCall},
    usage::{MAX_EVENTS, RejectedEvent, RejectionCode},
};

use super::rating::{Call, CallVerdict, Purpose, record};
use crate::platform::{
    batch::{self, Batch},
    prelude::*,
};

struct CallReports;

impl Batch for CallReports {
    type Input = Vec<Call>;
    type Output = Vec<CallVerdict>;

    /// Small, so that batches which run side by side seldom want the same subscription.
    const CAPACITY: usize = 300;
    const AT_ONCE: usize = 3;

    fn weight(calls: &Vec<Call>) -> usize {
        calls.len()
    }

    async fn run(app: &'static App, reports: &[Vec<Call>]) -> Result<Vec<Vec<CallVerdict>>> {
        let calls: Vec<_> = reports.iter().flatten().collect();
        let mut verdicts = record(app, &calls, Purpose::Report).await?.into_iter();
        Ok(column(reports, |report| verdicts.by_ref().take(report.len()).collect()))
    }
}

fn checked(new: NewCall) -> Result<Call, RejectedEvent> {
    let detail = if new.subscription_id.is_some() == new.reference.is_some() {
        "Give exactly one of subscription_id and reference".to_owned()
    } else if new.seconds > MAX_SECONDS {
        format!("seconds: must be at most {MAX_SECONDS}")
    } else {
        return Ok(Call {
            key: Call::key_of(&new.id, new.subscription_id, new.reference.as_deref()),
            id: new.id.into(),
            subscription: new.subscription_id,
            reference: new.reference.map(String::from),
            destination: new.destination.into(),
            seconds: new.seconds,
            at: new.at,
        });
    };
    Err(RejectedEvent { id: Some(new.id.into()), index: 0, code: RejectionCode::InvalidEvent, detail })
}

pub async fn report(app: &'static App, report: CallReport) -> Result<CallResult> {
    if report.calls.len() > MAX_EVENTS {
        return Err(Error::invalid("/calls", format!("must have at most {MAX_EVENTS} calls")));
    }
    let (mut result, mut calls, mut names) = (CallResult::default(), Vec::new(), Vec::new());
    for (index, call) in (0..).zip(report.calls) {
        match call.0.and_then(checked) {
            Ok(call) => {
                names.push((index, call.id.clone()));
                calls.push(call);
            }
            Err(rejected) => result.rejected.push(RejectedEvent { index, ..rejected }),
        }
    }
    let verdicts =
        if calls.is_empty() { Vec::new() } else { batch::submit::<CallReports>(app, calls).await? };
    for (verdict, (index, id)) in verdicts.into_iter().zip(names) {
        match verdict {
            CallVerdict::Rated => result.accepted += 1,
            CallVerdict::Waiting => {
                (result.accepted, result.waiting) = (result.accepted + 1, result.waiting + 1)
            }
            CallVerdict::Duplicate | CallVerdict::StillWaiting => result.duplicates += 1,
            CallVerdict::Rejected(code) => result.rejected.push(RejectedEvent {
                id: Some(id),
                index,
                code,
                detail: code.label().to_owned(),
            }),
        }
    }
    result.rejected.sort_by_key(|rejected| rejected.index);
    Ok(result)
}
