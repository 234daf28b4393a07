//! Turning accounting records into usage. Each holds its session's totals, so only a rise counts.

use std::collections::{BTreeSet, HashMap};

use tariffa_dto::network::RadiusRequest;
use time::Duration;

use super::{
    access::{Grant, REFUSED, next_byte},
    matching::{Match, find},
};
use crate::{
    gateways::radius::{self, Accounting, SessionRecord},
    platform::{
        batch::{self, Batch},
        prelude::*,
        secrets::digest,
    },
    records::{
        catalog::Services,
        network::{self, SessionEnd, SessionRow},
        usage::{self, MeteredSubscription},
    },
    workflows::metering::{Holders, ResolvedEvent, Subscriptions, Tally},
};

const SILENT_INTERVALS: u32 = 3;

pub async fn account(app: &'static App, request: &RadiusRequest) -> Result<()> {
    match radius::accounting(request, app.moment().await?.now)? {
        Accounting::Session(record) => batch::submit::<SessionRecords>(app, record).await,
        Accounting::Reboot { nas, at } => network::end_before_reboot(app, &nas, at).await,
        Accounting::Other => Ok(()),
    }
}

/// A later record opens such a session again, and counts all the same.
pub async fn close_silent_sessions(app: &App) -> Result<usize> {
    let moment = app.moment().await?;
    let silence = Duration::seconds((moment.installation.network.interim_seconds * SILENT_INTERVALS).into());
    Ok(network::close_silent(app, (moment.now.instant() - silence).into()).await? as usize)
}

struct SessionRecords;

impl Batch for SessionRecords {
    type Input = SessionRecord;
    type Output = ();

    const CAPACITY: usize = 500;
    const AT_ONCE: usize = 2;
    const WORTH_ANOTHER: usize = 24;

    fn key(record: &SessionRecord) -> Option<Uuid> {
        Uuid::from_slice(&digest(&record.username)[..16]).ok()
    }

    async fn run(app: &'static App, records: &[SessionRecord]) -> Result<Vec<()>> {
        let (services, mut tx) = (Services::cached(app).await?, app.begin().await?);
        let holders = Holders::of_references(&mut tx, &column(records, |it| it.username.as_str())).await?;
        // A session stays with whoever had its name when it began.
        let owner =
            |it: &SessionRecord| holders.at(&it.username, it.started_at).or(holders.at(&it.username, it.at));
        let owned: Vec<_> = records.iter().filter_map(|record| Some((owner(record)?, record))).collect();
        let subscriptions = usage::lock_metered(&mut tx, &column(&owned, |(id, _)| id.0)).await?;
        let keys: BTreeSet<_> =
            owned.iter().map(|(id, record)| (*id, record.accounting_id.as_str())).collect();
        let stored = network::lock_sessions(&mut tx, &Vec::from_iter(keys)).await?;
        let (mut sessions, mut rises) = (stored.clone(), Vec::new());
        for (id, record) in owned {
            rises.extend(apply(&tx, &mut sessions, &subscriptions[&id], record));
        }
        let wanted = count(&mut tx, &services, &subscriptions, &rises).await?;
        give_profiles(&mut tx, &mut sessions[stored.len()..], &wanted).await?;
        for (index, session) in sessions.iter_mut().enumerate() {
            session.needs_review |= session.is_open() && session.wanted != wanted[&session.subscription_id];
            if stored.get(index) != Some(session) {
                session.save(&mut tx);
            }
        }
        tx.commit().await.and(Ok(vec![(); records.len()]))
    }
}

struct Rise {
    event_id: String,
    subscription: SubscriptionId,
    at: Timestamp,
    bytes: i64,
}

fn open(subscription: &MeteredSubscription, record: &SessionRecord) -> SessionRow {
    SessionRow {
        id: new_id(),
        subscription_id: subscription.id,
        customer_id: subscription.customer_id,
        nas: record.nas.clone(),
        accounting_id: record.accounting_id.clone(),
        username: record.username.clone(),
        started_at: record.started_at,
        seen_at: record.at,
        ended_at: None,
        ending: None,
        end_cause: None,
        address: None,
        upload: 0,
        download: 0,
        counted: 0,
        profile: String::new(),
        wanted: String::new(),
        needs_review: false,
    }
}

/// Any record opens its session, since the Start may be lost. Returns what is to be counted.
fn apply(
    moment: &Moment,
    sessions: &mut Vec<SessionRow>,
    subscription: &MeteredSubscription,
    record: &SessionRecord,
) -> Option<Rise> {
    let day = moment.installation.time_zone.date_of(record.at);
    // Its session may have been deleted, so it could be a repeat.
    if moment.installation.usage_horizon(moment.today).is_some_and(|horizon| day < horizon) {
        return None;
    }
    let index = match find(sessions, subscription.id, record) {
        Match::Session(index) => index,
        Match::Repeat => return None,
        Match::New => {
            sessions.push(open(subscription, record));
            sessions.len() - 1
        }
    };
    let session = &mut sessions[index];
    let was_presumed = matches!(session.ending, Some(SessionEnd::Silence | SessionEnd::Disconnect));
    if record.is_stop && session.ending != Some(SessionEnd::Stop) {
        session.set_end(Some((SessionEnd::Stop, record.at)));
        session.end_cause.clone_from(&record.end_cause);
    } else if was_presumed && session.ended_at < Some(record.at) {
        session.set_end(None);
        session.wanted.clone_from(&session.profile);
    }
    session.seen_at = session.seen_at.max(record.at);
    session.address = record.address.clone().or(session.address.take());
    let before = session.upload + session.download;
    (session.upload, session.download) =
        (session.upload.max(record.upload), session.download.max(record.download));
    let (total, bytes) = (session.upload + session.download, session.upload + session.download - before);
    // No login is accepted before the start, so such a record shows a clock that is wrong.
    let (day, at) = if day < subscription.starts_on { (moment.today, moment.now) } else { (day, record.at) };
    (bytes > 0 && subscription.runs_on(day)).then(|| {
        session.counted += bytes;
        Rise {
            event_id: format!("{}/{total}", session.id.0.simple()),
            subscription: subscription.id,
            at,
            bytes,
        }
    })
}

/// Returns the profile that each subscription is to have afterwards.
async fn count(
    tx: &mut Tx,
    services: &Services,
    subscriptions: &Subscriptions,
    rises: &[Rise],
) -> Result<HashMap<SubscriptionId, String>> {
    let events = column(rises, |rise| {
        let blank = ResolvedEvent::blank(tx, &subscriptions[&rise.subscription], "", Some(rise.at));
        let meter = blank.subscription.agreements.on(blank.day).data_meter();
        ResolvedEvent { id: &rise.event_id, meter, quantity: Quantity::of_bytes(rise.bytes), ..blank }
    });
    let next = column(subscriptions.values(), |subscription| next_byte(tx, subscription));
    let mut tally = Tally::load(tx, &events.iter().chain(&next).collect::<Vec<_>>()).await?;
    if !events.iter().all(|event| tally.add(tx, event)) {
        return Err(Error::invalid("", "makes the period's use too large to count"));
    }
    if !events.is_empty() {
        tally.save(tx, subscriptions).await?;
    }
    Ok(next.iter().map(|it| (it.subscription.id, Grant::of(tx, services, &tally, it).summary())).collect())
}

/// A new session has what its login was last granted, which a suspension may have overtaken.
async fn give_profiles(
    tx: &mut Tx,
    new: &mut [SessionRow],
    wanted: &HashMap<SubscriptionId, String>,
) -> Result<()> {
    if new.is_empty() {
        return Ok(());
    }
    let logins = network::logins(tx, &column(new.iter(), |session| session.subscription_id.0)).await?;
    let granted: HashMap<_, _> =
        logins.into_iter().filter_map(|it| Some((it.subscription_id, it.granted?))).collect();
    for session in new {
        let assumed = wanted.get(&session.subscription_id).filter(|profile| *profile != REFUSED);
        session.profile = granted.get(&session.subscription_id).or(assumed).cloned().unwrap_or_default();
        session.wanted.clone_from(&session.profile);
    }
    Ok(())
}
