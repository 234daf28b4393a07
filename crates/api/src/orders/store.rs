use tariffa_dto::orders::OrderStatus;

use super::Placed;
use crate::{agreements, platform::prelude::*};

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
    pub due_now: Money,
    pub start_date: Date,
    pub starts_on: Date,
    pub spend_ceiling: Option<Money>,
    pub domain: Option<String>,
    pub hold_until: Option<Date>,
    pub failed_payments: i32,
    pub last_failure: Option<String>,
    pub created_at: Timestamp,
    pub paid_at: Option<Timestamp>,
}

impl Write for OrderRow {
    const STEPS: &'static [&'static str] = &[
        crate::update_by_id!("orders": status, due_now, starts_on, hold_until, failed_payments, last_failure, paid_at),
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

pub fn insert(tx: &mut Tx, order: &Placed) {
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

pub async fn load(tx: &mut Tx, ids: &[OrderId]) -> Result<Vec<Placed>> {
    let rows: Vec<OrderRow> = sql("select * from orders where id = any($1)").bind(ids).all(&mut *tx).await?;
    let agreed = agreements::load(tx, rows.iter().map(|row| row.agreement_id)).await?;
    rows.into_iter().map(|row| Ok(Placed { agreed: agreed.get(row.agreement_id)?, row })).collect()
}

pub async fn load_one(tx: &mut Tx, id: OrderId) -> Result<Placed> {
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

/// An imported subscription counts, although it has no order.
pub async fn has_bought(tx: &mut Tx, customer: CustomerId, package: PackageId) -> Result<bool> {
    sql("select exists (select from orders where customer_id = $1 and package_id = $2 and status <> 'cancelled')
        or exists (select from subscriptions where customer_id = $1 and package_id = $2)")
    .bind(customer)
    .bind(package)
    .value(tx)
    .await
}

pub async fn end_expired_holds(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<OrderId>> {
    sql("update orders set hold_until = null where id = any($1) and hold_until <= $2 and status <> 'pending' returning id")
        .bind(ids)
        .bind(tx.today)
        .values(tx)
        .await
}
