//! Telling which session an accounting record belongs to. Routers use an id again, most of all after a reboot.

use time::Duration;

use crate::{calendar::Timestamp, wire_enum};

wire_enum!(NetworkAccess {
    Full = "full" "Full speed",
    Slowed = "slowed" "Slowed down",
    Restricted = "restricted" "Restricted",
    Refused = "refused" "Refused",
});

/// A start is worked out from a record's time and age, which are not read at the same instant.
pub const ROUGHLY: Duration = Duration::seconds(30);

/// From a session's start until it was last heard of.
#[derive(Debug, Clone, Copy)]
pub struct Stretch {
    pub start: Timestamp,
    pub seen: Timestamp,
}

#[derive(Debug, Clone, Copy)]
pub enum Ending {
    Stop(Timestamp),
    Reboot(Timestamp),
}

/// How far a record's start lies from a session's with the same router, id and user; `None` if it is
/// another's.
///
/// Two such sessions cannot overlap. So a record that overlaps one is its own, even if a clock has jumped.
pub fn distance(record: Stretch, session: Stretch, ending: Option<Ending>) -> Option<Duration> {
    let apart = record.start.instant() - session.start.instant();
    let follows_its_end = match ending {
        Some(Ending::Stop(end)) => record.start >= end && record.seen > end,
        Some(Ending::Reboot(end)) => record.start >= end,
        None => false,
    };
    let is_later = apart > ROUGHLY && record.start.instant() >= session.seen.instant() - ROUGHLY;
    let is_earlier = apart < -ROUGHLY && record.seen < session.start;
    (!follows_its_end && !is_later && !is_earlier).then(|| apart.abs())
}
