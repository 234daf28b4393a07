use tariffa_dto::{common::PageQuery, imports::Import};

use crate::platform::prelude::*;

/// Errors quote the file, which may hold personal data.
pub const PRUNE: &str = "delete from imports where progressed_at < now() - interval '30 days'";

const VIEW: &str = "select id, kind, file_name, dry_run, percent_done, accepted, duplicates, rejected, errors, notes,
        created_at, case when stalled then 'failed' else status end as status,
        case when stalled then 'The server stopped during the import. Import the file again: no row counts twice.'
            else failure end as failure
    from imports, lateral (select status = 'running' and progressed_at < now() - interval '2 minutes' as stalled) s
    where true";

pub async fn get(app: &App, id: ImportId) -> Result<Import> {
    sql(VIEW).and("id = $?", Some(id)).one(app).await
}

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<Import>> {
    sql(VIEW).page(app, "id", query).await
}

pub async fn save(db: impl Into<Db<'_>>, import: &Import) -> Result<()> {
    sql("insert into imports
        select * from jsonb_populate_record(null::imports, $1::jsonb || jsonb_build_object('progressed_at', now()))
        on conflict (id) do update set status = excluded.status, percent_done = excluded.percent_done,
            accepted = excluded.accepted, duplicates = excluded.duplicates, rejected = excluded.rejected,
            errors = excluded.errors, notes = excluded.notes, failure = excluded.failure, progressed_at = now()")
    .bind(serde_json::to_string(import)?)
    .run(db)
    .await
    .map(drop)
}

/// False if a subscription with this key was imported before.
pub async fn claim_subscription(tx: &mut Tx, key: [u8; 32], customer: CustomerId) -> Result<bool> {
    let claim = sql("insert into imported_subscriptions values ($1, $2) on conflict do nothing");
    Ok(claim.bind(key).bind(customer).run(tx).await? == 1)
}
