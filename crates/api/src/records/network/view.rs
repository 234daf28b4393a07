//! Sessions as the API shows them.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_dto::network::{NetworkSession, NetworkSessionQuery};

use crate::platform::prelude::*;

async fn by_ids(db: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<NetworkSession>> {
    let rows = query!(
        r#"select id, subscription_id, customer_id, username, nas, address, started_at, seen_at, ended_at,
            ending,
            end_cause, upload, download, ended_at is null and wanted <> profile as "awaits_router!",
            (select name from routers r where r.nas = s.nas) as router_name
        from network_sessions s where id = any($1) order by id desc"#,
        ids
    );
    Ok(column(rows.fetch_all(db).await?, |row| NetworkSession {
        id: row.id,
        subscription_id: row.subscription_id,
        customer_id: row.customer_id,
        username: row.username,
        nas: row.nas,
        router_name: row.router_name,
        address: row.address,
        started_at: row.started_at,
        seen_at: row.seen_at,
        ended_at: row.ended_at,
        end_cause: row.end_cause.or(row.ending.map(|ending| ending.label().to_owned())),
        upload_bytes: row.upload,
        download_bytes: row.download,
        awaits_router: row.awaits_router,
    }))
}

pub async fn list_sessions(app: &App, query: &NetworkSessionQuery) -> Result<Page<NetworkSession>> {
    let mut select = QueryBuilder::new("select id from network_sessions where ");
    select
        .push(query.online.map_or("true", |it| if it { "ended_at is null" } else { "ended_at is not null" }));
    let owners = "subscription_id in (select id from subscriptions where ";
    if let Some(customer) = query.customer_id {
        select.push(" and ").push(owners).push("customer_id = ").push_bind(customer).push(")");
    }
    if let Some(username) = &query.username {
        select.push(" and ").push(owners).push("reference = ").push_bind(username).push(")");
    }
    select.and("subscription_id = ", query.subscription_id).page(&app.pool, query, by_ids).await
}

pub async fn is_online(tx: &mut Tx, subscription: SubscriptionId) -> Result<bool> {
    let select = query_scalar!(
        r#"select exists (select from network_sessions where subscription_id = $1 and ended_at is null)
        as "online!""#,
        subscription.to_sql()
    );
    Ok(select.fetch_one(tx).await?)
}

/// Each with the number of its sessions that should have been changed.
pub async fn unlisted_routers(app: &App) -> Result<Vec<(String, i64)>> {
    let rows = query!(
        r#"select nas, count(*) as "count!" from network_sessions
        where ended_at is null and wanted <> profile and nas not in (select nas from routers)
        group by nas order by nas limit 50"#
    );
    Ok(column(rows.fetch_all(app).await?, |row| (row.nas, row.count)))
}
