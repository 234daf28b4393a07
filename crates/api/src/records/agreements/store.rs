//! Stored copies of what was agreed. They never change, so a node caches them without checking back.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use tariffa_domain::agreement::{Agreement, Allowance};

use crate::platform::{prelude::*, secrets::digest};

const MAX_CACHED: usize = 2000;

#[derive(Clone)]
pub struct StoredAgreement {
    pub id: AgreementId,
    terms: Arc<Agreement>,
    /// Worked out once, since every usage event needs it.
    pub meters: Arc<[Allowance]>,
}

impl StoredAgreement {
    fn new(id: AgreementId, terms: Agreement) -> Self {
        Self { id, meters: terms.metered().into(), terms: Arc::new(terms) }
    }
}

impl std::ops::Deref for StoredAgreement {
    type Target = Agreement;

    fn deref(&self) -> &Agreement {
        &self.terms
    }
}

#[derive(Default)]
pub struct Agreements(HashMap<AgreementId, StoredAgreement>);

impl Agreements {
    pub fn get(&self, id: AgreementId) -> Result<StoredAgreement> {
        self.0.get(&id).cloned().ok_or_else(|| Error::internal(format!("the agreement {id} is missing")))
    }

    fn remember(&mut self, agreed: StoredAgreement) {
        if self.0.len() >= MAX_CACHED {
            self.0.clear();
        }
        self.0.insert(agreed.id, agreed);
    }
}

fn lock(cache: &Mutex<Agreements>) -> MutexGuard<'_, Agreements> {
    cache.lock().unwrap_or_else(PoisonError::into_inner)
}

fn cache(app: &App) -> &'static Mutex<Agreements> {
    app.shared(Mutex::default)
}

/// The terms under their id, and as they are stored.
fn identify(terms: Agreement) -> Result<(StoredAgreement, String)> {
    let json = serde_json::to_string(&terms)?;
    let id = AgreementId(Uuid::from_slice(&digest(&json)[..16]).map_err(Error::internal)?);
    Ok((StoredAgreement::new(id, terms), json))
}

/// Commits by itself, so that the cache never holds what a rollback took away.
pub async fn store(app: &App, terms: Agreement) -> Result<StoredAgreement> {
    let (agreed, json) = identify(terms)?;
    if !lock(cache(app)).0.contains_key(&agreed.id) {
        insert(app, agreed.id, json).await?;
        lock(cache(app)).remember(agreed.clone());
    }
    Ok(agreed)
}

/// For a transaction that may roll back. It must not [`load`] the result, which would cache it.
pub async fn store_in(tx: &mut Tx, terms: Agreement) -> Result<StoredAgreement> {
    terms.check_total().map_err(|reason| Error::invalid("/monthly_fee", reason))?;
    let (agreed, json) = identify(terms)?;
    insert(tx, agreed.id, json).await.map(|()| agreed)
}

async fn insert(db: impl PgExecutor<'_>, id: AgreementId, json: String) -> Result<()> {
    query!(
        "insert into agreements (id, terms) values ($1, $2::text::jsonb) on conflict do nothing",
        id.to_sql(),
        json
    )
    .execute(db)
    .await?;
    Ok(())
}

pub async fn load(
    app: &App,
    db: impl PgExecutor<'_>,
    ids: impl IntoIterator<Item = AgreementId>,
) -> Result<Agreements> {
    let (cache, mut found, mut missing) = (cache(app), Agreements::default(), Vec::new());
    {
        let known = lock(cache);
        for id in ids {
            match known.0.get(&id) {
                Some(agreed) => drop(found.0.insert(id, agreed.clone())),
                None => missing.push(id.0),
            }
        }
    }
    if !missing.is_empty() {
        for row in
            query!("select id, terms from agreements where id = any($1)", &missing).fetch_all(db).await?
        {
            let agreed = StoredAgreement::new(row.id, row.terms.0);
            lock(cache).remember(agreed.clone());
            found.0.insert(row.id, agreed);
        }
    }
    Ok(found)
}

pub async fn load_one(app: &App, id: AgreementId) -> Result<StoredAgreement> {
    load(app, app, [id]).await?.get(id)
}
