//! Deleting records that have done their job.

use crate::{
    platform::{auth::throttle, http, jobs, prelude::*},
    records::{import_runs, network, sessions},
};

/// Returns how many rows went.
pub async fn step(app: &App) -> Result<usize> {
    let deleted = [
        http::prune_idempotency_keys(app).await?,
        sessions::prune(app).await?,
        sessions::prune_resets(app).await?,
        throttle::prune(app).await?,
        jobs::prune(app).await?,
        import_runs::prune(app).await?,
        network::prune(app).await?,
    ];
    Ok(deleted.iter().sum::<u64>() as usize)
}
