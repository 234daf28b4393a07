//! The record of each import.

use sqlx::{QueryBuilder, types::Json};
use tariffa_dto::{
    common::PageQuery,
    imports::{Import, ImportStatus},
};

use crate::platform::prelude::*;

/// A running import that has made no progress for a while reads as failed.
async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Import>> {
    let rows = query!(
        r#"select id, kind, file_name, dry_run, status, percent_done, accepted, duplicates, rejected, errors,
            notes, failure, created_at,
            status = 'running' and progressed_at < now() - interval '2 minutes' as "stalled!"
        from imports where id = any($1) order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?;
    let stopped = "The server stopped during the import. Import the file again: no row counts twice.";
    Ok(column(rows, |row| Import {
        id: row.id,
        kind: row.kind,
        file_name: row.file_name,
        dry_run: row.dry_run,
        status: if row.stalled { ImportStatus::Failed } else { row.status },
        percent_done: row.percent_done,
        accepted: row.accepted,
        duplicates: row.duplicates,
        rejected: row.rejected,
        errors: row.errors.0,
        notes: row.notes.0,
        failure: if row.stalled { Some(stopped.to_owned()) } else { row.failure },
        created_at: row.created_at,
    }))
}

pub async fn get(app: &App, id: ImportId) -> Result<Import> {
    by_ids(app, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<Import>> {
    QueryBuilder::new("select id from imports where true")
        .page(&app.pool, query, async |db, ids| by_ids(db, ids).await)
        .await
}

pub async fn save(db: impl PgExecutor<'_>, import: &Import) -> Result<()> {
    query!(
        "insert into imports (id, kind, file_name, dry_run, created_at, status, percent_done, accepted,
            duplicates, rejected, errors, notes, failure)
        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13)
        on conflict (id) do update set status = $6, percent_done = $7, accepted = $8, duplicates = $9,
            rejected = $10, errors = $11, notes = $12, failure = $13, progressed_at = now()",
        import.id.to_sql(),
        import.kind.to_sql(),
        import.file_name,
        import.dry_run,
        import.created_at.to_sql(),
        import.status.to_sql(),
        import.percent_done,
        import.accepted,
        import.duplicates,
        import.rejected,
        Json(&import.errors) as _,
        Json(&import.notes) as _,
        import.failure
    )
    .execute(db)
    .await?;
    Ok(())
}

/// False if a subscription with this key was imported before.
pub async fn claim_subscription(tx: &mut Tx, key: [u8; 32], customer: CustomerId) -> Result<bool> {
    let claim = query!(
        "insert into imported_subscriptions (key, customer_id) values ($1, $2) on conflict do nothing",
        &key[..],
        customer.to_sql()
    );
    Ok(claim.execute(tx).await?.rows_affected() == 1)
}

/// Errors quote the file, which may hold personal data.
pub async fn prune(app: &App) -> Result<u64> {
    let delete = query!("delete from imports where progressed_at < now() - interval '30 days'");
    Ok(delete.execute(app).await?.rows_affected())
}
