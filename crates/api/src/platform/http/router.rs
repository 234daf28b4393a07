//! Registers each endpoint once, for routing, guarding and the OpenAPI document.

use std::collections::BTreeMap;

use actix_web::{
    HttpMessage, HttpRequest, HttpResponse,
    cookie::Cookie,
    http::StatusCode,
    web::{self, Payload, ServiceConfig},
};
use futures_util::future::LocalBoxFuture;
use serde::de::DeserializeOwned;
use tariffa_dto::endpoint::{Access, BASE_PATH, Endpoint, Method, Upload};
use utoipa::ToSchema;

use super::{
    call::{Call, Operation, bearer},
    idempotency::{Claim, Key},
    input::{self, MAX_JSON_BYTES},
    openapi::{self, Declaration, Shape, Shapes, Webhook},
    reply::{Content, Reply},
};
use crate::platform::{
    app::App,
    auth::Caller,
    db::new_id,
    error::{Error, Result},
};

/// A request before its endpoint's types are known, so that the code around handlers exists once.
struct Untyped {
    app: &'static App,
    caller: Caller,
    request: HttpRequest,
    body: Vec<u8>,
    upload: Option<Payload>,
    operation: Operation,
}

type Handler = Box<dyn Fn(Untyped) -> Result<LocalBoxFuture<'static, Result<Content>>> + Send + Sync>;

struct Entry {
    declared: Declaration,
    handler: Handler,
}

#[derive(Default)]
pub struct Api {
    entries: Vec<Entry>,
    webhooks: Vec<Webhook>,
}

impl Api {
    pub fn route<E, R, F>(&mut self, handler: impl Fn(Call<E>) -> F + Send + Sync + 'static) -> &mut Self
    where
        E: Endpoint<Id: Input, Query: Input, Body: Input, Answer: ToSchema>,
        F: Future<Output = Result<R>> + 'static,
        R: Reply<E::Answer>,
    {
        self.entries.push(Entry {
            declared: Declaration {
                route: E::ROUTE,
                shapes: Shapes {
                    id: Shape::of::<E::Id>,
                    query: Shape::of::<E::Query>,
                    body: Shape::of::<E::Body>,
                    answer: Shape::of::<E::Answer>,
                },
                takes_upload: input::is::<E::Body, Upload>(),
            },
            handler: Box::new(move |Untyped { app, caller, request, body, upload, operation }| {
                let (id, query, body) =
                    (input::path_id(&request)?, input::query(&request)?, input::json(&body)?);
                let answer = handler(Call { app, caller, id, query, body, operation, request, upload });
                Ok(Box::pin(async move { answer.await?.into_content() }))
            }),
        });
        self
    }

    pub fn webhook(&mut self, webhook: Webhook) {
        self.webhooks.push(webhook);
    }

    pub fn document(&self) -> serde_json::Value {
        openapi::document(self.entries.iter().map(|entry| &entry.declared), &self.webhooks)
    }

    pub fn mount(&'static self, app: &'static App, sandbox: bool, config: &mut ServiceConfig) {
        // Fixed paths come first, so that `/overage-bills/approve` is not taken for an id.
        let mut paths = BTreeMap::<_, Vec<&Entry>>::new();
        for entry in
            self.entries.iter().filter(|entry| sandbox || !entry.declared.route.path.starts_with("/sandbox"))
        {
            let path = entry.declared.route.path;
            paths.entry((path.contains('{'), path.starts_with("/staff"), path)).or_default().push(entry);
        }
        for ((.., path), entries) in paths {
            let entries: &'static [&Entry] = entries.leak();
            let serve = move |request, payload| dispatch(app, entries, request, payload);
            config.service(web::resource(format!("{BASE_PATH}{path}")).to(serve));
        }
        config.service(web::resource("/api/{rest:.*}").to(async || Error::not_found().into_response()));
    }
}

pub trait Input: DeserializeOwned + ToSchema + 'static {}

impl<T: DeserializeOwned + ToSchema + 'static> Input for T {}

async fn dispatch(
    app: &'static App,
    entries: &'static [&'static Entry],
    request: HttpRequest,
    payload: Payload,
) -> HttpResponse {
    let Some(entry) =
        entries.iter().find(|entry| entry.declared.route.method.as_str() == request.method().as_str())
    else {
        return wrong_method(entries);
    };
    let work = entry.answer(app, request.clone(), payload);
    let result = if entry.declared.route.method == Method::Get {
        work.await
    } else {
        // Its own task, so that a client that hangs up cannot stop a payment half-way.
        let work = tracing::Instrument::in_current_span(work);
        actix_web::rt::spawn(work).await.unwrap_or_else(|error| Err(Error::internal(error)))
    };
    let mut response = match result {
        Ok(content) => {
            let status = StatusCode::from_u16(entry.declared.route.status).unwrap_or(StatusCode::OK);
            content.into_response(&mut HttpResponse::build(status))
        }
        Err(error) => error.into_response(),
    };
    if let Some(cookie) = request.extensions_mut().remove::<Cookie>()
        && let Err(error) = response.add_cookie(&cookie)
    {
        return Error::internal(error).into_response();
    }
    response
}

fn wrong_method(entries: &[&Entry]) -> HttpResponse {
    let allowed =
        entries.iter().map(|entry| entry.declared.route.method.as_str()).collect::<Vec<_>>().join(", ");
    let detail = format!("This address takes only {allowed}.");
    let mut response =
        Error::new(StatusCode::METHOD_NOT_ALLOWED, "method_not_allowed", detail).into_response();
    if let Ok(allowed) = allowed.parse() {
        response.headers_mut().insert(actix_web::http::header::ALLOW, allowed);
    }
    response
}

impl Entry {
    async fn answer(&self, app: &'static App, request: HttpRequest, payload: Payload) -> Result<Content> {
        let caller = match self.declared.route.access {
            Access::Anyone => Caller::Guest,
            _ => Caller::identify(app, bearer(&request)).await?,
        };
        caller.check(self.declared.route.access)?;
        let (body, upload) = match self.declared.route.method {
            Method::Get | Method::Delete => (Vec::new(), None),
            _ if self.declared.takes_upload => (Vec::new(), Some(payload)),
            _ => (input::read_body(&request, payload, MAX_JSON_BYTES).await?, None),
        };
        let key = if self.declared.takes_idempotency_key() {
            Key::of(app, &request, &caller, &body).await?
        } else {
            None
        };
        let operation = match &key {
            None => Operation { id: new_id(), resumed: false },
            Some(key) => match key.claim(app).await? {
                Claim::Run(operation) => operation,
                Claim::Replay(content) => return Ok(content),
            },
        };
        let result =
            async { (self.handler)(Untyped { app, caller, request, body, upload, operation })?.await }.await;
        if let Some(key) = key
            && let Err(error) = key.finish(app, operation, &result).await
        {
            // The work is done, so its answer still goes out; a retry resumes by operation id.
            tracing::error!(%error, "an idempotency key could not be closed");
        }
        result
    }
}
