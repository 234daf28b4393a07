//! A subscription's network password and fixed address. Its lock guards them.

use crate::platform::{encryption::Sealed, prelude::*};

#[derive(Clone, PartialEq)]
pub struct LoginRow {
    pub subscription_id: SubscriptionId,
    pub customer_id: CustomerId,
    /// Encrypted.
    pub password: Option<Vec<u8>>,
    pub address: Option<String>,
    /// The profile that its last accepted login was given.
    pub granted: Option<String>,
    pub rejected_at: Option<Timestamp>,
    pub rejection: Option<String>,
}

impl LoginRow {
    pub async fn save(&self, tx: &mut Tx) -> Result<()> {
        query!(
            "insert into network_logins
                (subscription_id, customer_id, password, address, granted, rejected_at, rejection)
            values ($1, $2, $3, $4, $5, $6, $7) on conflict (subscription_id)
            do update set password = $3, address = $4, granted = $5, rejected_at = $6, rejection = $7",
            self.subscription_id.to_sql(),
            self.customer_id.to_sql(),
            self.password,
            self.address,
            self.granted,
            self.rejected_at.to_sql(),
            self.rejection
        )
        .execute(tx)
        .await
        .taken("network_logins_address", "/network_address")
        .map(drop)
    }
}

pub async fn logins(tx: &mut Tx, subscriptions: &[Uuid]) -> Result<Vec<LoginRow>> {
    Ok(query_as!(
        LoginRow,
        "select subscription_id, customer_id, password, address, granted, rejected_at, rejection
        from network_logins where subscription_id = any($1)",
        subscriptions
    )
    .fetch_all(tx)
    .await?)
}

/// A blank one if it has none.
pub async fn login(
    tx: &mut Tx,
    subscription_id: SubscriptionId,
    customer_id: CustomerId,
) -> Result<LoginRow> {
    Ok(logins(tx, &[subscription_id.0]).await?.pop().unwrap_or(LoginRow {
        subscription_id,
        customer_id,
        password: None,
        address: None,
        granted: None,
        rejected_at: None,
        rejection: None,
    }))
}

/// Takes it from a subscription that has ended.
pub async fn release_address(tx: &mut Tx, address: &str) -> Result<()> {
    query!(
        "update network_logins set address = null
        where address = $1 and (select status from subscriptions where id = subscription_id) = 'ended'",
        address
    )
    .execute(tx)
    .await?;
    Ok(())
}

pub async fn passwords_under_other_keys(app: &App, key_id: &[u8]) -> Result<Vec<Sealed>> {
    Ok(query_as!(
        Sealed,
        r#"select subscription_id as "owner: Uuid", password as "bytes!" from network_logins
        where position($1::bytea in password) <> 1 limit 1000"#,
        key_id
    )
    .fetch_all(app)
    .await?)
}

/// Unless it has changed since it was `old`.
pub async fn save_password(tx: &mut Tx, old: &Sealed, new: &[u8]) -> Result<()> {
    query!(
        "update network_logins set password = $3 where subscription_id = $1 and password = $2",
        old.owner,
        old.bytes,
        new
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// With their sessions.
pub async fn erase(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    query!(
        "with logins as (delete from network_logins where customer_id = $1)
        delete from network_sessions
        where subscription_id = any(array(select id from subscriptions where customer_id = $1))",
        customer.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}
