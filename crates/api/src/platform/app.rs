//! What one process shares between its requests and jobs.

use std::{
    any::{Any, TypeId},
    collections::HashMap,
    sync::{Arc, PoisonError, RwLock},
};

use sqlx::PgPool;
use tokio::sync::Notify;

use super::{
    cache::{Lease, Slot},
    config::Config,
    db::Lender,
    error::Result,
    installation::Installation,
    moment::Moment,
};

pub struct App {
    pub pool: PgPool,
    pub connections: Lender,
    pub config: Config,
    /// Wakes this node's job runner; other nodes find the work by polling.
    pub jobs_added: Notify,
    pub(super) lease: Lease,
    shared: RwLock<HashMap<TypeId, &'static (dyn Any + Send + Sync)>>,
}

impl App {
    /// Leaked, because it lives as long as the process and every task borrows it.
    pub fn new(pool: PgPool, config: Config) -> &'static Self {
        Box::leak(Box::new(Self {
            connections: Lender::new(pool.clone()),
            pool,
            config,
            jobs_added: Notify::new(),
            lease: Lease::default(),
            shared: RwLock::default(),
        }))
    }

    /// The settings, never older than the last acknowledged change on any node.
    pub async fn installation(&self) -> Result<Arc<Installation>> {
        self.lease.current(&self.pool).await
    }

    pub async fn moment(&self) -> Result<Moment> {
        self.installation().await.map(Moment::now)
    }

    /// The process's copy of a `T`, reloaded after any commit that invalidates caches.
    pub async fn cached<T: Send + Sync + 'static>(
        &self,
        load: impl AsyncFnOnce() -> Result<T>,
    ) -> Result<Arc<T>> {
        let revision = self.installation().await?.revision;
        let slot = self.shared(Slot::<(i64, Arc<T>)>::default);
        let reload = async || Ok((revision, Arc::new(load().await?)));
        Ok(slot.get(|(loaded_at, _)| *loaded_at >= revision, reload).await?.1)
    }

    /// The process's one `T`, such as a cache or a client, made on first use.
    pub fn shared<T: Any + Send + Sync>(&self, make: impl FnOnce() -> T) -> &'static T {
        let key = TypeId::of::<T>();
        let known = self.shared.read().unwrap_or_else(PoisonError::into_inner).get(&key).copied();
        let value = known.unwrap_or_else(|| {
            let made = make();
            let mut shared = self.shared.write().unwrap_or_else(PoisonError::into_inner);
            *shared.entry(key).or_insert_with(|| Box::leak(Box::new(made)))
        });
        value.downcast_ref().expect("each value is stored under its own type")
    }
}
