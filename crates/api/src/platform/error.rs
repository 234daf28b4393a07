//! The one error type. It decides every status; internal causes reach only logs and staff.

use std::fmt;

use actix_web::{HttpResponse, http::StatusCode};
use tariffa_dto::common::{FieldError, Problem};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, Clone)]
pub struct Error(Box<Parts>);

#[derive(Debug, Clone)]
struct Parts {
    status: StatusCode,
    code: &'static str,
    detail: String,
    fields: Vec<FieldError>,
    cause: Option<String>,
    constraint: Option<String>,
    retry_after: Option<u64>,
}

impl Error {
    pub fn new(status: StatusCode, code: &'static str, detail: impl Into<String>) -> Self {
        Self(Box::new(Parts {
            status,
            code,
            detail: detail.into(),
            fields: Vec::new(),
            cause: None,
            constraint: None,
            retry_after: None,
        }))
    }

    pub fn unreadable(detail: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "unreadable", detail)
    }

    pub fn unauthorized(code: &'static str, detail: impl Into<String>) -> Self {
        Self::new(StatusCode::UNAUTHORIZED, code, detail)
    }

    pub fn forbidden(detail: impl Into<String>) -> Self {
        Self::new(StatusCode::FORBIDDEN, "forbidden", detail)
    }

    pub fn not_found() -> Self {
        Self::new(StatusCode::NOT_FOUND, "not_found", "There is nothing at this address.")
    }

    pub fn conflict(code: &'static str, detail: impl Into<String>) -> Self {
        Self::new(StatusCode::CONFLICT, code, detail)
    }

    pub fn too_large(limit_bytes: u64) -> Self {
        let detail = match limit_bytes / 1024 {
            kilobytes @ ..1024 => format!("That is too large: the limit is {kilobytes} kB."),
            kilobytes => format!("That is too large: the limit is {} MB.", kilobytes / 1024),
        };
        Self::new(StatusCode::PAYLOAD_TOO_LARGE, "too_large", detail)
    }

    pub fn unprocessable(code: &'static str, detail: impl Into<String>) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, code, detail)
    }

    /// A 422 for the field at `pointer`. The reason follows the field's name: "must not be empty".
    pub fn invalid(pointer: &str, reason: impl fmt::Display) -> Self {
        let field = if pointer.is_empty() { "request" } else { pointer.trim_start_matches('/') };
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, "invalid", format!("{field}: {reason}"))
            .at(pointer, reason)
    }

    pub fn too_often(retry_after_seconds: u64) -> Self {
        let detail = format!("Too many attempts. Try again in {} minutes.", retry_after_seconds.div_ceil(60));
        let mut error = Self::new(StatusCode::TOO_MANY_REQUESTS, "too_many_requests", detail);
        error.0.retry_after = Some(retry_after_seconds);
        error
    }

    pub fn overloaded() -> Self {
        Self::passing("overloaded", "The server is busy. Try again in a moment.")
    }

    fn passing(code: &'static str, detail: &str) -> Self {
        let mut error = Self::new(StatusCode::SERVICE_UNAVAILABLE, code, detail);
        error.0.retry_after = Some(1);
        error
    }

    pub fn internal(cause: impl fmt::Display) -> Self {
        let detail = "Something went wrong on the server. Its log has the cause under this request's id.";
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, "internal", detail).because(cause)
    }

    /// Adds a note for one field of the request.
    pub fn at(mut self, pointer: &str, reason: impl fmt::Display) -> Self {
        self.0.fields.push(FieldError { pointer: pointer.to_owned(), detail: reason.to_string() });
        self
    }

    pub fn with_code(mut self, code: &'static str) -> Self {
        self.0.code = code;
        self
    }

    fn because(mut self, cause: impl fmt::Display) -> Self {
        self.0.cause = Some(cause.to_string());
        self
    }

    pub fn status(&self) -> StatusCode {
        self.0.status
    }

    pub fn code(&self) -> &'static str {
        self.0.code
    }

    /// What the caller may be told.
    pub fn detail(&self) -> &str {
        &self.0.detail
    }

    /// The transaction lost a race and was rolled back; running it again is safe.
    pub fn is_contention(&self) -> bool {
        self.0.code == "contention"
    }

    /// The transaction waited too long for a lock and was rolled back; running it again is safe.
    pub fn is_lock_timeout(&self) -> bool {
        self.0.code == "lock_timeout"
    }

    /// The database is out of reach or blocked, so trying other work now is pointless.
    pub fn is_outage(&self) -> bool {
        self.0.status == StatusCode::SERVICE_UNAVAILABLE && !self.is_contention()
    }

    pub fn into_response(self) -> HttpResponse {
        let Parts { status, code, detail, fields, cause, retry_after, .. } = *self.0;
        if let Some(cause) = cause.filter(|_| status.is_server_error()) {
            tracing::error!(code, cause, "request failed");
        }
        let mut response = HttpResponse::build(status);
        if let Some(seconds) = retry_after {
            response.insert_header(("retry-after", seconds));
        }
        if status == StatusCode::UNAUTHORIZED {
            response.insert_header(("www-authenticate", "Bearer"));
        }
        response.content_type("application/problem+json").json(Problem {
            r#type: "about:blank".to_owned(),
            title: status.canonical_reason().unwrap_or_default().to_owned(),
            status: status.as_u16(),
            code: code.to_owned(),
            detail,
            errors: fields,
        })
    }
}

/// The internal cause where there is one: for logs, commands and staff, not for answers.
impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.0.cause.as_ref().unwrap_or(&self.0.detail))
    }
}

impl std::error::Error for Error {}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        let unavailable =
            || Self::passing("unavailable", "The database is not answering. Try again in a moment.");
        let database = match &error {
            sqlx::Error::Database(database) => database,
            sqlx::Error::RowNotFound => return Self::not_found(),
            sqlx::Error::PoolTimedOut => return Self::overloaded().because(error),
            sqlx::Error::Io(_) | sqlx::Error::PoolClosed => return unavailable().because(error),
            _ => return Self::internal(error),
        };
        let mut mapped = match database.code().as_deref().unwrap_or_default() {
            "23505" => Self::conflict("already_exists", "That exists already."),
            "22008" => Self::invalid("", "a date is out of range"),
            "55P03" => Self::passing("lock_timeout", "Other work is in the way. Try again in a moment."),
            "40001" | "40P01" => Self::passing("contention", "Another request was in the way. Try again."),
            code if code.starts_with("08")
                || code.starts_with("57P")
                || ["25P03", "53300"].contains(&code) =>
            {
                unavailable()
            }
            _ => Self::internal(""),
        };
        mapped.0.constraint = database.constraint().map(str::to_owned);
        mapped.because(database.message())
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::internal(error)
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::internal(error)
    }
}

pub trait OnConflict<T> {
    /// Turns a breach of the named unique constraint into a 409 on a field, so that no caller
    /// needs to check before it inserts.
    fn taken(self, constraint: &str, pointer: &str) -> Result<T>;
}

impl<T, E: Into<Error>> OnConflict<T> for Result<T, E> {
    fn taken(self, constraint: &str, pointer: &str) -> Result<T> {
        self.map_err(Into::into).map_err(|error| {
            if error.0.constraint.as_deref() != Some(constraint) {
                return error;
            }
            let field = pointer.rsplit('/').next().unwrap_or_default().replace('_', " ");
            Error::conflict("taken", format!("That {field} is already in use."))
                .at(pointer, "is already in use")
        })
    }
}
