//! The table of hosting spaces.

use sqlx::QueryBuilder;
use tariffa_domain::kinds::SpaceType;
use tariffa_dto::{
    events::SpaceEvent,
    hosting::{NewSpace, Space, SpaceQuery},
};

use super::domains::Holder;
use crate::platform::{prelude::*, text::fold};

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Space>> {
    Ok(query_as!(
        Space,
        r#"select id, name, space_type, size_gb, status, customer_id, order_id, subscription_id,
            (select username from customers c where c.id = p.customer_id),
            exists (select from subscriptions s where s.id = p.subscription_id and status = 'suspended')
                as "blocked!"
        from spaces p where id = any($1) order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?)
}

pub async fn list_spaces(app: &App, query: &SpaceQuery) -> Result<Page<Space>> {
    QueryBuilder::new("select id from spaces where true")
        .and("status = ", query.status)
        .and("customer_id = ", query.customer_id)
        .and("subscription_id = ", query.subscription_id)
        .page(&app.pool, query, async |db, ids| by_ids(db, ids).await)
        .await
}

pub async fn spaces_of(tx: &mut Tx, subscription: SubscriptionId) -> Result<Vec<SpaceEvent>> {
    Ok(query_as!(
        SpaceEvent,
        r#"select id as space_id, name, space_type, size_gb, subscription_id as "subscription_id!"
        from spaces where subscription_id = $1 and status = 'assigned'"#,
        subscription.to_sql()
    )
    .fetch_all(tx)
    .await?)
}

pub async fn count_free(app: &App, space_type: SpaceType, size_gb: i32, enough: i64) -> Result<i64> {
    Ok(query_scalar!(
        r#"select count(*) as "free!"
        from (select from spaces where status = 'free' and space_type = $1 and size_gb >= $2 limit $3) f"#,
        space_type.to_sql(),
        size_gb,
        enough
    )
    .fetch_one(app)
    .await?)
}

/// Waits for a space that another buyer has locked: if they roll back, it is still the best fit.
pub async fn hold_space(tx: &mut Tx, holder: Holder, space_type: SpaceType, size_gb: i32) -> Result<bool> {
    let hold = query!(
        "update spaces set status = 'held', customer_id = $1, order_id = $2 where id = (
            select id from spaces where status = 'free' and space_type = $3 and size_gb >= $4
            order by size_gb, id limit 1 for no key update)",
        holder.customer.to_sql(),
        holder.order.to_sql(),
        space_type.to_sql(),
        size_gb
    );
    Ok(hold.execute(tx).await?.rows_affected() == 1)
}

pub async fn assign_named_space(
    tx: &mut Tx,
    name: &str,
    customer: CustomerId,
    subscription: SubscriptionId,
) -> Result<bool> {
    let assign = query!(
        "update spaces set status = 'assigned', customer_id = $2, subscription_id = $3
        where name_key = $1 and status = 'free'",
        fold(name),
        customer.to_sql(),
        subscription.to_sql()
    );
    Ok(assign.execute(tx).await?.rows_affected() == 1)
}

pub async fn lock_space(tx: &mut Tx, id: SpaceId) -> Result<Space> {
    query!("select from spaces where id = $1 for no key update", id.to_sql()).execute(&mut *tx).await?;
    by_ids(tx, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn insert_space(tx: &mut Tx, id: SpaceId, new: &NewSpace) -> Result<()> {
    query!(
        "insert into spaces (id, name, name_key, space_type, size_gb, status)
        values ($1, $2, $3, $4, $5, 'free')",
        id.to_sql(),
        new.name.to_sql(),
        fold(&new.name),
        new.space_type.to_sql(),
        new.size_gb
    )
    .execute(tx)
    .await
    .taken("spaces_name", "/name")
    .map(drop)
}

pub async fn save_space(tx: &mut Tx, space: &Space) -> Result<()> {
    query!(
        "update spaces set name = $2, name_key = $3, space_type = $4, size_gb = $5, status = $6
        where id = $1",
        space.id.to_sql(),
        space.name,
        fold(&space.name),
        space.space_type.to_sql(),
        space.size_gb,
        space.status.to_sql()
    )
    .execute(tx)
    .await
    .taken("spaces_name", "/name")
    .map(drop)
}

pub async fn free_space(tx: &mut Tx, id: SpaceId) -> Result<()> {
    query!(
        "update spaces set status = 'free', customer_id = null, order_id = null, subscription_id = null
        where id = $1",
        id.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}
