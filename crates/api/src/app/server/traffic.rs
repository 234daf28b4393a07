//! Counting requests, and bounding those under way.

use std::{
    sync::atomic::{
        AtomicBool, AtomicU64,
        Ordering::{Relaxed, SeqCst},
    },
    time::Duration,
};

use actix_web::http::StatusCode;
use prometheus_client::{
    metrics::{counter::Counter, family::Family, gauge::ConstGauge, histogram::Histogram},
    registry::Registry,
};

use crate::platform::app::App;

/// API requests under way beyond which more are shed, which bounds memory.
const MAX_IN_FLIGHT: u64 = 512;

const BUCKET_SECONDS: [f64; 8] = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 5.0];
const STATUS_CLASSES: [&str; 4] = ["2xx", "3xx", "4xx", "5xx"];

pub struct Traffic {
    draining: AtomicBool,
    in_flight: AtomicU64,
    answers: Family<[(&'static str, &'static str); 1], Counter>,
    durations: Histogram,
}

pub struct Admission(&'static Traffic);

impl Drop for Admission {
    fn drop(&mut self) {
        self.0.in_flight.fetch_sub(1, SeqCst);
    }
}

impl Traffic {
    pub fn of(app: &App) -> &'static Self {
        app.shared(|| Self {
            draining: AtomicBool::new(false),
            in_flight: AtomicU64::new(0),
            answers: Family::default(),
            durations: Histogram::new(BUCKET_SECONDS),
        })
    }

    pub fn record(&self, status: StatusCode, elapsed: Duration) {
        let class = STATUS_CLASSES[usize::from(status.as_u16() / 100).clamp(2, 5) - 2];
        self.answers.get_or_create(&[("status", class)]).inc();
        self.durations.observe(elapsed.as_secs_f64());
    }

    pub fn register(&self, registry: &mut Registry) {
        // A class that has not occurred is shown as zero, so that rates start from there.
        for class in STATUS_CLASSES {
            self.answers.get_or_create(&[("status", class)]).inc_by(0);
        }
        registry.register("http_requests", "Requests answered, by class of status", self.answers.clone());
        registry.register(
            "http_request_duration_seconds",
            "Time to answer a request",
            self.durations.clone(),
        );
        let in_flight = ConstGauge::new(self.in_flight.load(Relaxed).cast_signed());
        registry.register("http_requests_in_flight", "API requests under way", in_flight);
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
}
