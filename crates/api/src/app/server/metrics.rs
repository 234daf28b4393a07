//! The figures that Prometheus reads.

use std::net::TcpListener;

use actix_web::{HttpResponse, HttpServer, web};
use prometheus_client::{encoding::text::encode, metrics::gauge::ConstGauge, registry::Registry};

use super::traffic::Traffic;
use crate::platform::prelude::*;

/// On an address of its own, so that the figures are never public by accident.
pub fn serve(app: &'static App, listener: TcpListener) -> std::io::Result<()> {
    tracing::info!(address = %listener.local_addr()?, "serving metrics");
    let application = move || actix_web::App::new().route("/metrics", web::get().to(move || answer(app)));
    actix_web::rt::spawn(HttpServer::new(application).workers(1).disable_signals().listen(listener)?.run());
    Ok(())
}

async fn answer(app: &'static App) -> HttpResponse {
    let (mut registry, mut page) = (Registry::with_prefix("tariffa"), String::new());
    Traffic::of(app).register(&mut registry);
    let is_up = add_gauges(app, &mut registry).await.is_ok();
    registry.register("database_up", "Whether PostgreSQL answered", ConstGauge::new(i64::from(is_up)));
    match encode(&mut page, &registry) {
        Ok(()) => HttpResponse::Ok()
            .content_type("application/openmetrics-text; version=1.0.0; charset=utf-8")
            .body(page),
        Err(error) => Error::internal(error).into_response(),
    }
}

async fn add_gauges(app: &App, registry: &mut Registry) -> Result<()> {
    let row = query!(
        "select (select count(*) from jobs where run_at <= now()) as waiting,
            (select count(*) from jobs where run_at is null) as dead,
            (select count(*) from payments where needs_attention) as payments,
            (select count(*) from task_failures) as failing,
            greatest(0, extract(epoch from now() - healthy_at))::bigint as idle,
            greatest(0, extract(epoch from now() - charging_healthy_at))::bigint as charging_idle
        from scheduler"
    )
    .fetch_one(app)
    .await?;
    let mut gauge =
        |name, help, value: Option<i64>| registry.register(name, help, ConstGauge::new(value.unwrap_or(0)));
    gauge("jobs_waiting", "Jobs that are ready to run", row.waiting);
    gauge("jobs_dead", "Jobs that gave up", row.dead);
    gauge("payments_needing_attention", "Payments that wait for a person", row.payments);
    gauge("scheduled_work_failing", "Records whose scheduled work failed", row.failing);
    gauge("scheduler_idle_seconds", "Seconds since the scheduler last finished a pass or a batch", row.idle);
    gauge(
        "charging_idle_seconds",
        "Seconds since automatic charges last finished a pass or a batch",
        row.charging_idle,
    );
    Ok(())
}
