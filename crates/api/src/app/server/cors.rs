//! Letting pages of the configured origins call the API. They use bearer tokens; cookies are not shared.

use actix_web::{
    HttpResponse,
    dev::ServiceRequest,
    http::header::{self, HeaderMap, HeaderValue},
};

use crate::platform::app::App;

pub fn allowed_origin(app: &App, request: &ServiceRequest) -> Option<HeaderValue> {
    let origin = request.headers().get(header::ORIGIN)?;
    app.config
        .cors_origins
        .iter()
        .any(|allowed| *origin == allowed.origin().ascii_serialization())
        .then(|| origin.clone())
}

pub fn preflight() -> HttpResponse {
    HttpResponse::NoContent()
        .insert_header((header::ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, PATCH, DELETE"))
        .insert_header((
            header::ACCESS_CONTROL_ALLOW_HEADERS,
            "authorization, content-type, idempotency-key, x-request-id",
        ))
        .insert_header((header::ACCESS_CONTROL_MAX_AGE, 3600))
        .finish()
}

pub fn add_headers(app: &App, allowed: Option<HeaderValue>, headers: &mut HeaderMap) {
    // On every answer, or a cache could hand one without permission to an origin that has it.
    if !app.config.cors_origins.is_empty() {
        headers.append(header::VARY, HeaderValue::from_static("origin"));
    }
    if let Some(origin) = allowed {
        headers.insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        let exposed = HeaderValue::from_static("content-disposition, retry-after, x-request-id");
        headers.insert(header::ACCESS_CONTROL_EXPOSE_HEADERS, exposed);
    }
}
