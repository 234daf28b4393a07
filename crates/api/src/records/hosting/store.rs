use tariffa_domain::kinds::{SpaceType, SubscriptionStatus};
use tariffa_dto::{
    events::{DomainEvent, SpaceEvent},
    hosting::{Domain, DomainQuery, NewSpace, Space, SpaceQuery},
};

use super::{holdings::Holder, names};
use crate::platform::{db::Lock, prelude::*, text::fold};

const DOMAINS: &str = "select d.*, d.name as display_name,
        (select username from customers c where c.id = d.customer_id),
        coalesce((select status = 'suspended' from subscriptions s where s.id = d.subscription_id), false) as blocked,
        (select coalesce(sum(views), 0) from domain_views where domain_id = any(array(
            select id from domains earlier where earlier.name = d.name and earlier.customer_id = d.customer_id
        ))) as views
    from domains d where d.released_at is null";

const SPACES: &str = "select p.*, (select username from customers c where c.id = p.customer_id),
        coalesce((select status = 'suspended' from subscriptions s where s.id = p.subscription_id), false) as blocked
    from spaces p where true";

fn readable(domain: Domain) -> Domain {
    Domain { display_name: names::display(&domain.name), ..domain }
}

pub async fn domain(app: &App, id: DomainId, owner: Option<CustomerId>) -> Result<Domain> {
    sql(DOMAINS).and("d.id = $?", Some(id)).and("d.customer_id = $?", owner).one(app).await.map(readable)
}

pub async fn list_domains(app: &App, query: &DomainQuery) -> Result<Page<Domain>> {
    let start = query.search.as_deref().map(|text| names::canonical(text).unwrap_or_else(|_| fold(text)));
    let page = sql(DOMAINS)
        .and("d.customer_id = $?", query.customer_id)
        .and("d.subscription_id = $?", query.subscription_id)
        .and("d.name >= $? and d.name < $? || '~'", start)
        .page(app, "d.id", query)
        .await?;
    Ok(Page { items: page.items.into_iter().map(readable).collect(), next_cursor: page.next_cursor })
}

pub async fn list_spaces(app: &App, query: &SpaceQuery) -> Result<Page<Space>> {
    sql(SPACES)
        .and("p.status = $?", query.status)
        .and("p.customer_id = $?", query.customer_id)
        .and("p.subscription_id = $?", query.subscription_id)
        .page(app, "p.id", query)
        .await
}

#[derive(Deserialize)]
pub struct Owner {
    pub customer_id: CustomerId,
    pub agreement_id: AgreementId,
    pub status: SubscriptionStatus,
}

pub async fn lock_subscription(tx: &mut Tx, id: SubscriptionId, owner: Option<CustomerId>) -> Result<Owner> {
    tx.locking(Lock::Subscriptions);
    let query = sql("select customer_id, agreement_id, status from subscriptions where id = $1").bind(id);
    query.and("customer_id = $?", owner).push("for no key update").one(tx).await
}

#[derive(Deserialize)]
pub struct Holdings {
    pub domains: Vec<DomainEvent>,
    pub spaces: Vec<SpaceEvent>,
}

pub async fn held_by(tx: &mut Tx, subscription: SubscriptionId) -> Result<Holdings> {
    sql("select
        (select coalesce(json_agg(d), '[]') from
            (select id as domain_id, * from domains where subscription_id = $1 and released_at is null) d) as domains,
        (select coalesce(json_agg(s), '[]') from
            (select id as space_id, * from spaces where subscription_id = $1 and status = 'assigned') s) as spaces")
    .bind(subscription)
    .one(tx)
    .await
}

/// An erased customer's name is not known any more, and may have been this one.
const CLAIM_NAME: &str = "insert into domains (id, name, customer_id, order_id, subscription_id, created_at, follows_another)
    values ($1, $2, $3, $4, $5, $6, exists (select from domains where name = $2 and subscription_id is not null)
        or exists (select from domains where name >= 'erased-' and name < 'erased.'
            and released_at > (select created_at from subscriptions where id = $5)))
    on conflict (name) where released_at is null do nothing";

pub async fn hold_domain(tx: &mut Tx, holder: Holder, name: &str) -> Result<bool> {
    let claim =
        sql(CLAIM_NAME).bind(new_id::<DomainId>()).bind(name).bind(holder.customer).bind(holder.order);
    Ok(claim.bind(None::<Uuid>).bind(tx.now).run(tx).await? == 1)
}

pub async fn add_domain(
    tx: &mut Tx,
    id: DomainId,
    name: &str,
    customer: CustomerId,
    subscription: SubscriptionId,
) -> Result<bool> {
    let claim = sql(CLAIM_NAME).bind(id).bind(name).bind(customer).bind(None::<Uuid>);
    Ok(claim.bind(subscription).bind(tx.now).run(tx).await? == 1)
}

pub async fn release_domain(tx: &mut Tx, id: DomainId) -> Result<()> {
    let statement =
        sql("update domains set released_at = $2 where id = $1 and released_at is null returning true");
    statement.bind(id).bind(tx.now).value::<bool>(tx).await.map(drop)
}

/// The old name keeps a released row of its own, so that late usage under it still finds the domain.
pub async fn rename_domain(tx: &mut Tx, id: DomainId, name: &str) -> Result<()> {
    let rename = sql("with old as (
            insert into domains (id, name, customer_id, subscription_id, created_at, released_at, renamed_to)
            select $4, name, customer_id, subscription_id, coalesce(named_at, created_at), $3, id
            from domains where id = $1 and released_at is null)
        update domains set name = $2, named_at = $3,
            follows_another = exists (select from domains where name = $2 and subscription_id is not null)
        where id = $1 and released_at is null returning true");
    rename.bind(id).bind(name).bind(tx.now).bind(new_id::<DomainId>()).value::<bool>(tx).await.map(drop)
}

pub async fn count_free(app: &App, space_type: SpaceType, size_gb: i32, enough: i64) -> Result<i64> {
    sql("select count(*) from (select from spaces where status = 'free' and space_type = $1 and size_gb >= $2 limit $3) free")
        .bind(space_type)
        .bind(size_gb)
        .bind(enough)
        .value(app)
        .await
}

/// Waits for a space that another buyer has locked: if they roll back, it is still the best fit.
pub async fn hold_space(tx: &mut Tx, holder: Holder, space_type: SpaceType, size_gb: i32) -> Result<bool> {
    let held = sql("update spaces set status = 'held', customer_id = $1, order_id = $2 where id = (
            select id from spaces where status = 'free' and space_type = $3 and size_gb >= $4
            order by size_gb, id limit 1 for no key update)")
    .bind(holder.customer)
    .bind(holder.order)
    .bind(space_type)
    .bind(size_gb)
    .run(tx)
    .await?;
    Ok(held == 1)
}

pub async fn assign_named_space(
    tx: &mut Tx,
    name: &str,
    customer: CustomerId,
    subscription: SubscriptionId,
) -> Result<bool> {
    let assign = sql("update spaces set status = 'assigned', customer_id = $2, subscription_id = $3
        where name_key = $1 and status = 'free'");
    Ok(assign.bind(fold(name)).bind(customer).bind(subscription).run(tx).await? == 1)
}

pub async fn release_holds(tx: &mut Tx, orders: &[OrderId]) -> Result<()> {
    sql("with names as (delete from domains where order_id = any($1) and subscription_id is null)
        update spaces set status = 'free', customer_id = null, order_id = null where order_id = any($1) and status = 'held'")
    .bind(orders)
    .run(tx)
    .await
    .map(drop)
}

pub async fn assign_holds(tx: &mut Tx, order: OrderId, subscription: SubscriptionId) -> Result<()> {
    sql("with names as (update domains set subscription_id = $2 where order_id = $1)
        update spaces set status = 'assigned', subscription_id = $2 where order_id = $1")
    .bind(order)
    .bind(subscription)
    .run(tx)
    .await
    .map(drop)
}

pub async fn release_subscription(tx: &mut Tx, subscription: SubscriptionId) -> Result<()> {
    sql("with names as (update domains set released_at = $2 where subscription_id = $1 and released_at is null)
        update spaces set status = 'wiping' where subscription_id = $1")
    .bind(subscription)
    .bind(tx.now)
    .run(tx)
    .await
    .map(drop)
}

pub async fn lock_space(tx: &mut Tx, id: SpaceId) -> Result<Space> {
    sql(SPACES).and("p.id = $?", Some(id)).push("for no key update of p").one(tx).await
}

pub async fn insert_space(tx: &mut Tx, id: SpaceId, new: &NewSpace) -> Result<()> {
    sql("insert into spaces (id, name, name_key, space_type, size_gb, status) values ($1, $2, $3, $4, $5, 'free')")
        .bind(id)
        .bind(&new.name)
        .bind(fold(&new.name))
        .bind(new.space_type)
        .bind(new.size_gb)
        .run(tx)
        .await
        .map(drop)
        .taken("spaces_name", "/name")
}

pub async fn save_space(tx: &mut Tx, space: &Space) -> Result<()> {
    sql("update spaces set name = $2, name_key = $3, space_type = $4, size_gb = $5, status = $6 where id = $1")
        .bind(space.id)
        .bind(&space.name)
        .bind(fold(&space.name))
        .bind(space.space_type)
        .bind(space.size_gb)
        .bind(space.status)
        .run(tx)
        .await
        .map(drop)
        .taken("spaces_name", "/name")
}

pub async fn free_space(tx: &mut Tx, id: SpaceId) -> Result<()> {
    sql("update spaces set status = 'free', customer_id = null, order_id = null, subscription_id = null where id = $1")
        .bind(id)
        .run(tx)
        .await
        .map(drop)
}
