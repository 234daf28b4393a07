//! RADIUS: network logins, their sessions, and the routers that carry them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tariffa_domain::{network::NetworkAccess, wire_schema};

use crate::{prelude::*, usage::DayUsage};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct RadiusAttributes(pub BTreeMap<String, AttributeValue>);

wire_schema!(RadiusAttributes, {
    "type": "object",
    "description": "Reply attributes by name: each a text, a whole number or a list of texts.",
    "examples": [{ "Framed-Pool": "customers" }]
});

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "must be a text, a whole number or a list of texts")]
pub enum AttributeValue {
    Text(String),
    Number(u64),
    Several(Vec<String>),
}

impl AttributeValue {
    pub fn texts(&self) -> Vec<String> {
        match self {
            Self::Text(text) => vec![text.clone()],
            Self::Number(number) => vec![number.to_string()],
            Self::Several(texts) => texts.clone(),
        }
    }
}

#[derive(Debug, Clone, Deserialize)]
pub struct RadiusRequest(pub BTreeMap<String, PostedAttribute>);

wire_schema!(RadiusRequest, {
    "type": "object",
    "description": "A packet's attributes, as `rlm_rest` posts them.",
    "examples": [{ "User-Name": { "type": "string", "value": ["sample"] } }]
});

#[derive(Debug, Clone, Deserialize)]
pub struct PostedAttribute {
    pub value: Vec<serde_json::Value>,
}

/// The attributes that `rlm_rest` adds to its `control` and `reply` lists.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema), schema(value_type = Object))]
pub struct RadiusReply(pub serde_json::Map<String, serde_json::Value>);

requests! {
    pub struct NetworkSettings {
        /// How often routers are asked to report: 60 to 86,400. After three silent intervals a session is
        /// closed.
        pub interim_seconds: u32,
        /// With any, the suspended and the cut off are let in with these in place of their plan's.
        pub restricted_attributes: Option<RadiusAttributes>,
    }

    pub struct NewRouter {
        pub name: Name,
        /// The IP address to which Disconnect and CoA requests go.
        #[cfg_attr(feature = "openapi", schema(examples("127.0.0.1")))]
        pub address: Name,
        /// 3799 unless given.
        pub port: Option<u16>,
        pub secret: Secret,
        /// Its `NAS-IP-Address`, or else its `NAS-Identifier`, if that is not `address`.
        pub nas: Option<Name>,
        /// It changes a session's speed by CoA, and need not end it.
        pub uses_coa: Option<bool>,
    }

    #[derive(Default)]
    pub struct RouterChange {
        pub name: Option<Name>,
        #[cfg_attr(feature = "openapi", schema(examples("127.0.0.1")))]
        pub address: Option<Name>,
        pub port: Option<u16>,
        pub secret: Option<Secret>,
        pub nas: Option<Name>,
        pub uses_coa: Option<bool>,
    }
}

impl Default for NetworkSettings {
    fn default() -> Self {
        Self { interim_seconds: 600, restricted_attributes: None }
    }
}

answers! {
    pub struct Router {
        pub id: RouterId,
        pub name: String,
        pub address: String,
        pub port: i32,
        pub nas: String,
        pub uses_coa: bool,
    }

    pub struct NetworkLogin {
        /// The subscription's reference.
        pub username: Option<String>,
        pub has_password: bool,
        /// Shown only to its customer.
        pub password: Option<String>,
        pub address: Option<String>,
        /// What a login would get now.
        pub access: NetworkAccess,
        /// Why that is not `full`.
        pub reason: Option<String>,
        pub download_kbps: Option<u32>,
        pub upload_kbps: Option<u32>,
        pub online: bool,
        pub last_rejected_at: Option<Timestamp>,
        pub last_rejection: Option<String>,
        /// In GB, for those of the last 30 days that had any, earliest first.
        pub days: Vec<DayUsage>,
    }

    pub struct NetworkSession {
        pub id: NetworkSessionId,
        pub subscription_id: SubscriptionId,
        pub customer_id: CustomerId,
        pub username: String,
        /// The router, as it names itself.
        pub nas: String,
        /// Its name, if it is listed.
        pub router_name: Option<String>,
        pub address: Option<String>,
        pub started_at: Timestamp,
        pub seen_at: Timestamp,
        pub ended_at: Option<Timestamp>,
        pub end_cause: Option<String>,
        pub upload_bytes: i64,
        pub download_bytes: i64,
        /// Its router has yet to end it or change its speed.
        pub awaits_router: bool,
    }
}

list_queries! {
    pub struct NetworkSessionQuery {
        pub online: Option<bool>,
        pub subscription_id: Option<SubscriptionId>,
        pub customer_id: Option<CustomerId>,
        pub username: Option<Name>,
    }
}

endpoints! { "RADIUS"
    /// Look up a login for FreeRADIUS
    /// A 404 for an unknown user, and a 403 for one who may not connect. FreeRADIUS checks the password.
    RadiusAuthorize: Post "/radius/authorize" for RADIUS, Body<RadiusRequest> => 200 [RadiusReply];
    /// Count an accounting record
    /// The answer comes once it is durable, and is the same for a repeat or an unknown user.
    RadiusAccounting: Post "/radius/accounting" for RADIUS, Body<RadiusRequest> => 204;
    /// Note that a login had the wrong password
    RadiusRejection: Post "/radius/rejections" for RADIUS, Body<RadiusRequest> => 204;
}

endpoints! { "Network"
    /// Read the network login of one of your subscriptions
    GetNetworkLogin: Get "/subscriptions/{id}/network" for CUSTOMER, Id<SubscriptionId> => 200 [NetworkLogin];
    /// Read a subscription's network login
    StaffGetNetworkLogin: Get "/staff/subscriptions/{id}/network" for PROVISIONING,
        Id<SubscriptionId> => 200 [NetworkLogin];
    /// List network sessions
    ListNetworkSessions: Get "/staff/network-sessions" for PROVISIONING,
        Query<NetworkSessionQuery> => 200 [Page<NetworkSession>];
    /// Have a session's router end it
    /// A 409 if it has ended, or its router is not listed.
    DisconnectSession: Post "/staff/network-sessions/{id}/disconnect" for SUPPORT,
        Id<NetworkSessionId> => 204;
    /// List the routers
    ListRouters: Get "/staff/routers" for ADMIN, Query<PageQuery> => 200 [Page<Router>];
    /// List a router, so that it is told of changes to its sessions
    CreateRouter: Post "/staff/routers" for ADMIN, Body<NewRouter> => 201 [Router];
    /// Change a router
    UpdateRouter: Patch "/staff/routers/{id}" for ADMIN, Id<RouterId> Body<RouterChange> => 200 [Router];
    /// Remove a router
    DeleteRouter: Delete "/staff/routers/{id}" for ADMIN, Id<RouterId> => 204;
}
