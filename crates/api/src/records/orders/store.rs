//! Finding orders.

use super::{row::OrderRow, with_terms::OrderWithTerms};
use crate::{
    platform::{auth::is_visible, prelude::*},
    records::agreements,
};

macro_rules! select_rows {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            OrderRow,
            r#"select id, reference, customer_id, status, package_id, term_id, agreement_id, total, due_now,
                asked, start_date, starts_on, spend_ceiling, domain, replaces_order_id, hold_until,
                failed_payments, last_failure, placed_on, created_at, paid_at,
                coalesce(discount, 0) as "discount!: Money",
                coalesce(received, 0) as "received!: Money",
                coalesce(credit_applied, 0) as "credit_applied!: Money",
                coalesce(spend_ceiling_locked, false) as "spend_ceiling_locked!"
            from orders where "# + $filter,
            $($value),+
        )
    };
}

async fn with_terms(tx: &mut Tx, rows: Vec<OrderRow>) -> Result<Vec<OrderWithTerms>> {
    let agreed = agreements::load(tx.app, tx, rows.iter().map(|row| row.agreement_id)).await?;
    rows.into_iter().map(|row| Ok(OrderWithTerms { agreed: agreed.get(row.agreement_id)?, row })).collect()
}

pub async fn rows(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<OrderRow>> {
    Ok(select_rows!("id = any($1)", ids).fetch_all(db).await?)
}

pub async fn load(tx: &mut Tx, ids: &[OrderId]) -> Result<Vec<OrderWithTerms>> {
    let rows = rows(&mut *tx, &ids.to_sql()).await?;
    with_terms(tx, rows).await
}

pub async fn load_one(tx: &mut Tx, id: OrderId) -> Result<OrderWithTerms> {
    load(tx, &[id]).await?.pop().ok_or_else(Error::not_found)
}

/// The customer's orders that credit is kept for, oldest first.
pub async fn with_reserve(tx: &mut Tx, customer: CustomerId) -> Result<Vec<OrderWithTerms>> {
    let rows = select_rows!(
        "id in (select order_id from reserved_credit where customer_id = $1) order by id",
        customer.to_sql()
    )
    .fetch_all(&mut *tx)
    .await?;
    with_terms(tx, rows).await
}

/// Oldest first.
pub async fn rejected(tx: &mut Tx, customer: CustomerId) -> Result<Vec<OrderWithTerms>> {
    let rows = select_rows!("customer_id = $1 and status = 'rejected' order by id", customer.to_sql())
        .fetch_all(&mut *tx)
        .await?;
    with_terms(tx, rows).await
}

/// The order `id`, the one that it replaces, and so on, as far as they can still be paid or cancelled.
pub async fn replaced_chain(tx: &mut Tx, id: OrderId) -> Result<Vec<OrderWithTerms>> {
    let rows = select_rows!(
        "status in ('waiting', 'rejected') and id = any(array(
            with recursive chain (id) as (
                select $1::uuid union select replaces_order_id from orders join chain using (id)
            ) table chain))",
        id.to_sql()
    )
    .fetch_all(&mut *tx)
    .await?;
    with_terms(tx, rows).await
}

/// The newest order that was placed instead of this one, or instead of such an order, and can be paid.
pub async fn replacement(tx: &mut Tx, order: &OrderRow) -> Result<Option<OrderWithTerms>> {
    let rows = select_rows!(
        "status in ('waiting', 'rejected') and id <> $2 and id = any(array(
            with recursive chain (id) as (
                select $2::uuid union
                select o.id from orders o join chain on o.replaces_order_id = chain.id
                where o.customer_id = $1
            ) table chain))
        order by id",
        order.customer_id.to_sql(),
        order.id.to_sql()
    )
    .fetch_all(&mut *tx)
    .await?;
    Ok(with_terms(tx, rows).await?.pop())
}

/// The reference of the customer's newest order that waits for a transfer.
pub async fn newest_waiting(tx: &mut Tx, customer: CustomerId) -> Result<Option<String>> {
    Ok(query_scalar!(
        "select reference from orders where customer_id = $1 and status = 'waiting' order by id desc limit 1",
        customer.to_sql()
    )
    .fetch_optional(tx)
    .await?)
}

pub async fn is_replaced(tx: &mut Tx, order: &OrderRow) -> Result<bool> {
    Ok(query!(
        "select id from orders where customer_id = $1 and replaces_order_id = $2 and status = 'paid'",
        order.customer_id.to_sql(),
        order.id.to_sql()
    )
    .fetch_optional(tx)
    .await?
    .is_some())
}

/// The customer whose lock an order needs. With an `owner`, another customer's order is not found.
pub async fn customer_of(app: &App, id: OrderId, owner: Option<CustomerId>) -> Result<CustomerId> {
    Ok(query_scalar!(
        "select customer_id from orders where id = $1 and ($2::uuid is null or customer_id = $2)",
        id.to_sql(),
        owner.to_sql()
    )
    .fetch_one(app)
    .await?)
}

/// With an `owner`, another customer's order is not found.
pub async fn read(app: &App, id: OrderId, owner: Option<CustomerId>) -> Result<OrderWithTerms> {
    let row = rows(app, &[id.0]).await?.pop().filter(|row| is_visible(row.customer_id, owner));
    let row = row.ok_or_else(Error::not_found)?;
    Ok(OrderWithTerms { agreed: agreements::load_one(app, row.agreement_id).await?, row })
}
