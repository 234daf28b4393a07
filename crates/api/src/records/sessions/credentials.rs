//! What a login is checked against. An `account` is a customer's or a member of staff's id; the two
//! never coincide.

use tariffa_domain::kinds::Role;

use crate::platform::{auth::tokens::Audience, prelude::*};

pub struct Credentials {
    pub id: Uuid,
    pub username: String,
    pub password_hash: Option<String>,
    pub disabled: bool,
    pub roles: Vec<Role>,
    pub totp_enabled: bool,
}

/// `$filter` suits both tables.
macro_rules! find_credentials {
    ($app:expr, $audience:expr, $filter:literal, $value:expr) => {
        match $audience {
            Audience::Customer => {
                query_as!(
                    Credentials,
                    r#"select id, username, password_hash, disabled, '{}'::text[] as "roles!: Vec<Role>",
                    false as "totp_enabled!" from customers where "#
                        + $filter,
                    $value
                )
                .fetch_optional($app)
                .await
            }
            Audience::Staff => {
                query_as!(
                    Credentials,
                    "select id, username, password_hash, disabled, roles, totp_enabled from staff where "
                        + $filter,
                    $value
                )
                .fetch_optional($app)
                .await
            }
        }
    };
}

pub async fn credentials_by_name(app: &App, audience: Audience, name: &str) -> Result<Option<Credentials>> {
    Ok(find_credentials!(app, audience, "username_key = $1", name)?)
}

pub async fn credentials_by_session(
    app: &App,
    audience: Audience,
    id: SessionId,
) -> Result<Option<Credentials>> {
    Ok(find_credentials!(
        app,
        audience,
        "id = (select coalesce(customer_id, staff_id) from sessions where id = $1 and expires_at > now())",
        id.to_sql()
    )?)
}

pub async fn password_hash(app: &App, account: Uuid) -> Result<Option<String>> {
    Ok(query_scalar!(
        "select password_hash from customers where id = $1
        union all select password_hash from staff where id = $1",
        account
    )
    .fetch_one(app)
    .await?)
}
