//! The figures that Prometheus reads.

use std::{fmt::Display, net::TcpListener, sync::atomic::Ordering::Relaxed, time::Duration};

use actix_web::{HttpResponse, HttpServer, web};

use super::traffic::{BUCKET_MILLISECONDS, Traffic};
use crate::platform::{app::App, db::sql, error::Result};

/// Name, help text and query.
const GAUGES: [(&str, &str, &str); 6] = [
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
        "Seconds since the scheduler last finished a pass or a batch.",
        "select greatest(0, extract(epoch from now() - healthy_at))::bigint from scheduler",
    ),
    (
        "charging_idle_seconds",
        "Seconds since automatic charges last finished a pass or a batch.",
        "select greatest(0, extract(epoch from now() - charging_healthy_at))::bigint from scheduler",
    ),
];

/// On an address of its own, so that the figures are never public by accident.
pub fn serve(app: &'static App, listener: TcpListener) -> std::io::Result<()> {
    tracing::info!(address = %listener.local_addr()?, "serving metrics");
    let answer = move || async move {
        let mut page = Exposition::default();
        page.add_traffic(Traffic::of(app));
        let database_up = page.add_gauges(app).await.is_ok();
        page.gauge("database_up", "Whether PostgreSQL answered.", u8::from(database_up));
        HttpResponse::Ok().content_type("text/plain; version=0.0.4").body(page.0)
    };
    let server = HttpServer::new(move || actix_web::App::new().route("/metrics", web::get().to(answer)));
    actix_web::rt::spawn(server.workers(1).disable_signals().listen(listener)?.run());
    Ok(())
}

/// Prometheus's text format.
#[derive(Default)]
struct Exposition(String);

impl Exposition {
    fn add_traffic(&mut self, traffic: &Traffic) {
        self.heading("http_requests_total", "counter", "Requests answered, by class of status.");
        for (class, count) in traffic.answers.iter().enumerate().skip(2) {
            self.sample(&format!("http_requests_total{{status=\"{class}xx\"}}"), count.load(Relaxed));
        }
        self.heading("http_request_duration_seconds", "histogram", "Time to answer a request.");
        let limits = BUCKET_MILLISECONDS.map(|limit| Duration::from_millis(limit).as_secs_f64().to_string());
        let mut count = 0;
        for (limit, bucket) in limits.iter().map(String::as_str).chain(["+Inf"]).zip(&traffic.durations) {
            count += bucket.load(Relaxed);
            self.sample(&format!("http_request_duration_seconds_bucket{{le=\"{limit}\"}}"), count);
        }
        let total = Duration::from_micros(traffic.microseconds.load(Relaxed));
        self.sample("http_request_duration_seconds_sum", total.as_secs_f64());
        self.sample("http_request_duration_seconds_count", count);
        self.gauge("http_requests_in_flight", "API requests under way.", traffic.in_flight.load(Relaxed));
    }

    async fn add_gauges(&mut self, app: &App) -> Result<()> {
        for (name, help, query) in GAUGES {
            let value: i64 = sql(query).value(app).await?;
            self.gauge(name, help, value);
        }
        Ok(())
    }

    fn gauge(&mut self, name: &str, help: &str, value: impl Display) {
        self.heading(name, "gauge", help);
        self.sample(name, value);
    }

    fn heading(&mut self, name: &str, kind: &str, help: &str) {
        self.0 += &format!("# HELP tariffa_{name} {help}\n# TYPE tariffa_{name} {kind}\n");
    }

    fn sample(&mut self, name: &str, value: impl Display) {
        self.0 += &format!("tariffa_{name} {value}\n");
    }
}
