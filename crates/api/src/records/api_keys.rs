//! Keys for other systems. Only a key's hash is stored.

use tariffa_dto::{
    common::PageQuery,
    staff::{ApiKey, NewApiKey},
};

use crate::platform::{auth::API_KEY_PREFIX, prelude::*, secrets, tx::Nodes};

pub async fn create(app: &'static App, caller: &Caller, id: ApiKeyId, mut new: NewApiKey) -> Result<ApiKey> {
    new.scopes.sort();
    new.scopes.dedup();
    if new.scopes.is_empty() {
        return Err(Error::invalid("/scopes", "must name at least one scope"));
    }
    let key = format!("{API_KEY_PREFIX}{}", secrets::random_token());
    let mut tx = app.begin().await?;
    let stored = query_as!(
        ApiKey,
        "insert into api_keys (id, name, scopes, prefix, key_hash, created_at)
        values ($1, $2, $3, $4, $5, $6)
        returning id, name, scopes, prefix, null as key, created_at, revoked_at",
        id.to_sql(),
        new.name.to_sql(),
        &new.scopes.to_sql(),
        &key[..9],
        hex::encode(secrets::digest(&key)),
        tx.now.to_sql()
    )
    .fetch_one(&mut tx)
    .await?;
    Audit::new("api_key.created", format!("Created the API key {}", new.name)).on(id).record(&mut tx, caller);
    tx.invalidate_caches(Nodes::All);
    tx.commit().await?;
    Ok(ApiKey { key: Some(key), ..stored })
}

pub async fn revoke(app: &'static App, caller: &Caller, id: ApiKeyId) -> Result<()> {
    let mut tx = app.begin().await?;
    let name = query_scalar!(
        "update api_keys set revoked_at = coalesce(revoked_at, $2) where id = $1 returning name",
        id.to_sql(),
        tx.now.to_sql()
    )
    .fetch_one(&mut tx)
    .await?;
    Audit::new("api_key.revoked", format!("Revoked the API key {name}")).on(id).record(&mut tx, caller);
    tx.invalidate_caches(Nodes::All);
    tx.commit().await
}

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<ApiKey>> {
    let paging = Paging::of(query)?;
    let rows = query_as!(
        ApiKey,
        "select id, name, scopes, prefix, null as key, created_at, revoked_at
        from api_keys where id < $1 order by id desc limit $2",
        paging.before,
        paging.limit()
    );
    Ok(paging.page(rows.fetch_all(app).await?, |row| row.id))
}
