//! A request that can be sent only once it has every part that its endpoint declares.

use std::{fmt::Display, marker::PhantomData};

use serde::{Serialize, de::DeserializeOwned};
use tariffa_dto::endpoint::{Endpoint, Upload};

use super::{ApiFuture, Call, Task, transport::Body};

/// `I`, `Q` and `B` are the id, query and body that have been given so far.
#[must_use]
pub struct Request<E, I = (), Q = (), B = ()> {
    pub(crate) call: Call,
    parts: PhantomData<(E, I, Q, B)>,
}

pub fn api<E: Endpoint>(_endpoint: E) -> Request<E> {
    // Constants, so that the endpoint's documentation stays out of the bundle.
    let call = Call::new(const { E::ROUTE.method }, const { E::ROUTE.path }, const { E::ROUTE.status });
    Request { call, parts: PhantomData }
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("requests hold no maps, so they always serialise")
}

impl<E: Endpoint, I, Q, B> Request<E, I, Q, B> {
    pub fn id(mut self, id: E::Id) -> Request<E, E::Id, Q, B>
    where
        E::Id: Display,
    {
        self.call.set_id(&id.to_string());
        Request { call: self.call, parts: PhantomData }
    }

    pub fn query(mut self, query: &E::Query) -> Request<E, I, E::Query, B>
    where
        E::Query: Serialize,
    {
        self.call.set_query(&json(query));
        Request { call: self.call, parts: PhantomData }
    }

    pub fn body(mut self, body: &E::Body) -> Request<E, I, Q, E::Body>
    where
        E::Body: Serialize,
    {
        self.call.body = Body::Json(json(body));
        Request { call: self.call, parts: PhantomData }
    }

    pub fn upload(mut self, file: web_sys::File) -> Request<E, I, Q, Upload> {
        self.call.body = Body::File(file);
        Request { call: self.call, parts: PhantomData }
    }

    /// An `Idempotency-Key` that outlives the page. Without one, a request that creates something
    /// gets a key that lasts until the server has answered it.
    pub fn idempotency_key(mut self, key: &str) -> Self {
        self.call.key = Some(key.to_owned());
        self
    }
}

impl<E: Endpoint<Id = I, Query = Q, Body = B>, I, Q, B> Request<E, I, Q, B> {
    pub fn send(self) -> ApiFuture<E::Answer>
    where
        E::Answer: DeserializeOwned,
    {
        self.call.send_and_parse()
    }

    /// Saves the answer as a file.
    pub fn download(self, file_name: impl Into<String>) -> Task {
        self.call.download(file_name.into())
    }
}
