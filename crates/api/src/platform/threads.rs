//! Work that would hold up an async thread.

use super::error::{Error, Result};

/// Runs `work` on a thread that may block. It runs to its end even if the caller stops waiting.
pub async fn blocking<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    tokio::task::spawn_blocking(work).await.map_err(Error::internal)?
}
