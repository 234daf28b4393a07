//! What a route's handler receives.

use std::net::{IpAddr, Ipv4Addr};

use actix_web::{HttpMessage, HttpRequest, cookie::Cookie, web::Payload};
use tariffa_dto::endpoint::Endpoint;
use uuid::Uuid;

use super::input::{header, read_body};
use crate::platform::{
    app::App,
    auth::Caller,
    error::{Error, Result},
};

/// A request that has passed its endpoint's access check, with its parts parsed.
pub struct Call<E: Endpoint> {
    pub app: &'static App,
    /// Always a guest on a public endpoint; see [`Self::known_caller`].
    pub caller: Caller,
    pub id: E::Id,
    pub query: E::Query,
    pub body: E::Body,
    pub operation: Operation,
    pub request: HttpRequest,
    pub(super) upload: Option<Payload>,
}

/// Names the record that a call creates. A retry under the same idempotency key gets the same
/// id, so a crash between committing and answering cannot create the record twice.
#[derive(Clone, Copy)]
pub struct Operation {
    pub id: Uuid,
    /// An earlier try ended without an answer, and may have done the work.
    pub resumed: bool,
}

pub fn bearer(request: &HttpRequest) -> Option<&str> {
    let (scheme, token) = header(request, "authorization")?.split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then(|| token.trim())
}

/// The nearest address that is not a trusted proxy.
pub fn client_address(app: &App, request: &HttpRequest) -> IpAddr {
    let trusted = |address: &IpAddr| app.config.trusted_proxies.iter().any(|net| net.contains(address));
    let mut client = request.peer_addr().map_or(Ipv4Addr::LOCALHOST.into(), |peer| peer.ip().to_canonical());
    let headers = request.headers().get_all("x-forwarded-for").filter_map(|value| value.to_str().ok());
    let mut hops: Vec<&str> = headers.flat_map(|value| value.split(',')).collect();
    while trusted(&client)
        && let Some(Ok(hop)) = hops.pop().map(|hop| hop.trim().parse::<IpAddr>())
    {
        client = hop.to_canonical();
    }
    client
}

impl<E: Endpoint> Call<E> {
    /// The id for the record that this call creates.
    pub fn new_id<T: From<Uuid>>(&self) -> T {
        self.operation.id.into()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        header(&self.request, name)
    }

    /// On a public endpoint: whoever holds a valid token, or else a guest.
    pub async fn known_caller(&self) -> Result<Caller> {
        match Caller::identify(self.app, bearer(&self.request)).await {
            Err(error) if error.status().is_client_error() => Ok(Caller::Guest),
            other => other,
        }
    }

    pub fn set_cookie(&self, cookie: Cookie<'static>) {
        self.request.extensions_mut().insert(cookie);
    }

    /// The body of an `Upload` endpoint, as a stream.
    pub fn upload(&mut self) -> Result<Payload> {
        self.upload
            .take()
            .ok_or_else(|| Error::internal("this endpoint has no upload, or it was read already"))
    }

    pub async fn upload_bytes(&mut self, limit: usize) -> Result<Vec<u8>> {
        let upload = self.upload()?;
        read_body(&self.request, upload, limit).await
    }

    /// The client for rate limits. An IPv6 address stands for its /64, which one client usually holds whole.
    pub fn client(&self) -> String {
        match client_address(self.app, &self.request) {
            IpAddr::V4(address) => address.to_string(),
            IpAddr::V6(address) => format!("{:x}", address.to_bits() >> 64),
        }
    }
}
