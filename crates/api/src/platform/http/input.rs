//! Reading a request's parts, with errors that name the field at fault.

use std::{any::TypeId, time::Duration};

use actix_web::{HttpRequest, web::Payload};
use futures_util::StreamExt;
use serde::de::{DeserializeOwned, IgnoredAny, IntoDeserializer, value};
use serde_path_to_error::Segment;
use tariffa_dto::endpoint::Upload;

use crate::platform::error::{Error, Result};

pub const MAX_JSON_BYTES: usize = 1024 * 1024;
const BODY_TIMEOUT: Duration = Duration::from_secs(30);

pub fn is<T: 'static, U: 'static>() -> bool {
    TypeId::of::<T>() == TypeId::of::<U>()
}

fn nothing<T: DeserializeOwned>() -> Result<T> {
    Ok(serde_json::from_str("null")?)
}

pub async fn read_body(request: &HttpRequest, mut payload: Payload, limit: usize) -> Result<Vec<u8>> {
    let declared = header(request, "content-length").and_then(|length| length.parse().ok()).unwrap_or(0usize);
    if declared > limit {
        // A client that is still sending would see a reset connection instead of the answer.
        let drain = payload.take_while(|chunk| std::future::ready(chunk.is_ok())).count();
        actix_web::rt::spawn(tokio::time::timeout(Duration::from_secs(2), drain));
        return Err(Error::too_large(limit as u64));
    }
    let read = async {
        let mut body = Vec::new();
        while let Some(chunk) = payload.next().await {
            let chunk =
                chunk.map_err(|error| Error::unreadable(format!("The body cannot be read: {error}.")))?;
            if body.len() + chunk.len() > limit {
                return Err(Error::too_large(limit as u64));
            }
            body.extend_from_slice(&chunk);
        }
        Ok(body)
    };
    let late = |_| Err(Error::unreadable("The body did not arrive within 30 seconds."));
    tokio::time::timeout(BODY_TIMEOUT, read).await.unwrap_or_else(late)
}

/// An id that cannot be read names nothing, so it is a 404 like any other unknown id.
pub fn path_id<T: DeserializeOwned + 'static>(request: &HttpRequest) -> Result<T> {
    match request.match_info().iter().next() {
        Some((_, id)) => T::deserialize(id.into_deserializer()).map_err(|_: value::Error| Error::not_found()),
        None => nothing(),
    }
}

pub fn query<T: DeserializeOwned + 'static>(request: &HttpRequest) -> Result<T> {
    if is::<T, ()>() {
        return nothing();
    }
    // An empty value, as a blank form field sends it, is no filter.
    let given: Vec<_> = request.query_string().split('&').filter(|pair| !pair.ends_with('=')).collect();
    let text = given.join("&");
    let reader = serde_urlencoded::Deserializer::new(url::form_urlencoded::parse(text.as_bytes()));
    serde_path_to_error::deserialize(reader)
        .map_err(|error| field_error(error.path(), &error.inner().to_string()))
}

pub fn json<T: DeserializeOwned + 'static>(body: &[u8]) -> Result<T> {
    if is::<T, Upload>() {
        return nothing();
    }
    let text = json_text(body)?;
    if is::<T, ()>() {
        check_syntax(text)?;
        let fields: serde_json::Map<_, _> =
            serde_json::from_str(text).map_err(|error| Error::invalid("", error))?;
        return match fields.keys().next() {
            Some(field) => Err(Error::invalid(&format!("/{}", escape(field)), "is not a known field")),
            None => nothing(),
        };
    }
    // Tracking the path costs time, so only a body that has failed is read that way.
    serde_json::from_str(text).or_else(|_| {
        check_syntax(text)?;
        serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_str(text))
            .map_err(|error| field_error(error.path(), &error.inner().to_string()))
    })
}

fn json_text(body: &[u8]) -> Result<&str> {
    let text = std::str::from_utf8(body).map_err(|_| Error::unreadable("The body is not UTF-8."))?;
    match text.trim_start_matches('\u{feff}').trim() {
        "" => Ok("{}"),
        object if object.starts_with('{') => Ok(object),
        other => check_syntax(other).and(Err(Error::invalid("", "must be a JSON object"))),
    }
}

fn check_syntax(text: &str) -> Result<()> {
    serde_json::from_str::<IgnoredAny>(text)
        .map(drop)
        .map_err(|error| Error::unreadable(format!("The body is not valid JSON: {error}.")))
}

fn escape(key: &str) -> String {
    key.chars().take(100).collect::<String>().replace('~', "~0").replace('/', "~1")
}

fn field_error(path: &serde_path_to_error::Path, message: &str) -> Error {
    let mut pointer: String = path
        .iter()
        .map(|segment| match segment {
            Segment::Seq { index } => format!("/{index}"),
            Segment::Map { key } | Segment::Enum { variant: key } => format!("/{}", escape(key)),
            Segment::Unknown => String::new(),
        })
        .collect();
    let message = message.rsplit_once(" at line ").map_or(message, |(message, _)| message);
    if let Some(field) = message.strip_prefix("missing field `") {
        pointer = format!("{pointer}/{}", field.trim_end_matches('`'));
        return Error::invalid(&pointer, "is required");
    }
    if message.starts_with("unknown field") {
        return Error::invalid(&pointer, "is not a known field");
    }
    Error::invalid(&pointer, message.chars().take(300).collect::<String>())
}

pub fn header<'a>(request: &'a HttpRequest, name: &str) -> Option<&'a str> {
    request.headers().get(name)?.to_str().ok()
}
