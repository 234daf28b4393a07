//! Argon2id, on threads of its own, so that a flood of logins cannot stall anything else.

use std::{num::NonZero, sync::LazyLock};

use argon2::{
    Argon2,
    password_hash::{PasswordHasher, PasswordVerifier, phc::PasswordHash},
};
use tokio::sync::Semaphore;

use crate::platform::{
    error::{Error, Result},
    threads::blocking,
};

/// Hashes that may run or wait; more are shed.
static ADMITTED: Semaphore = Semaphore::const_new(128);

/// Half the cores, since each hash takes a whole one and 19 MiB.
static RUNNING: LazyLock<Semaphore> = LazyLock::new(|| {
    Semaphore::new((std::thread::available_parallelism().map_or(1, NonZero::get) / 2).clamp(1, 4))
});

/// Lets a login be shed before it costs a query.
pub fn check_room() -> Result<()> {
    if ADMITTED.available_permits() == 0 { Err(Error::overloaded()) } else { Ok(()) }
}

async fn bounded<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    let admitted = ADMITTED.try_acquire().map_err(|_| Error::overloaded())?;
    let running = RUNNING.acquire().await.map_err(Error::internal)?;
    blocking(move || {
        let _permits = (admitted, running);
        Ok(work())
    })
    .await
}

pub async fn hash(password: &str) -> Result<String> {
    let password = password.to_owned();
    let hashed =
        bounded(move || Argon2::default().hash_password(password.as_bytes()).map(|hash| hash.to_string()));
    hashed.await?.map_err(Error::internal)
}

/// Without a stored hash it does the same work, so that timing does not tell which names exist.
pub async fn matches(password: &str, stored: Option<String>) -> Result<bool> {
    let Some(stored) = stored else { return hash(password).await.map(|_| false) };
    let password = password.to_owned();
    bounded(move || {
        PasswordHash::new(&stored)
            .is_ok_and(|hash| Argon2::default().verify_password(password.as_bytes(), &hash).is_ok())
    })
    .await
}
