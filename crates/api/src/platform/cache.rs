//! Caches that are never stale on any node.
//!
//! A node trusts what it has read for one [`LEASE`]. Whoever changes cached data raises the
//! installation's revision, and waits out one lease before answering. So once a change is
//! acknowledged every node has seen it, and reads need no database round trip.

use std::{
    sync::{Arc, PoisonError, RwLock},
    time::{Duration, Instant},
};

use sqlx::{PgPool, query_scalar};
use tokio::sync::Mutex;

use super::{error::Result, installation::Installation};

pub const LEASE: Duration = Duration::from_millis(50);

/// A value that many read and one at a time reloads.
pub struct Slot<V> {
    value: RwLock<Option<V>>,
    loading: Mutex<()>,
}

impl<V> Default for Slot<V> {
    fn default() -> Self {
        Self { value: RwLock::new(None), loading: Mutex::new(()) }
    }
}

impl<V: Clone> Slot<V> {
    fn peek(&self) -> Option<V> {
        self.value.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    fn put(&self, value: Option<V>) {
        *self.value.write().unwrap_or_else(PoisonError::into_inner) = value;
    }

    pub async fn get(&self, fresh: impl Fn(&V) -> bool, load: impl AsyncFnOnce() -> Result<V>) -> Result<V> {
        if let Some(value) = self.peek().filter(&fresh) {
            return Ok(value);
        }
        let _loading = self.loading.lock().await;
        if let Some(value) = self.peek().filter(&fresh) {
            return Ok(value);
        }
        let value = load().await?;
        self.put(Some(value.clone()));
        Ok(value)
    }
}

#[derive(Default)]
pub struct Lease(Slot<(Instant, Arc<Installation>)>);

impl Lease {
    pub async fn current(&self, pool: &PgPool) -> Result<Arc<Installation>> {
        let asked_at = Instant::now();
        let renew = async || {
            // Counted from before the query, so the lease cannot outlast a writer's wait.
            let expires_at = Instant::now() + LEASE;
            let revision = query_scalar!("select revision from installation").fetch_one(pool).await?;
            match self.0.peek() {
                Some((_, known)) if known.revision == revision => Ok((expires_at, known)),
                _ => Ok((expires_at, Arc::new(Installation::load(pool).await?))),
            }
        };
        Ok(self.0.get(|(expires_at, _)| asked_at < *expires_at, renew).await?.1)
    }

    /// Makes this node, but no other, see a committed change at once.
    pub async fn forget(&self) {
        let _loading = self.0.loading.lock().await;
        self.0.put(None);
    }
}
