//! Calls to Stripe's API, and what their failures prove.

use std::time::{Duration, Instant};

use reqwest::{RequestBuilder, StatusCode, header::HeaderValue};
use serde::de::DeserializeOwned;

use crate::platform::{config::Config, outbound, prelude::*};

/// Later versions rename parameters that are sent here.
const API_VERSION: &str = "2026-06-24.dahlia";

/// For one try. No further try starts once this long has passed.
const TIMEOUT: Duration = Duration::from_secs(15);
pub const LONGEST_CALL: Duration = TIMEOUT.saturating_mul(2);
const RETRIES: u32 = 2;

pub struct Client {
    http: reqwest::Client,
    base_url: String,
    authorization: HeaderValue,
}

#[derive(Default, Clone)]
pub struct Form(Vec<(String, String)>);

impl Form {
    pub fn with(mut self, name: impl Into<String>, value: impl ToString) -> Self {
        self.0.push((name.into(), value.to_string()));
        self
    }
}

#[derive(Deserialize)]
pub struct List<T> {
    pub data: Vec<T>,
    pub has_more: bool,
}

/// The body of an error, and an intent's `last_payment_error`.
#[derive(Debug, Default, Deserialize)]
pub struct ApiError {
    #[serde(skip)]
    pub status: u16,
    pub r#type: Option<String>,
    pub code: Option<String>,
    pub decline_code: Option<String>,
    pub advice_code: Option<String>,
    pub param: Option<String>,
    pub message: Option<String>,
}

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// Stripe considered the request, and said no.
    #[error("Stripe refused: {}", .0.explanation())]
    Refused(Box<ApiError>),
    /// The request may or may not have taken effect.
    #[error("Stripe gave no clear answer ({0}).")]
    Unclear(String),
}

impl ApiError {
    /// Customers read it too, and Stripe's own words about a key quote part of it.
    fn explanation(&self) -> &str {
        match self.status {
            401 | 403 => "the shop's API key is wrong or lacks a permission.",
            _ => self.message.as_deref().unwrap_or("it gave no reason."),
        }
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        Self::internal(failure)
    }
}

impl Client {
    pub fn new(config: &Config) -> anyhow::Result<Option<Self>> {
        let Some(key) = &config.stripe_secret_key else { return Ok(None) };
        let mut authorization = HeaderValue::try_from(format!("Bearer {}", key.trim()))?;
        authorization.set_sensitive(true);
        let base_url = config.stripe_base_url.as_ref().map_or("https://api.stripe.com", |url| url.as_str());
        let base_url = base_url.trim_end_matches('/').to_owned();
        Ok(Some(Self { http: outbound::client(TIMEOUT).build()?, base_url, authorization }))
    }

    pub async fn get<T: DeserializeOwned>(&self, path: &str, query: &Form) -> Result<T, Failure> {
        self.call(|| self.http.get(format!("{}/v1/{path}", self.base_url)).query(&query.0)).await
    }

    /// Without a `key`, the request must be harmless to repeat.
    pub async fn post<T: DeserializeOwned>(
        &self,
        path: &str,
        form: &Form,
        key: Option<&str>,
    ) -> Result<T, Failure> {
        self.call(|| {
            let request = self.http.post(format!("{}/v1/{path}", self.base_url)).form(&form.0);
            key.into_iter().fold(request, |request, key| request.header("idempotency-key", key))
        })
        .await
    }

    async fn call<T: DeserializeOwned>(&self, request: impl Fn() -> RequestBuilder) -> Result<T, Failure> {
        let (started, mut retries) = (Instant::now(), 0);
        loop {
            let (result, again) = self.try_once(request()).await;
            let wait = Duration::from_millis(rand::random_range(250..500) << retries);
            if !again || retries == RETRIES || started.elapsed() + wait > TIMEOUT {
                let unreadable = |error| Failure::Unclear(format!("its answer cannot be read: {error}"));
                return serde_json::from_slice(&result?).map_err(unreadable);
            }
            tokio::time::sleep(wait).await;
            retries += 1;
        }
    }

    /// The body of a success, and whether another try may go better.
    async fn try_once(&self, request: RequestBuilder) -> (Result<Vec<u8>, Failure>, bool) {
        let request =
            request.header("authorization", &self.authorization).header("stripe-version", API_VERSION);
        let answer = async {
            let response = request.send().await?;
            let advice = response.headers().get("stripe-should-retry").map(|advice| advice == "true");
            anyhow::Ok((response.status(), advice, response.bytes().await?))
        };
        match answer.await {
            Err(error) => (Err(Failure::Unclear(error.root_cause().to_string())), true),
            Ok((status, _, body)) if status.is_success() => (Ok(body.into()), false),
            Ok((status, advice, body)) => {
                let passing = status.is_server_error() || matches!(status.as_u16(), 409 | 429);
                (Err(failure(status, &body)), advice.unwrap_or(passing))
            }
        }
    }
}

fn failure(status: StatusCode, body: &[u8]) -> Failure {
    #[derive(Deserialize)]
    struct Body {
        error: ApiError,
    }
    match (status.as_u16(), serde_json::from_slice(body)) {
        // A clash of keys means that an earlier request exists, and says nothing of how it went.
        (status @ 400..=404, Ok(Body { error })) if error.r#type.as_deref() != Some("idempotency_error") => {
            Failure::Refused(Box::new(ApiError { status, ..error }))
        }
        _ => Failure::Unclear(status.to_string()),
    }
}
