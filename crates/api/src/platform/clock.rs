//! Business time: the one clock, and the one time zone.

use std::str::FromStr;

use jiff::tz::TimeZone;
use tariffa_domain::{Invalid, calendar::Timestamp};
use time::{Date, Duration, OffsetDateTime, PrimitiveDateTime};

/// For leases, expiry and retries, which a sandbox's clock must not move.
pub fn real_time() -> Timestamp {
    OffsetDateTime::now_utc().into()
}

pub fn real_time_in(wait: std::time::Duration) -> Timestamp {
    (OffsetDateTime::now_utc() + wait).into()
}

#[derive(Debug, Clone)]
pub struct Zone(TimeZone);

impl Zone {
    pub fn name(&self) -> &str {
        self.0.iana_name().unwrap_or("UTC")
    }

    pub fn date_of(&self, time: Timestamp) -> Date {
        self.local(time).date()
    }

    pub fn local(&self, time: Timestamp) -> PrimitiveDateTime {
        let instant = time.instant();
        let offset = jiff::Timestamp::from_second(instant.unix_timestamp())
            .map_or(0, |instant| self.0.to_offset(instant).seconds());
        let shifted = instant.saturating_add(Duration::seconds(offset.into()));
        PrimitiveDateTime::new(shifted.date(), shifted.time())
    }

    pub fn start_of(&self, date: Date) -> Timestamp {
        self.instant_of(date.midnight())
    }

    /// A time that clocks skip moves forward; one that they repeat is taken the first time.
    pub fn instant_of(&self, local: PrimitiveDateTime) -> Timestamp {
        let as_utc = local.assume_utc();
        let shift = jiff::Timestamp::from_second(as_utc.unix_timestamp())
            .and_then(|instant| self.0.to_timestamp(TimeZone::UTC.to_datetime(instant)))
            .map_or(0, |instant| instant.as_second() - as_utc.unix_timestamp());
        as_utc.saturating_add(Duration::seconds(shift)).into()
    }
}

impl FromStr for Zone {
    type Err = Invalid;

    fn from_str(name: &str) -> Result<Self, Invalid> {
        let zone = TimeZone::get(name.trim()).ok().filter(|zone| zone.iana_name().is_some());
        zone.map(Self).ok_or_else(|| Invalid::new("must be a time zone's name, such as Europe/Rome or UTC"))
    }
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};
    use tariffa_domain::calendar::add_days;
    use time::macros::date;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 64, ..Default::default()
        })]

        #[test]
        fn days_tile_time_in_every_zone(pick: prop::sample::Index, year in 0..30i64) {
            let mut names: Vec<_> = jiff::tz::db().available().map(|name| name.to_string()).collect();
            names.retain(|name| name.contains('/'));
            // Santiago's and Havana's clocks change at midnight.
            for name in [pick.get(&names), "America/Santiago", "America/Havana"] {
                let zone: Zone = name.parse().unwrap();
                for offset in 0..366 {
                    let day = add_days(date!(2026 - 01 - 01), year * 365 + offset);
                    let start = zone.start_of(day);
                    prop_assert_eq!(zone.date_of(start), day);
                    let just_before = start.instant() - Duration::MICROSECOND;
                    prop_assert_eq!(zone.date_of(just_before.into()), add_days(day, -1));
                }
            }
        }
    }
}
