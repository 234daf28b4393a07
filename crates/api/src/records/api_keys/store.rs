//! Keys for other systems. Only a key's hash is stored.

use tariffa_dto::{
    common::PageQuery,
    staff::{ApiKey, NewApiKey},
};

use crate::platform::{auth::API_KEY_PREFIX, prelude::*, secrets};

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<ApiKey>> {
    sql("select * from api_keys where true").page(app, "id", query).await
}

pub async fn create(app: &'static App, caller: &Caller, id: ApiKeyId, mut new: NewApiKey) -> Result<ApiKey> {
    new.scopes.sort();
    new.scopes.dedup();
    if new.scopes.is_empty() {
        return Err(Error::invalid("/scopes", "must name at least one scope"));
    }
    let key = format!("{API_KEY_PREFIX}{}", secrets::random_token());
    let mut tx = app.begin().await?;
    let stored: ApiKey = sql("insert into api_keys (id, name, scopes, prefix, key_hash, created_at)
        values ($1, $2, $3, $4, $5, $6) returning *")
    .bind(id)
    .bind(&new.name)
    .bind(&new.scopes)
    .bind(&key[..9])
    .bind(hex::encode(secrets::digest(&key)))
    .bind(tx.now)
    .one(&mut tx)
    .await?;
    Audit::new("api_key.created", format!("Created the API key {}", new.name)).on(id).record(&mut tx, caller);
    tx.publish().await?;
    Ok(ApiKey { key: Some(key), ..stored })
}

pub async fn revoke(app: &'static App, caller: &Caller, id: ApiKeyId) -> Result<()> {
    let mut tx = app.begin().await?;
    let name: String =
        sql("update api_keys set revoked_at = coalesce(revoked_at, $2) where id = $1 returning name")
            .bind(id)
            .bind(tx.now)
            .value(&mut tx)
            .await?;
    Audit::new("api_key.revoked", format!("Revoked the API key {name}")).on(id).record(&mut tx, caller);
    tx.publish().await
}
