use tariffa_domain::kinds::SubscriptionStatus;
use tariffa_dto::common::or_default;

use super::lifecycle::SubscriptionState;
use crate::{
    platform::{db::Lock, prelude::*},
    records::agreements,
};

#[derive(Clone, Serialize, Deserialize)]
pub struct SubscriptionRow {
    pub id: SubscriptionId,
    pub customer_id: CustomerId,
    pub order_id: Option<OrderId>,
    pub package_id: PackageId,
    pub agreement_id: AgreementId,
    pub reference: Option<String>,
    /// `None` if the reference counts from the start.
    pub reference_since: Option<Timestamp>,
    pub status: SubscriptionStatus,
    pub suspended_for_debt: bool,
    pub suspended_by_staff: bool,
    pub renews: bool,
    pub starts_on: Date,
    pub ends_on: Date,
    pub billed_until: Date,
    pub next_step_on: Option<Date>,
    pub spend_ceiling: Option<Money>,
    #[serde(deserialize_with = "or_default")]
    pub spend_ceiling_locked: bool,
    pub ceiling_set_at: Option<Timestamp>,
    /// The last invoice closed a term part-way through a calendar month.
    #[serde(deserialize_with = "or_default")]
    pub closing_billed: bool,
    pub created_at: Timestamp,
}

impl Write for SubscriptionRow {
    const STEPS: &'static [&'static str] =
        &[crate::update_by_id!("subscriptions": reference, status, suspended_for_debt,
        suspended_by_staff, renews, ends_on, billed_until, next_step_on, spend_ceiling, spend_ceiling_locked,
        ceiling_set_at, reference_since, closing_billed)];

    fn key(&self) -> Option<Uuid> {
        Some(self.id.0)
    }
}

#[derive(Serialize)]
pub struct New<'a>(pub &'a SubscriptionRow);

impl Write for New<'_> {
    const STEPS: &'static [&'static str] = &[crate::insert_into!("subscriptions")];

    fn key(&self) -> Option<Uuid> {
        self.0.key()
    }
}

async fn lock_where(tx: &mut Tx, select: Sql) -> Result<Vec<SubscriptionState>> {
    tx.locking(Lock::Subscriptions);
    load_where(tx, select.push("for no key update")).await
}

async fn load_where(tx: &mut Tx, select: Sql) -> Result<Vec<SubscriptionState>> {
    let rows: Vec<SubscriptionRow> = select.all(&mut *tx).await?;
    let agreed = agreements::load(tx, rows.iter().map(|row| row.agreement_id)).await?;
    rows.into_iter().map(|row| Ok(SubscriptionState::stored(agreed.get(row.agreement_id)?, row))).collect()
}

/// In id order, as metering locks them.
pub async fn lock(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<SubscriptionState>> {
    lock_where(tx, sql("select * from subscriptions where id = any($1) order by id").bind(ids)).await
}

/// With an `owner`, another customer's subscription is not found.
pub async fn lock_one(
    tx: &mut Tx,
    id: SubscriptionId,
    owner: Option<CustomerId>,
) -> Result<SubscriptionState> {
    let select = sql("select * from subscriptions where id = $1").bind(id).and("customer_id = $?", owner);
    lock_where(tx, select).await?.pop().ok_or_else(Error::not_found)
}

fn running_of(select: &'static str, customers: &[CustomerId]) -> Sql {
    sql(select)
        .push("from subscriptions where id = any(array(select id from subscriptions where customer_id = any($1)))")
        .push("and status <> 'ended' order by id")
        .bind(customers)
}

pub async fn running_ids(app: &App, customers: &[CustomerId]) -> Result<Vec<Uuid>> {
    running_of("select id", customers).values(app).await
}

/// The customers' subscriptions that have not ended.
pub async fn lock_running(tx: &mut Tx, customers: &[CustomerId]) -> Result<Vec<SubscriptionState>> {
    lock_where(tx, running_of("select *", customers)).await
}

/// The same, without taking their locks.
pub async fn read_running(tx: &mut Tx, customers: &[CustomerId]) -> Result<Vec<SubscriptionState>> {
    load_where(tx, running_of("select *", customers)).await
}

pub async fn read(app: &App, id: SubscriptionId, owner: Option<CustomerId>) -> Result<SubscriptionState> {
    let select = sql("select * from subscriptions where id = $1").bind(id).and("customer_id = $?", owner);
    let row: SubscriptionRow = select.one(app).await?;
    Ok(SubscriptionState::stored(agreements::load_one(app, row.agreement_id).await?, row))
}
