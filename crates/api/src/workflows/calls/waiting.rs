//! Rating the calls that wait, or letting them go.

use tariffa_dto::calls::{DismissedCalls, RatedCalls, WaitingCallDismissal, WaitingCallRating};

use super::rating::{Call, CallVerdict, Purpose, record};
use crate::{
    platform::{jobs::JobOutcome, prelude::*, tx::wait_for_caches},
    records::{
        calls::{self, Selection, WaitingRow},
        subscriptions,
    },
};

const MAX_IDS: usize = 200;
const CALLS_AT_ONCE: i64 = 1000;

fn selection(ids: Option<Vec<WaitingCallId>>, caller: Option<String>) -> Result<Selection> {
    match &ids {
        Some(_) if caller.is_some() => Err(Error::invalid("/caller", "cannot be given with ids")),
        Some(ids) if ids.len() > MAX_IDS => {
            Err(Error::invalid("/ids", format!("must have at most {MAX_IDS} calls")))
        }
        _ => Ok(Selection { ids: ids.map(|ids| ids.to_sql()), caller }),
    }
}

async fn rate(app: &'static App, selection: &Selection, owner: Option<SubscriptionId>) -> Result<RatedCalls> {
    let (mut result, mut after) = (RatedCalls::default(), Uuid::nil());
    let purpose = if selection.ids.is_some() { Purpose::Choice } else { Purpose::Report };
    loop {
        let mut rows = calls::selected(app, selection, after, CALLS_AT_ONCE).await?;
        let Some(last) = rows.last() else { return Ok(result) };
        after = last.id.0;
        // The earlier calls get the included minutes.
        rows.sort_by_key(|row| row.at);
        let calls = column(rows, |row: WaitingRow| Call {
            key: row.key,
            id: row.call_id,
            subscription: owner.or(row.subscription_id.filter(|_| row.caller.is_none())),
            reference: row.caller,
            destination: row.destination,
            seconds: row.seconds.unsigned_abs(),
            at: Some(row.at),
        });
        for verdict in record(app, &calls.iter().collect::<Vec<_>>(), purpose).await? {
            result.rated += u32::from(verdict == CallVerdict::Rated);
            result.still_waiting +=
                u32::from(!matches!(verdict, CallVerdict::Rated | CallVerdict::Duplicate));
        }
    }
}

/// The job that follows a change of rates or of references.
pub async fn rate_all(app: &'static App) -> Result<JobOutcome> {
    wait_for_caches().await;
    rate(app, &Selection::default(), None).await.map(|_| JobOutcome::Done)
}

pub async fn rate_selected(
    app: &'static App,
    caller: &Caller,
    request: WaitingCallRating,
) -> Result<RatedCalls> {
    let selection = selection(request.ids, request.caller.map(String::from))?;
    let mut customer = None;
    if let Some(id) = request.subscription_id {
        if selection.ids.is_none() && selection.caller.is_none() {
            return Err(Error::invalid("/subscription_id", "needs ids or a caller"));
        }
        customer = match subscriptions::read(app, id, None).await {
            Err(error) if error.code() == "not_found" => {
                return Err(Error::invalid("/subscription_id", "is not known"));
            }
            found => Some(found?.row.customer_id),
        };
    }
    let result = rate(app, &selection, request.subscription_id).await?;
    if result.rated > 0 || customer.is_some() {
        let (mut tx, audit) = (
            app.begin().await?,
            Audit::new("calls.rated", format!("Rated calls that waited ({})", result.rated)),
        );
        customer.into_iter().fold(audit, Audit::customer).record(&mut tx, caller);
        tx.commit().await?;
    }
    Ok(result)
}

pub async fn dismiss(
    app: &'static App,
    caller: &Caller,
    request: WaitingCallDismissal,
) -> Result<DismissedCalls> {
    let selection = selection(request.ids, request.caller.map(String::from))?;
    if selection.ids.is_none() && selection.caller.is_none() {
        return Err(Error::invalid("/ids", "is required, or else a caller"));
    }
    let mut tx = app.begin().await?;
    let count = calls::dismiss(&mut tx, &selection).await?;
    Audit::new("calls.dismissed", format!("Dismissed calls that waited ({count}): {}", request.reason))
        .record(&mut tx, caller);
    tx.commit().await.and(Ok(DismissedCalls { count }))
}
