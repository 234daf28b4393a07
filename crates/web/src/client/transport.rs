//! HTTP: bearer tokens, idempotency keys, and turning every failure into a problem.

use std::cell::RefCell;

use gloo_net::http::{self, RequestBuilder, Response};
use js_sys::{Array, JSON, Object};
use serde::de::DeserializeOwned;
use tariffa_dto::{
    common::Problem,
    endpoint::{BASE_PATH, Method},
};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;

use super::{ApiFuture, Task, session};
use crate::browser::{random_key, save_file, url_encoded};

thread_local! {
    /// Requests whose outcome is not known, with their keys. Sending one again repeats its key.
    static UNANSWERED: RefCell<Vec<(String, String)>> = const { RefCell::new(Vec::new()) };
}

#[derive(Clone)]
pub(crate) enum Body {
    None,
    Json(String),
    File(web_sys::File),
}

#[derive(Clone)]
pub(crate) struct Call {
    method: Method,
    path: String,
    query: Vec<String>,
    creates: bool,
    pub body: Body,
    pub key: Option<String>,
}

impl Call {
    pub fn new(method: Method, path: &str, status: u16) -> Self {
        let creates = status == 201 && !path.ends_with("/sessions");
        Self { method, path: path.to_owned(), query: Vec::new(), creates, body: Body::None, key: None }
    }

    pub fn set_id(&mut self, id: &str) {
        if let Some((start, end)) = self.path.find('{').zip(self.path.find('}')) {
            self.path.replace_range(start..=end, &url_encoded(id));
        }
    }

    /// Takes the fields of a flat JSON object, leaving out the nulls.
    pub fn set_query(&mut self, json: &str) {
        let Ok(object) = JSON::parse(json).and_then(JsCast::dyn_into::<Object>) else { return };
        for entry in Object::entries(&object) {
            let entry: Array = entry.unchecked_into();
            let (name, value) = (entry.get(0).as_string(), entry.get(1));
            let text = value.as_string().or_else(|| JSON::stringify(&value).ok()?.as_string());
            if let Some((name, text)) = name.zip(text).filter(|_| !value.is_null()) {
                self.add_parameter(&name, &text);
            }
        }
    }

    pub fn add_parameter(&mut self, name: &str, value: &str) {
        self.query.push(format!("{name}={}", url_encoded(value)));
    }

    pub fn send_and_parse<T: DeserializeOwned + 'static>(self) -> ApiFuture<T> {
        let text = self.text();
        ApiFuture::new(async move { parse(&text.await?) })
    }

    fn text(self) -> ApiFuture<String> {
        ApiFuture::new(self.send_as_user())
    }

    pub fn download(self, file_name: String) -> Task {
        Task::new(async move {
            let response = web_sys::Response::from(self.authorized().await?);
            let save =
                async { save_file(&file_name, JsFuture::from(response.blob()?).await?.unchecked_ref()) };
            save.await.map_err(|_: JsValue| unreachable_server())
        })
    }

    async fn send_as_user(mut self) -> Result<String, Problem> {
        let fingerprint = self.choose_key();
        let answer = match self.authorized().await {
            Ok(response) => response.text().await.map_err(|_| unreachable_server()),
            Err(problem) => Err(problem),
        };
        if !answer.as_ref().is_err_and(outcome_unknown) {
            UNANSWERED
                .with_borrow_mut(|all| all.retain(|(request, _)| Some(request) != fingerprint.as_ref()));
        }
        answer
    }

    /// Gives a creating request its key, and returns what the key is remembered under.
    fn choose_key(&mut self) -> Option<String> {
        let body = match &self.body {
            _ if !self.creates || self.key.is_some() => return None,
            Body::File(_) => return None,
            Body::Json(json) => json,
            Body::None => "",
        };
        let fingerprint = format!("{} {body}", self.path);
        self.key = UNANSWERED.with_borrow_mut(|all| {
            if !all.iter().any(|(request, _)| *request == fingerprint) {
                all.push((fingerprint.clone(), random_key()));
            }
            all.iter().find(|(request, _)| *request == fingerprint).map(|(_, key)| key.clone())
        });
        Some(fingerprint)
    }

    async fn authorized(&self) -> Result<Response, Problem> {
        let token = session::token().await?;
        match (self.send(token.as_deref()).await, token) {
            (Err(problem), Some(refused)) if problem.status == 401 => {
                self.send(Some(&session::replace_token(&refused).await?)).await
            }
            (answer, _) => answer,
        }
    }

    pub async fn send(&self, token: Option<&str>) -> Result<Response, Problem> {
        let separator = if self.query.is_empty() { "" } else { "?" };
        let url = format!("{BASE_PATH}{}{separator}{}", self.path, self.query.join("&"));
        let mut builder = RequestBuilder::new(&url).method(match self.method {
            Method::Get => http::Method::GET,
            Method::Post => http::Method::POST,
            Method::Put => http::Method::PUT,
            Method::Patch => http::Method::PATCH,
            Method::Delete => http::Method::DELETE,
        });
        if let Some(token) = token {
            builder = builder.header("Authorization", &format!("Bearer {token}"));
        }
        if let Some(key) = &self.key {
            builder = builder.header("Idempotency-Key", key);
        }
        let request = match &self.body {
            Body::None => builder.build(),
            Body::Json(json) => builder.header("Content-Type", "application/json").body(json),
            Body::File(file) => builder.header("Content-Type", "application/octet-stream").body(file),
        };
        let response = async { request?.send().await }.await.map_err(|_| unreachable_server())?;
        if response.ok() {
            return Ok(response);
        }
        // A proxy in front of the server answers with a page of its own.
        let proxy_error =
            || problem(response.status(), "unavailable", "The server cannot answer right now. Try again.");
        Err(serde_json::from_str(&response.text().await.unwrap_or_default())
            .unwrap_or_else(|_| proxy_error()))
    }
}

pub(super) fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Problem> {
    serde_json::from_str(if text.is_empty() { "null" } else { text }).map_err(|_| {
        problem(0, "unreadable_answer", "The server's answer could not be read. Reload the page.")
    })
}

/// Whether the server may have carried the request out all the same.
pub fn outcome_unknown(problem: &Problem) -> bool {
    problem.status == 0
        || problem.status >= 500
        || (problem.status == 409 && problem.code.contains("in_progress"))
}

fn unreachable_server() -> Problem {
    problem(0, "unreachable", "The server could not be reached. Check your connection and try again.")
}

pub(super) fn problem(status: u16, code: &str, detail: &str) -> Problem {
    Problem {
        r#type: String::new(),
        title: String::new(),
        status,
        code: code.to_owned(),
        detail: detail.to_owned(),
        errors: Vec::new(),
    }
}
