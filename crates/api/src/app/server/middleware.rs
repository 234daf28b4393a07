//! What every request passes through: its id, load shedding, CORS, the log and the metrics.

use std::time::{Duration, Instant};

use actix_web::{
    HttpMessage,
    body::BoxBody,
    dev::{ServiceRequest, ServiceResponse},
    http::{
        Method,
        header::{HeaderName, HeaderValue, X_CONTENT_TYPE_OPTIONS},
    },
    middleware::Next,
};
use futures_util::StreamExt;
use tracing::Instrument;

use super::{cors, traffic::Traffic};
use crate::platform::{http::client_address, prelude::*};

const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");

/// A proxy's id is kept, if it is plain enough to be logged as it is.
fn request_id(request: &ServiceRequest) -> String {
    let plain = |id: &&str| {
        (1..=64).contains(&id.len()) && id.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c))
    };
    let given = request.headers().get(REQUEST_ID).and_then(|id| id.to_str().ok()).filter(plain);
    given.map_or_else(|| format!("{:016x}", rand::random::<u64>()), str::to_owned)
}

pub async fn around(
    app: &'static App,
    mut request: ServiceRequest,
    next: Next<BoxBody>,
) -> actix_web::Result<ServiceResponse> {
    let (started, id, traffic) = (Instant::now(), request_id(&request), Traffic::of(app));
    let (origin, is_api) = (cors::allowed_origin(app, &request), request.path().starts_with("/api/"));
    let admitted = is_api.then(|| traffic.admit());
    let is_shed = matches!(admitted, Some(None));
    let mut response = if is_shed {
        pass_over_body(&mut request).await;
        request.into_response(Error::overloaded().into_response())
    } else if origin.is_some() && request.method() == Method::OPTIONS {
        request.into_response(cors::preflight())
    } else {
        // At the error level, so that the id is there whatever is logged.
        next.call(request).instrument(tracing::error_span!("request", id)).await?
    };
    traffic.record(response.status(), started.elapsed());
    log(app, &response, &id, started.elapsed(), is_shed);

    let headers = response.headers_mut();
    headers.insert(REQUEST_ID, HeaderValue::try_from(id)?);
    headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    cors::add_headers(app, origin, headers);
    Ok(response)
}

/// An unread body closes its connection, and opening another costs more than the refusal did.
async fn pass_over_body(request: &mut ServiceRequest) {
    let chunks = request.take_payload().take(8).take_while(|chunk| std::future::ready(chunk.is_ok()));
    drop(tokio::time::timeout(Duration::from_millis(200), chunks.count()).await);
}

/// Without the query, which may hold what staff searched for.
fn log(app: &App, response: &ServiceResponse, id: &str, elapsed: Duration, is_shed: bool) {
    let (request, status, ms) = (response.request(), response.status().as_u16(), elapsed.as_millis() as u64);
    let (method, path) = (request.method().as_str(), request.path());
    // Reads, metering and shed requests can come by the thousand a second.
    if is_shed || (status < 400 && (method == "GET" || path.starts_with("/api/v1/usage/"))) {
        tracing::debug!(id, client = %client_address(app, request), method, path, status, ms, "request");
    } else {
        tracing::info!(id, client = %client_address(app, request), method, path, status, ms, "request");
    }
}
