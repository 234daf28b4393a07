//! What a load balancer or a client asks before anything else.

use actix_web::{HttpResponse, web};

use super::traffic::Traffic;
use crate::platform::prelude::*;

pub fn configure(app: &'static App, document: web::Bytes, config: &mut web::ServiceConfig) {
    let openapi = move || {
        std::future::ready(HttpResponse::Ok().content_type("application/json").body(document.clone()))
    };
    config
        .route("/healthz", web::get().to(async || "alive\n"))
        .route("/readyz", web::get().to(move || ready(app)))
        .route("/api/v1/openapi.json", web::get().to(openapi));
}

async fn ready(app: &'static App) -> HttpResponse {
    if Traffic::of(app).is_draining() {
        return HttpResponse::ServiceUnavailable().body("stopping\n");
    }
    match query!("select from installation").execute(app).await {
        Ok(_) => HttpResponse::Ok().body("ready\n"),
        Err(error) => {
            tracing::warn!(%error, "not ready");
            HttpResponse::ServiceUnavailable().body("the database does not answer\n")
        }
    }
}
