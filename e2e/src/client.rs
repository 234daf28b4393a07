//! Sending requests as one caller.

use std::sync::{Arc, Once, RwLock};

use futures_util::future::{BoxFuture, join_all};
use reqwest::{Method, RequestBuilder, redirect::Policy};
use serde_json::Value;

use crate::{Reply, Server, waiting::PATIENCE};

/// A node's `http://ADDRESS`, which changes when it restarts.
#[derive(Clone)]
pub(crate) struct Origin(Arc<RwLock<String>>);

impl Origin {
    pub fn new(url: String) -> Self {
        Self(Arc::new(RwLock::new(url)))
    }

    pub fn get(&self) -> String {
        self.0.read().expect("no writer panics").clone()
    }

    pub fn set(&self, url: String) {
        *self.0.write().expect("no writer panics") = url;
    }
}

/// A guest, customer, member of staff or API key. Paths are relative to `/api/v1`.
#[derive(Clone)]
pub struct Client {
    /// The customer's id; empty for other callers.
    pub id: String,
    pub token: Option<String>,
    origin: Origin,
    http: reqwest::Client,
}

impl Client {
    /// A guest of the server at `http://ADDRESS`.
    pub fn new(url: &str) -> Self {
        Self::at(Origin::new(url.into()))
    }

    pub(crate) fn at(origin: Origin) -> Self {
        static TLS: Once = Once::new();
        #[expect(deprecated, reason = "ring lacks post-quantum key exchange, which loopback can do without")]
        TLS.call_once(|| drop(rustls::crypto::ring::default_provider().install_default()));
        // No certificates: reading the system's is slow, and the tests speak plain HTTP.
        let http = reqwest::Client::builder().tls_certs_only([]).no_proxy().redirect(Policy::none());
        let http = http.timeout(PATIENCE * 2).build().expect("an HTTP client");
        Self { id: String::new(), token: None, origin, http }
    }

    pub fn with_token(&self, token: &str) -> Self {
        Self { token: Some(token.into()), ..self.clone() }
    }

    /// The same caller, talking to another node.
    pub fn on(&self, node: &Server) -> Self {
        Self { origin: node.origin.clone(), ..self.clone() }
    }

    pub fn get(&self, path: &str) -> Request {
        self.request(Method::GET, path)
    }

    pub fn post(&self, path: &str, body: Value) -> Request {
        self.request(Method::POST, path).json(&body)
    }

    /// A POST without a body.
    pub fn act(&self, path: &str) -> Request {
        self.request(Method::POST, path)
    }

    pub fn put(&self, path: &str, body: Value) -> Request {
        self.request(Method::PUT, path).json(&body)
    }

    pub fn patch(&self, path: &str, body: Value) -> Request {
        self.request(Method::PATCH, path).json(&body)
    }

    pub fn delete(&self, path: &str) -> Request {
        self.request(Method::DELETE, path)
    }

    pub fn request(&self, method: Method, path: &str) -> Request {
        self.at_root(method, &format!("/api/v1{path}"))
    }

    /// A request outside the API, such as `/healthz`.
    pub fn at_root(&self, method: Method, path: &str) -> Request {
        let label = format!("{method} {path}");
        let mut builder = self.http.request(method, self.origin.get() + path);
        if let Some(token) = &self.token {
            builder = builder.bearer_auth(token);
        }
        Request { label, builder }
    }

    /// The JSON of a GET that must answer 200.
    pub async fn read(&self, path: &str) -> Value {
        self.get(path).await.expect(200)
    }

    /// The items of every page of a list.
    pub async fn list(&self, path: &str) -> Vec<Value> {
        let mut items = Vec::new();
        let mut request = self.get(path);
        loop {
            let page = request.query("limit", "200").await.expect(200);
            items.extend_from_slice(page["items"].as_array().expect("a list has items"));
            let Some(cursor) = page["next_cursor"].as_str() else { return items };
            request = self.get(path).query("cursor", cursor);
        }
    }
}

/// Sent when awaited.
#[must_use]
pub struct Request {
    label: String,
    builder: RequestBuilder,
}

impl Request {
    pub fn header(self, name: &str, value: &str) -> Self {
        Self { builder: self.builder.header(name, value), ..self }
    }

    pub fn idempotency_key(self, key: &str) -> Self {
        self.header("Idempotency-Key", key)
    }

    pub fn query(self, name: &str, value: &str) -> Self {
        Self { builder: self.builder.query(&[(name, value)]), ..self }
    }

    pub fn json(self, body: &Value) -> Self {
        Self { builder: self.builder.json(body), ..self }
    }

    pub fn raw(self, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self { builder: self.builder.body(body.into()), ..self }.header("Content-Type", content_type)
    }

    /// For a server that may be dead.
    pub async fn try_send(self) -> reqwest::Result<Reply> {
        Reply::read(self.label, self.builder.send().await?).await
    }
}

impl IntoFuture for Request {
    type Output = Reply;
    type IntoFuture = BoxFuture<'static, Reply>;

    fn into_future(self) -> Self::IntoFuture {
        let label = self.label.clone();
        Box::pin(async move { self.try_send().await.unwrap_or_else(|error| panic!("{label}: {error:?}")) })
    }
}

/// Sends the requests at once. One must create something, and the rest get a 409 with this code.
pub async fn one_wins(requests: impl IntoIterator<Item = Request>, code: &str) -> Value {
    let replies = join_all(requests.into_iter().map(Request::into_future)).await;
    let (won, lost): (Vec<_>, Vec<_>) = replies.iter().partition(|reply| reply.status == 201);
    assert!(won.len() == 1 && !lost.is_empty(), "expected one winner of {replies:#?}");
    for reply in lost {
        reply.expect_problem(409, code);
    }
    won[0].json.clone()
}
