//! Counting requests, and bounding those under way.

use std::{
    sync::atomic::{
        AtomicBool, AtomicU64,
        Ordering::{Relaxed, SeqCst},
    },
    time::Duration,
};

use actix_web::http::StatusCode;

use crate::platform::app::App;

/// API requests under way beyond which more are shed, which bounds memory.
const MAX_IN_FLIGHT: u64 = 512;

pub const BUCKET_MILLISECONDS: [u64; 8] = [5, 10, 25, 50, 100, 250, 1000, 5000];

#[derive(Default)]
pub struct Traffic {
    draining: AtomicBool,
    pub in_flight: AtomicU64,
    /// By the status's first digit.
    pub answers: [AtomicU64; 6],
    /// The last is for everything slower.
    pub durations: [AtomicU64; BUCKET_MILLISECONDS.len() + 1],
    pub microseconds: AtomicU64,
}

pub struct Admission(&'static Traffic);

impl Drop for Admission {
    fn drop(&mut self) {
        self.0.in_flight.fetch_sub(1, SeqCst);
    }
}

impl Traffic {
    pub fn of(app: &App) -> &'static Self {
        app.shared(Self::default)
    }

    /// Counts first and looks second, so that `drain` cannot miss a request that was let in.
    pub fn admit(&'static self) -> Option<Admission> {
        let (before, admission) = (self.in_flight.fetch_add(1, SeqCst), Admission(self));
        (before < MAX_IN_FLIGHT && !self.is_draining()).then_some(admission)
    }

    pub fn is_draining(&self) -> bool {
        self.draining.load(SeqCst)
    }

    /// Admits no more requests, and waits for those under way.
    pub async fn drain(&self) {
        self.draining.store(true, SeqCst);
        while self.in_flight.load(SeqCst) > 0 {
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    }

    pub fn record(&self, status: StatusCode, elapsed: Duration) {
        self.answers[usize::from(status.as_u16() / 100).min(5)].fetch_add(1, Relaxed);
        let bucket = BUCKET_MILLISECONDS.partition_point(|limit| Duration::from_millis(*limit) < elapsed);
        self.durations[bucket].fetch_add(1, Relaxed);
        self.microseconds.fetch_add(elapsed.as_micros() as u64, Relaxed);
    }
}
