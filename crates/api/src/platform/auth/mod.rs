//! Who is calling, and whether they may.

mod customer_sessions;
mod hs256;
pub mod passwords;
pub mod throttle;
pub mod tokens;

pub use hs256::TOKEN_CRYPTO;
use std::{collections::HashMap, sync::Arc};

use sqlx::query_as;
use tariffa_domain::{
    ToSql,
    ids::{ApiKeyId, CustomerId, SessionId, StaffId},
    kinds::Role,
};
use tariffa_dto::endpoint::{Access, Scope};
use uuid::Uuid;

use self::tokens::Audience;
use super::{
    app::App,
    error::{Error, Result},
    secrets::digest,
};

pub const API_KEY_PREFIX: &str = "tk_";

#[derive(Clone)]
pub enum Caller {
    Guest,
    Customer {
        id: CustomerId,
        session: SessionId,
    },
    Staff(Staff),
    Key(Arc<Key>),
    /// Someone at the server's command line.
    Command,
}

#[derive(Clone)]
pub struct Staff {
    pub id: StaffId,
    pub session: SessionId,
    pub username: String,
    pub email: Option<String>,
    pub roles: Vec<Role>,
}

pub struct Key {
    pub id: ApiKeyId,
    pub name: String,
    scopes: Vec<Scope>,
    key_hash: String,
}

fn not_logged_in() -> Error {
    Error::unauthorized("not_logged_in", "Log in, and send the access token as `Authorization: Bearer`.")
}

impl Caller {
    /// Looks the session up on every request, so that a disabled account or lost role stops at once.
    pub async fn identify(app: &'static App, token: Option<&str>) -> Result<Self> {
        let token = token.ok_or_else(not_logged_in)?;
        if token.starts_with(API_KEY_PREFIX) {
            return find_key(app, token).await;
        }
        let claims = tokens::read(&*app.installation().await?, token)?;
        let caller = match claims.aud {
            Audience::Customer => customer_sessions::holder(app, claims.sid)
                .await?
                .map(|id| Self::Customer { id, session: claims.sid }),
            Audience::Staff => query_as!(
                Staff,
                "select m.id, s.id as session, m.username, m.email, m.roles
                from sessions s join staff m on m.id = s.staff_id where s.id = $1 and not m.disabled",
                claims.sid.to_sql()
            )
            .fetch_optional(app)
            .await?
            .map(Self::Staff),
        };
        caller.ok_or_else(|| Error::unauthorized("session_ended", "The session has ended. Log in again."))
    }

    pub fn check(&self, access: Access) -> Result<()> {
        let admitted = match (self, access) {
            (_, Access::Anyone) | (Self::Customer { .. }, Access::Customer) => true,
            (Self::Staff(staff), _) => access.admits_staff(&staff.roles),
            (Self::Key(key), Access::Operator { scope: Some(scope), .. }) => key.scopes.contains(&scope),
            _ => false,
        };
        if admitted { Ok(()) } else { Err(Error::forbidden(format!("This needs {}.", describe(access)))) }
    }

    pub fn customer(&self) -> Result<CustomerId> {
        self.owner().ok_or_else(not_logged_in)
    }

    /// The customer to whose records the caller is limited; `None` for staff and API keys.
    pub fn owner(&self) -> Option<CustomerId> {
        match self {
            Self::Customer { id, .. } => Some(*id),
            _ => None,
        }
    }

    pub fn staff(&self) -> Result<&Staff> {
        match self {
            Self::Staff(staff) => Ok(staff),
            _ => Err(Error::forbidden("This needs a member of staff.")),
        }
    }

    pub fn session(&self) -> Option<SessionId> {
        match self {
            Self::Customer { session, .. } | Self::Staff(Staff { session, .. }) => Some(*session),
            _ => None,
        }
    }

    /// Nil for a guest.
    pub fn id(&self) -> Uuid {
        match self {
            Self::Customer { id, .. } => id.0,
            Self::Staff(staff) => staff.id.0,
            Self::Key(key) => key.id.0,
            Self::Guest | Self::Command => Uuid::nil(),
        }
    }
}

/// Who may call, in words.
pub fn describe(access: Access) -> String {
    match access {
        Access::Anyone => "no login".to_owned(),
        Access::Customer => "a customer's login".to_owned(),
        Access::Operator { roles, scope } => {
            let names: Vec<_> = roles.iter().map(|role| role.as_str()).collect();
            let staff =
                (!roles.is_empty()).then(|| format!("a staff login with the role {}", names.join(" or ")));
            let key = scope.map(|scope| format!("an API key with the scope {scope}"));
            staff.into_iter().chain(key).collect::<Vec<_>>().join(", or ")
        }
    }
}

async fn find_key(app: &App, token: &str) -> Result<Caller> {
    let load = async || {
        let keys = query_as!(Key, "select id, name, scopes, key_hash from api_keys where revoked_at is null")
            .fetch_all(app)
            .await?;
        Ok(keys.into_iter().map(|key| (key.key_hash.clone(), Arc::new(key))).collect::<HashMap<_, _>>())
    };
    let key = app.cached(load).await?.get(&hex::encode(digest(token))).cloned();
    key.map(Caller::Key)
        .ok_or_else(|| Error::unauthorized("unknown_key", "The API key is unknown or revoked."))
}

/// Whether a record of `customer` may be shown to a caller with this [`Caller::owner`].
pub fn is_visible(customer: CustomerId, owner: Option<CustomerId>) -> bool {
    owner.is_none_or(|owner| owner == customer)
}
