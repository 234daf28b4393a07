//! Counting requests, bounding those under way, and showing the figures to Prometheus.

use std::{
    fmt::Write,
    sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
    time::Duration,
};

use actix_web::{HttpResponse, HttpServer, http::StatusCode, web};
use anyhow::Context;

use crate::platform::{app::App, db::sql, error::Result};

/// API requests under way beyond which more are shed, which bounds memory.
const MAX_IN_FLIGHT: u64 = 512;

const BUCKET_MILLISECONDS: [u64; 8] = [5, 10, 25, 50, 100, 250, 1000, 5000];

/// Name, help text and query.
const GAUGES: [(&str, &str, &str); 5] = [
    ("jobs_waiting", "Jobs that are ready to run.", "select count(*) from jobs where run_at <= now()"),
    ("jobs_dead", "Jobs that gave up.", "select count(*) from jobs where run_at is null"),
    (
        "payments_needing_attention",
        "Payments that wait for a person.",
        "select count(*) from payments where needs_attention",
    ),
    ("scheduled_work_failing", "Records whose scheduled work failed.", "select count(*) from setbacks"),
    (
        "scheduler_idle_seconds",
        "Seconds since the scheduler last worked.",
        "select greatest(0, extract(epoch from now() - case when held_until > now() then now() else healthy_at end))::bigint from scheduler",
    ),
];

#[derive(Default)]
pub struct Traffic {
    in_flight: AtomicU64,
    draining: AtomicBool,
    /// By the status's first digit.
    answers: [AtomicU64; 6],
    /// The last is for everything slower.
    durations: [AtomicU64; BUCKET_MILLISECONDS.len() + 1],
    microseconds: AtomicU64,
}

pub struct Admission(&'static Traffic);

impl Drop for Admission {
    fn drop(&mut self) {
        self.0.in_flight.fetch_sub(1, Relaxed);
    }
}

impl Traffic {
    pub fn of(app: &App) -> &'static Self {
        app.shared(Self::default)
    }

    pub fn admit(&'static self) -> Option<Admission> {
        let (before, admission) = (self.in_flight.fetch_add(1, Relaxed), Admission(self));
        (before < MAX_IN_FLIGHT && !self.is_draining()).then_some(admission)
    }

    pub fn is_draining(&self) -> bool {
        self.draining.load(Relaxed)
    }

    /// Admits no more requests, and waits for those under way.
    pub async fn drain(&self) {
        self.draining.store(true, Relaxed);
        while self.in_flight.load(Relaxed) > 0 {
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    }

    pub fn record(&self, status: StatusCode, elapsed: Duration) {
        self.answers[usize::from(status.as_u16() / 100).min(5)].fetch_add(1, Relaxed);
        let bucket = BUCKET_MILLISECONDS.partition_point(|limit| Duration::from_millis(*limit) < elapsed);
        self.durations[bucket].fetch_add(1, Relaxed);
        self.microseconds.fetch_add(elapsed.as_micros() as u64, Relaxed);
    }

    fn write(&self, out: &mut String) -> std::fmt::Result {
        heading(out, "http_requests_total", "counter", "Requests answered, by class of status.")?;
        for class in 2..=5 {
            writeln!(
                out,
                "tariffa_http_requests_total{{status=\"{class}xx\"}} {}",
                self.answers[class].load(Relaxed)
            )?;
        }
        heading(out, "http_request_duration_seconds", "histogram", "Time to answer a request.")?;
        let limits = BUCKET_MILLISECONDS.map(|limit| Duration::from_millis(limit).as_secs_f64().to_string());
        let mut count = 0;
        for (limit, bucket) in limits.iter().map(String::as_str).chain(["+Inf"]).zip(&self.durations) {
            count += bucket.load(Relaxed);
            writeln!(out, "tariffa_http_request_duration_seconds_bucket{{le=\"{limit}\"}} {count}")?;
        }
        let seconds = Duration::from_micros(self.microseconds.load(Relaxed)).as_secs_f64();
        writeln!(out, "tariffa_http_request_duration_seconds_sum {seconds}")?;
        writeln!(out, "tariffa_http_request_duration_seconds_count {count}")?;
        gauge(out, "http_requests_in_flight", "API requests under way.", self.in_flight.load(Relaxed) as i64)
    }
}

fn heading(out: &mut String, name: &str, kind: &str, help: &str) -> std::fmt::Result {
    writeln!(out, "# HELP tariffa_{name} {help}\n# TYPE tariffa_{name} {kind}")
}

fn gauge(out: &mut String, name: &str, help: &str, value: i64) -> std::fmt::Result {
    heading(out, name, "gauge", help)?;
    writeln!(out, "tariffa_{name} {value}")
}

async fn page(app: &App) -> Result<String> {
    let (mut out, failed) = (String::new(), crate::platform::error::Error::internal);
    Traffic::of(app).write(&mut out).map_err(failed)?;
    for (name, help, query) in GAUGES {
        gauge(&mut out, name, help, sql(query).value(app).await?).map_err(failed)?;
    }
    Ok(out)
}

/// On an address of its own, so that the figures are never public by accident.
pub fn listen(app: &'static App) -> anyhow::Result<()> {
    let Some(address) = app.config.metrics_listen else { return Ok(()) };
    let answer = move || async move {
        match page(app).await {
            Ok(text) => HttpResponse::Ok().content_type("text/plain; version=0.0.4").body(text),
            Err(error) => error.into_response(),
        }
    };
    let server = HttpServer::new(move || actix_web::App::new().route("/metrics", web::get().to(answer)))
        .workers(1)
        .disable_signals()
        .bind(address)
        .with_context(|| {
            format!("cannot listen on {address}: choose another address with --metrics-listen")
        })?;
    server.addrs().iter().for_each(|address| tracing::info!(%address, "serving metrics"));
    actix_web::rt::spawn(server.run());
    Ok(())
}
