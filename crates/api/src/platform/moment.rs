//! The business time of one operation.

use std::sync::Arc;

use tariffa_domain::calendar::Timestamp;
use time::Date;

use super::{clock::real_time, installation::Installation};

/// The business time of one operation, with the settings in force. It is read once, so that an
/// operation that straddles midnight agrees with itself.
#[derive(Clone)]
pub struct Moment {
    pub now: Timestamp,
    pub today: Date,
    pub installation: Arc<Installation>,
}

impl Moment {
    pub fn now(installation: Arc<Installation>) -> Self {
        let now = installation.clock_stopped_at.unwrap_or_else(real_time);
        Self { now, today: installation.time_zone.date_of(now), installation }
    }
}
