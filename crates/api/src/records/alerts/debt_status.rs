//! How customers stand with their debts. It is worked out when read, and not stored.

use tariffa_dto::{common::PageQuery, reports::InsolventCustomer};

use crate::{platform::prelude::*, records::invoices::ChaseStage};

pub struct DebtStatus {
    pub customer_id: CustomerId,
    pub declines: i64,
    pub outstanding: Money,
    pub last_declined_amount: Option<Money>,
    pub last_declined_at: Option<Timestamp>,
    pub open_alert: Option<AlertId>,
    /// An unpaid invoice is old enough to suspend their services.
    pub has_suspending_debt: bool,
}

pub async fn debt_statuses(tx: &mut Tx, customers: &[CustomerId]) -> Result<Vec<DebtStatus>> {
    Ok(query_as!(
        DebtStatus,
        r#"select who as "customer_id!",
            (select coalesce(sum(declines), 0) from declined_debts where customer_id = who) as "declines!",
            (select coalesce(sum(amount), 0) from debts where customer_id = who) as "outstanding!: Money",
            last.amount as "last_declined_amount?", last.settled_at as "last_declined_at?",
            (select id from alerts where customer_id = who and status = 'open') as "open_alert: AlertId",
            (select count(*) > 0 from invoices where customer_id = who and balance > 0 and chase_stage = $2)
                as "has_suspending_debt!"
        from unnest($1::uuid[]) who left join lateral (
            select amount, settled_at from payments
            where customer_id = who and status = 'declined' and kind = 'charge'
            order by settled_at desc, id desc limit 1) last on true"#,
        &customers.to_sql(),
        ChaseStage::SUSPENDING as _
    )
    .fetch_all(tx)
    .await?)
}

pub async fn insolvent_customers(app: &App, query: &PageQuery) -> Result<Page<InsolventCustomer>> {
    let paging = Paging::of(query)?;
    // Each kind of debt gives one page of its index, so that the cost does not grow with the debtors.
    let rows = query_as!(
        InsolventCustomer,
        r#"select id as "customer_id!",
            (select username from customers c where c.id = d.id) as "username!",
            (select email from customers c where c.id = d.id) as "email!",
            (select sum(declines) from declined_debts where customer_id = d.id) as "declines!",
            (select sum(amount) from debts where customer_id = d.id) as "outstanding!: Money"
        from (
            (select distinct customer_id as id from declined_orders
                where customer_id < $1 order by 1 desc limit $2)
            union
            (select distinct customer_id from declined_invoices
                where customer_id < $1 order by 1 desc limit $2)
        ) d order by id desc limit $2"#,
        paging.before,
        paging.limit()
    );
    Ok(paging.page(rows.fetch_all(app).await?, |row| row.customer_id))
}
