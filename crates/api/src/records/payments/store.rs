use tariffa_dto::payments::{Payment, PaymentQuery};

use super::row::PaymentRow;
use crate::platform::prelude::*;

const VIEW: &str = "select p.*, (select username from customers c where c.id = p.customer_id),
        (select reference from orders o where o.id = p.order_id) as order_reference,
        (select number from invoices i where i.id = p.invoice_id) as invoice_number
    from payments p where true";

pub async fn get(app: &App, id: PaymentId) -> Result<Payment> {
    sql(VIEW).and("p.id = $?", Some(id)).one(app).await
}

pub async fn list(app: &App, query: &PaymentQuery) -> Result<Page<Payment>> {
    sql(VIEW)
        .and("p.customer_id = $?", query.customer_id)
        .and("p.status = $?", query.status)
        .and(
            "p.order_id = $? and p.customer_id = (select customer_id from orders where id = $?)",
            query.order_id,
        )
        .and("p.invoice_id = $?", query.invoice_id)
        .page(app, "p.id", query)
        .await
}

/// With an `owner`, another customer's payment is not found.
pub async fn load_row(db: impl Into<Db<'_>>, id: PaymentId, owner: Option<CustomerId>) -> Result<PaymentRow> {
    sql("select * from payments where id = $1").bind(id).and("customer_id = $?", owner).one(db).await
}

pub async fn rows(tx: &mut Tx, ids: &[PaymentId]) -> Result<Vec<PaymentRow>> {
    sql("select * from payments where id = any($1)").bind(ids).all(tx).await
}

pub async fn exists(tx: &mut Tx, id: PaymentId) -> Result<bool> {
    sql("select exists (select from payments where id = $1)").bind(id).value(tx).await
}

/// Claims attempts whose gateway is due to be asked, so that no other node asks for a minute.
pub async fn claim_checks(app: &App, most: usize) -> Result<Vec<PaymentRow>> {
    sql("update payments set check_at = now() + interval '1 minute' where id = any(array(
            select id from payments where check_at <= now() order by check_at limit $1 for no key update skip locked))
        returning *")
    .bind(most as i64)
    .all(app)
    .await
}

/// Pending attempts in id order, from after `after`.
pub async fn pending_after(app: &App, after: Uuid, most: usize) -> Result<Vec<PaymentRow>> {
    let query = sql("select * from payments where status = 'pending' and id > $1 order by id limit $2");
    query.bind(after).bind(most as i64).all(app).await
}

/// Records the gateway's id for an attempt, unless one is recorded already, and returns the one that stands.
pub async fn attach_reference(db: impl Into<Db<'_>>, id: PaymentId, reference: &str) -> Result<String> {
    sql("update payments set gateway_reference = coalesce(gateway_reference, $2) where id = $1 returning gateway_reference")
        .bind(id)
        .bind(reference).value(db)
        .await
}

/// A customer's charges that succeeded, oldest first.
pub async fn receipts(tx: &mut Tx, customer: CustomerId) -> Result<Vec<PaymentRow>> {
    sql("select * from payments where customer_id = $1 and kind = 'charge' and status = 'succeeded' order by id")
        .bind(customer)
        .all(tx)
        .await
}

/// The refunds and reversals of a charge, oldest first.
pub async fn returns_of(tx: &mut Tx, charge: &PaymentRow) -> Result<Vec<PaymentRow>> {
    sql("select * from payments where customer_id = $1 and $2 in (refund_of, reversal_of) order by id")
        .bind(charge.customer_id)
        .bind(charge.id)
        .all(tx)
        .await
}
