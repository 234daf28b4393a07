//! Which of the stored sessions a record belongs to.

use std::cmp::Reverse;

use tariffa_domain::network::{Ending, ROUGHLY, Stretch, distance};
use time::Duration;

use crate::{
    gateways::radius::SessionRecord,
    platform::prelude::*,
    records::network::{SessionEnd, SessionRow},
};

pub enum Match {
    /// With its index.
    Session(usize),
    Repeat,
    New,
}

pub fn find(sessions: &[SessionRow], subscription: SubscriptionId, record: &SessionRecord) -> Match {
    let candidates = sessions.iter().enumerate().filter(|(_, it)| {
        it.subscription_id == subscription
            && (&it.accounting_id, &it.nas, &it.username)
                == (&record.accounting_id, &record.nas, &record.username)
    });
    if !record.is_dated && candidates.clone().any(|(_, session)| repeats(record, session)) {
        return Match::Repeat;
    }
    let near = candidates.filter_map(|(index, it)| Some((how_far(record, it)?, Reverse(it.id), index)));
    near.min().map_or(Match::New, |(_, _, index)| Match::Session(index))
}

/// The same totals at the same age, which tells nothing new.
fn repeats(record: &SessionRecord, session: &SessionRow) -> bool {
    let age = record.at.instant() - record.started_at.instant();
    let known_age = session.seen_at.instant() - session.started_at.instant();
    let is_as_old = if record.tells_start { (age - known_age).abs() <= ROUGHLY } else { record.is_stop };
    (record.upload, record.download) == (session.upload, session.download)
        && record.upload + record.download > 0
        && is_as_old
        && (!record.is_stop || session.ending == Some(SessionEnd::Stop))
}

/// The least is the best. A record without a start prefers the last session that began before it.
fn how_far(record: &SessionRecord, session: &SessionRow) -> Option<(bool, Duration)> {
    let ending = match session.ending.zip(session.ended_at) {
        Some((SessionEnd::Stop, at)) => Some(Ending::Stop(at)),
        Some((SessionEnd::Reboot, at)) => Some(Ending::Reboot(at)),
        _ => None,
    };
    if record.tells_start {
        let known = Stretch { start: session.started_at, seen: session.seen_at };
        return Some((
            false,
            distance(Stretch { start: record.started_at, seen: record.at }, known, ending)?,
        ));
    }
    let follows_its_end = ending.is_some_and(|(Ending::Stop(end) | Ending::Reboot(end))| record.at > end);
    // Within one session, totals only rise with time.
    let (total, known) = (record.upload + record.download, session.upload + session.download);
    let has_fallen = record.at > session.seen_at && total < known;
    let age = record.at.instant() - session.started_at.instant();
    let was_higher = age.is_negative() && total > known;
    (!follows_its_end && !has_fallen && !was_higher).then_some((age.is_negative(), age.abs()))
}
