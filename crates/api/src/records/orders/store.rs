use tariffa_dto::{common::or_default, orders::OrderStatus};

use super::order::OrderWithTerms;
use crate::{platform::prelude::*, records::agreements};

#[derive(Clone, Serialize, Deserialize)]
pub struct OrderRow {
    pub id: OrderId,
    pub reference: String,
    pub customer_id: CustomerId,
    pub status: OrderStatus,
    pub package_id: PackageId,
    pub term_id: TermId,
    pub agreement_id: AgreementId,
    pub total: Money,
    /// The first invoice, as last priced.
    pub due_now: Money,
    /// What a bank transfer was asked to bring.
    pub asked: Option<Money>,
    /// Bank transfers, which are kept for this order until it is cancelled.
    #[serde(deserialize_with = "or_default")]
    pub received: Money,
    /// Other credit, which is kept for it until a payment fails.
    #[serde(deserialize_with = "or_default")]
    pub credit_applied: Money,
    pub start_date: Date,
    pub starts_on: Date,
    pub spend_ceiling: Option<Money>,
    #[serde(deserialize_with = "or_default")]
    pub spend_ceiling_locked: bool,
    pub domain: Option<String>,
    pub replaces_order_id: Option<OrderId>,
    pub hold_until: Option<Date>,
    pub failed_payments: i32,
    pub last_failure: Option<String>,
    pub placed_on: Option<Date>,
    pub created_at: Timestamp,
    pub paid_at: Option<Timestamp>,
}

impl Write for OrderRow {
    const STEPS: &'static [&'static str] = &[
        crate::update_by_id!("orders": status, due_now, starts_on, hold_until, failed_payments, last_failure, paid_at,
            asked, received, credit_applied),
    ];

    fn key(&self) -> Option<Uuid> {
        Some(self.id.0)
    }
}

#[derive(Serialize)]
struct New<'a>(&'a OrderRow);

impl Write for New<'_> {
    const STEPS: &'static [&'static str] = &[crate::insert_into!("orders")];

    fn key(&self) -> Option<Uuid> {
        self.0.key()
    }
}

#[derive(Serialize)]
struct OptionRow {
    order_id: OrderId,
    option_id: OptionId,
    customer_id: CustomerId,
    package_id: PackageId,
    monthly_fee: Money,
}

impl Write for OptionRow {
    const STEPS: &'static [&'static str] = &[crate::insert_into!("order_options")];
}

pub fn insert(tx: &mut Tx, order: &OrderWithTerms) {
    let OrderRow { id: order_id, customer_id, package_id, .. } = order.row;
    tx.write(&New(&order.row));
    for option in &order.agreed.options {
        tx.write(&OptionRow {
            order_id,
            option_id: option.id,
            customer_id,
            package_id,
            monthly_fee: option.monthly_fee,
        });
    }
}

pub async fn load(tx: &mut Tx, ids: &[OrderId]) -> Result<Vec<OrderWithTerms>> {
    load_where(tx, sql("select * from orders where id = any($1)").bind(ids)).await
}

/// The customer's orders that credit is kept for, oldest first.
pub async fn with_reserve(tx: &mut Tx, customer: CustomerId) -> Result<Vec<OrderWithTerms>> {
    let select = "select * from orders where id in (select order_id from reserved_credit where customer_id = $1) order by id";
    load_where(tx, sql(select).bind(customer)).await
}

/// Oldest first.
pub async fn rejected(tx: &mut Tx, customer: CustomerId) -> Result<Vec<OrderWithTerms>> {
    load_where(
        tx,
        sql("select * from orders where customer_id = $1 and status = 'rejected' order by id").bind(customer),
    )
    .await
}

/// The order `id`, the one that it replaces, and so on, as far as they can still be paid or cancelled.
pub async fn replaced_chain(tx: &mut Tx, id: OrderId) -> Result<Vec<OrderWithTerms>> {
    let select = sql("select * from orders where status in ('waiting', 'rejected') and id = any(array(
        with recursive chain (id) as (
            select $1::uuid union select replaces_order_id from orders join chain using (id)
        ) table chain))");
    load_where(tx, select.bind(id)).await
}

/// The newest order that was placed instead of this one, or instead of such an order, and can be paid.
pub async fn replacement(tx: &mut Tx, order: &OrderRow) -> Result<Option<OrderWithTerms>> {
    let select = sql("select * from orders where status in ('waiting', 'rejected') and id <> $2 and id = any(array(
            with recursive chain (id) as (
                select $2::uuid
                union select o.id from orders o join chain on o.replaces_order_id = chain.id where o.customer_id = $1
            ) table chain))
        order by id");
    Ok(load_where(tx, select.bind(order.customer_id).bind(order.id)).await?.pop())
}

/// The reference of the customer's newest order that waits for a transfer.
pub async fn newest_waiting(tx: &mut Tx, customer: CustomerId) -> Result<Option<String>> {
    let select = sql(
        "select reference from orders where customer_id = $1 and status = 'waiting' order by id desc limit 1",
    );
    Ok(select.bind(customer).values(tx).await?.pop())
}

pub async fn is_replaced(tx: &mut Tx, order: &OrderRow) -> Result<bool> {
    sql("select exists (select from orders where customer_id = $1 and replaces_order_id = $2 and status = 'paid')")
        .bind(order.customer_id)
        .bind(order.id)
        .value(tx)
        .await
}

async fn load_where(tx: &mut Tx, select: Sql) -> Result<Vec<OrderWithTerms>> {
    let rows: Vec<OrderRow> = select.all(&mut *tx).await?;
    let agreed = agreements::load(tx, rows.iter().map(|row| row.agreement_id)).await?;
    rows.into_iter().map(|row| Ok(OrderWithTerms { agreed: agreed.get(row.agreement_id)?, row })).collect()
}

pub async fn load_one(tx: &mut Tx, id: OrderId) -> Result<OrderWithTerms> {
    load(tx, &[id]).await?.pop().ok_or_else(Error::not_found)
}

/// The customer whose lock an order needs. With an `owner`, another customer's order is not found.
pub async fn customer_of(app: &App, id: OrderId, owner: Option<CustomerId>) -> Result<CustomerId> {
    sql("select customer_id from orders where id = $1")
        .bind(id)
        .and("customer_id = $?", owner)
        .value(app)
        .await
}

pub async fn end_expired_holds(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<OrderId>> {
    sql("update orders set hold_until = null where id = any($1) and hold_until <= $2 and status <> 'pending' returning id")
        .bind(ids)
        .bind(tx.today)
        .values(tx)
        .await
}
