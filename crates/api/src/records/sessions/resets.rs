//! Links that reset a customer's password.

use crate::platform::prelude::*;

pub struct Recipient {
    pub id: CustomerId,
    pub username: String,
    pub name: String,
    pub email: String,
}

pub async fn add_reset(tx: &mut Tx, email_key: &str, token_hash: [u8; 32]) -> Result<Option<Recipient>> {
    let customer = query_as!(
        Recipient,
        "select id, username, name, email from customers where email_key = $1 and not disabled",
        email_key
    )
    .fetch_optional(&mut *tx)
    .await?;
    if let Some(customer) = &customer {
        query!(
            "insert into password_resets (token_hash, customer_id, expires_at)
            values ($1, $2, now() + interval '1 hour')",
            &token_hash[..],
            customer.id.to_sql()
        )
        .execute(tx)
        .await?;
    }
    Ok(customer)
}

pub async fn take_reset(tx: &mut Tx, token_hash: [u8; 32]) -> Result<Option<CustomerId>> {
    Ok(query_scalar!(
        "delete from password_resets where token_hash = $1 and expires_at > now() returning customer_id",
        &token_hash[..]
    )
    .fetch_optional(tx)
    .await?)
}

pub async fn void_resets(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    query!("delete from password_resets where customer_id = $1", customer.to_sql()).execute(tx).await?;
    Ok(())
}

pub async fn prune_resets(app: &App) -> Result<u64> {
    Ok(query!("delete from password_resets where expires_at < now()").execute(app).await?.rows_affected())
}
