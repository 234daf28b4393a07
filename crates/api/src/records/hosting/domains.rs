//! The table of domain names. A released name keeps its row.

use sqlx::QueryBuilder;
use tariffa_dto::{
    events::DomainEvent,
    hosting::{Domain, DomainQuery},
};

use super::names;
use crate::{
    platform::{auth::is_visible, prelude::*, text::fold},
    records::pseudonym::Pseudonym,
};

pub fn domain_taken(pointer: &str) -> Error {
    Error::conflict("domain_taken", "That domain belongs to another subscription or unpaid order.")
        .at(pointer, "is already in use")
}

/// Who has a domain or a space.
#[derive(Clone, Copy)]
pub struct Holder {
    pub customer: CustomerId,
    pub order: OrderId,
}

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Domain>> {
    let rows = query_as!(
        Domain,
        r#"select id, name, name as display_name, customer_id, subscription_id, created_at,
            (select username from customers c where c.id = d.customer_id) as "username!",
            exists (select from subscriptions s where s.id = d.subscription_id and status = 'suspended')
                as "blocked!",
            (select coalesce(sum(views), 0) from domain_views where domain_id = any(array(
                select id from domains earlier
                where earlier.name = d.name and earlier.customer_id = d.customer_id))) as "views!: Quantity"
        from domains d where id = any($1) and released_at is null order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?;
    Ok(column(rows, |domain| Domain { display_name: names::display(&domain.name), ..domain }))
}

/// With an `owner`, another customer's domain is not found.
pub async fn domain(app: &App, id: DomainId, owner: Option<CustomerId>) -> Result<Domain> {
    by_ids(app, &[id.0])
        .await?
        .pop()
        .filter(|domain| is_visible(domain.customer_id, owner))
        .ok_or_else(Error::not_found)
}

pub async fn list_domains(app: &App, query: &DomainQuery) -> Result<Page<Domain>> {
    let start = query.search.as_deref().map(|text| names::canonical(text).unwrap_or_else(|_| fold(text)));
    QueryBuilder::new("select id from domains where released_at is null")
        .and("customer_id = ", query.customer_id)
        .and("subscription_id = ", query.subscription_id)
        .and("name < ", start.as_ref().map(|start| format!("{start}~")))
        .and("name >= ", start)
        .page(&app.pool, query, async |db, ids| by_ids(db, ids).await)
        .await
}

pub async fn domains_of(tx: &mut Tx, subscription: SubscriptionId) -> Result<Vec<DomainEvent>> {
    Ok(query_as!(
        DomainEvent,
        r#"select id as domain_id, name, subscription_id as "subscription_id!" from domains
        where subscription_id = $1 and released_at is null"#,
        subscription.to_sql()
    )
    .fetch_all(tx)
    .await?)
}

/// Whether earlier use under the name may be someone else's. An erased customer's name is not known any
/// more, and may have been this one at any time since the subscription began.
async fn follows_another(tx: &mut Tx, name: &str, subscription: Option<SubscriptionId>) -> Result<bool> {
    Ok(query_scalar!(
        r#"select exists (select from domains where name = $1 and subscription_id is not null)
            or exists (select from domains where name >= 'erased-' and name < 'erased.'
                and released_at > (select created_at from subscriptions where id = $2)) as "follows!""#,
        name,
        subscription.to_sql()
    )
    .fetch_one(tx)
    .await?)
}

/// For an order or a subscription; false if the name is taken.
pub async fn claim_domain(
    tx: &mut Tx,
    id: DomainId,
    name: &str,
    customer: CustomerId,
    claimant: Claimant,
) -> Result<bool> {
    let (order, subscription) = match claimant {
        Claimant::Order(order) => (Some(order), None),
        Claimant::Subscription(subscription) => (None, Some(subscription)),
    };
    let claim = query!(
        "insert into domains (id, name, customer_id, order_id, subscription_id, created_at, follows_another)
        values ($1, $2, $3, $4, $5, $6, $7) on conflict (name) where released_at is null do nothing",
        id.to_sql(),
        name,
        customer.to_sql(),
        order.to_sql(),
        subscription.to_sql(),
        tx.now.to_sql(),
        follows_another(tx, name, subscription).await?
    );
    Ok(claim.execute(tx).await?.rows_affected() == 1)
}

#[derive(Clone, Copy)]
pub enum Claimant {
    Order(OrderId),
    Subscription(SubscriptionId),
}

pub async fn release_domain(tx: &mut Tx, id: DomainId) -> Result<()> {
    query!(
        "update domains set released_at = $2 where id = $1 and released_at is null returning id",
        id.to_sql(),
        tx.now.to_sql()
    )
    .fetch_one(tx)
    .await?;
    Ok(())
}

/// The old name keeps a released row of its own, so that late usage under it still finds the domain.
pub async fn rename_domain(
    tx: &mut Tx,
    id: DomainId,
    subscription: SubscriptionId,
    name: &str,
) -> Result<()> {
    query!(
        "with old as (
            insert into domains (id, name, customer_id, subscription_id, created_at, released_at, renamed_to)
            select $4, name, customer_id, subscription_id, coalesce(named_at, created_at), $3, id
            from domains where id = $1 and released_at is null)
        update domains set name = $2, named_at = $3, follows_another = $5
        where id = $1 and released_at is null returning id",
        id.to_sql(),
        name,
        tx.now.to_sql(),
        new_id::<Uuid>(),
        follows_another(tx, name, Some(subscription)).await?
    )
    .fetch_one(tx)
    .await?;
    Ok(())
}

pub async fn anonymise(tx: &mut Tx, customer: &Pseudonym) -> Result<()> {
    query!("update domains set name = $2 where customer_id = $1", customer.id.to_sql(), customer.domain)
        .execute(tx)
        .await?;
    Ok(())
}
