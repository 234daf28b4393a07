//! An HTTP server on loopback that stands in for whoever receives webhooks.

use std::{
    collections::HashMap,
    net::TcpListener,
    sync::{Mutex, MutexGuard},
    thread,
};

use actix_web::{App, HttpRequest, HttpResponse, HttpServer, http::StatusCode, rt::System, web};
use serde_json::Value;
use tokio::sync::oneshot;

use crate::eventually;

#[derive(Debug, Clone)]
pub struct Received {
    pub path: String,
    /// By lower-case name.
    pub headers: HashMap<String, String>,
    pub body: String,
    /// Null when the body is not JSON.
    pub json: Value,
    /// The status that it was given.
    pub answered: u16,
}

struct State {
    status: StatusCode,
    retry_after: Option<String>,
    requests: Vec<Received>,
}

/// Records every request, and answers 200 until told otherwise. A redirect points at `/redirected`.
pub struct Receiver {
    /// `http://127.0.0.1:PORT`
    pub url: String,
    state: web::Data<Mutex<State>>,
    _running: oneshot::Sender<()>,
}

impl Receiver {
    pub fn start() -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").expect("a free port");
        let url = format!("http://{}", socket.local_addr().expect("its address"));
        let state = web::Data::new(Mutex::new(State {
            status: StatusCode::OK,
            retry_after: None,
            requests: Vec::new(),
        }));
        let (running, dropped) = oneshot::channel::<()>();
        let shared = state.clone();
        let app = move || App::new().app_data(shared.clone()).default_service(web::to(record));
        thread::spawn(move || {
            let server = HttpServer::new(app).workers(1).shutdown_timeout(0);
            let server = server.shutdown_signal(async { drop(dropped.await) }).listen(socket)?;
            System::new().block_on(async { server.run().await })
        });
        Self { url, state, _running: running }
    }

    pub fn answer_with(&self, status: u16) {
        locked(&self.state).status = StatusCode::from_u16(status).expect("an HTTP status");
    }

    /// Adds a `Retry-After` to every answer.
    pub fn ask_to_wait(&self, retry_after: &str) {
        locked(&self.state).retry_after = Some(retry_after.into());
    }

    /// All requests so far, oldest first.
    pub fn requests(&self) -> Vec<Received> {
        locked(&self.state).requests.clone()
    }

    /// Waits for at least `count` requests, and gives them all.
    pub async fn wait_for(&self, count: usize) -> Vec<Received> {
        let enough = async || Some(self.requests()).filter(|requests| requests.len() >= count);
        eventually(&format!("{count} requests are received"), enough).await
    }
}

fn locked(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().expect("no holder panics")
}

async fn record(request: HttpRequest, body: String, state: web::Data<Mutex<State>>) -> HttpResponse {
    let headers = request.headers().iter();
    let headers = headers.map(|(name, value)| (name.to_string(), value.to_str().unwrap_or_default().into()));
    let mut state = locked(&state);
    let status = state.status;
    state.requests.push(Received {
        path: request.uri().to_string(),
        headers: headers.collect(),
        json: serde_json::from_str(&body).unwrap_or_default(),
        body,
        answered: status.as_u16(),
    });
    let mut answer = HttpResponse::build(status);
    if let Some(wait) = &state.retry_after {
        answer.insert_header(("Retry-After", wait.as_str()));
    }
    answer.insert_header(("Location", "/redirected")).finish()
}
