use tariffa_dto::{
    common::PageQuery,
    events::AlertEvent,
    reports::{Alert, AlertQuery, AlertStatus, InsolventCustomer},
};

use crate::platform::{
    db::{page_cursor, page_size},
    prelude::*,
};

#[derive(Deserialize)]
pub struct DebtStatus {
    pub customer_id: CustomerId,
    pub declines: i64,
    pub outstanding: Money,
    pub last_rejection: Option<Rejection>,
    pub open_alert: Option<AlertId>,
    /// An unpaid invoice is old enough to suspend their services.
    pub suspending: bool,
}

#[derive(Deserialize)]
pub struct Rejection {
    pub amount: Money,
    pub at: Timestamp,
}

pub async fn debt_statuses(tx: &mut Tx, customers: &[CustomerId]) -> Result<Vec<DebtStatus>> {
    sql("select who as customer_id,
            (select coalesce(sum(declines), 0) from declined_debts where customer_id = who) as declines,
            (select coalesce(sum(amount), 0) from debts where customer_id = who) as outstanding,
            (select json_build_object('amount', amount, 'at', settled_at) from payments
                where customer_id = who and status = 'declined' and kind = 'charge'
                order by settled_at desc, id desc limit 1) as last_rejection,
            (select id from alerts where customer_id = who and status = 'open') as open_alert,
            (select count(*) > 0 from invoices where customer_id = who and balance > 0 and chase_stage = 3) as suspending
        from unnest($1) who")
    .bind(customers)
    .all(tx)
    .await
}

#[derive(Serialize)]
pub struct AlertRow<'a> {
    pub id: AlertId,
    pub customer_id: CustomerId,
    pub status: AlertStatus,
    pub opened_at: Timestamp,
    pub resolved_at: Option<Timestamp>,
    #[serde(flatten)]
    pub alert: &'a AlertEvent,
}

impl Write for AlertRow<'_> {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("alerts"),
        " on conflict (id) do update set status = excluded.status, username = excluded.username, email = excluded.email,
        last_rejected_amount = excluded.last_rejected_amount, last_rejected_at = excluded.last_rejected_at,
        outstanding = excluded.outstanding, resolved_at = excluded.resolved_at"
    )];
}

pub async fn alerts(app: &App, query: &AlertQuery) -> Result<Page<Alert>> {
    sql("select * from current_alerts where true")
        .and("status = $?", query.status)
        .page(app, "id", query)
        .await
}

pub async fn insolvent_customers(app: &App, query: &PageQuery) -> Result<Page<InsolventCustomer>> {
    // Each kind of debt gives one page of its index, so that the cost does not grow with the debtors.
    let before = page_cursor(query)?.unwrap_or(Uuid::max());
    sql("select id, id as customer_id, (select sum(declines) from declined_debts where customer_id = d.id) as declines,
            (select username from customers c where c.id = d.id), (select email from customers c where c.id = d.id),
            (select sum(amount) from debts where customer_id = d.id) as outstanding
        from ((select distinct customer_id as id from declined_orders where customer_id < $1 order by 1 desc limit $2)
            union (select distinct customer_id from declined_invoices where customer_id < $1 order by 1 desc limit $2)) d
        where true")
    .bind(before)
    .bind(page_size(query)? as i64 + 1)
    .page(app, "id", query)
    .await
}
