//! Deleting records that have done their job. Finished jobs delete themselves.

use crate::{platform::prelude::*, records::import_runs};

const EXPIRED: [&str; 6] = [
    "delete from idempotency_keys where key = any(array(
        select key from idempotency_keys where created_at < now() - interval '7 days' limit 10000))",
    "delete from sessions where expires_at < now()",
    "delete from password_resets where expires_at < now()",
    "delete from throttles where resets_at < now()",
    "delete from jobs where run_at is null and kind = 'deliver_webhook'",
    import_runs::PRUNE,
];

/// Returns how many rows went.
pub async fn step(app: &App) -> Result<usize> {
    let mut deleted = 0;
    for statement in EXPIRED {
        deleted += sql(statement).run(app).await? as usize;
    }
    Ok(deleted)
}
